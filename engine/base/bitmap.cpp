#include "engine/base/bitmap.h"

#include <cstring>

namespace pcl {
namespace {

std::uint8_t paperByte(Depth depth) {
    return depth == Depth::Mono ? 0x00 : 0xFF;
}

/// The eight bits that start at `bit`.
unsigned byteAtBit(Bytes bits, int bit) {
    return readU16(bits, bit / 8) >> (8 - bit % 8) & 0xFFU;
}

/// Calls `visit(x, y)` for each pixel that is not white, passing quickly over those that are.
template <typename Visit>
void forEachMarkedPixel(const Bitmap& bitmap, Visit visit) {
    const bool mono = bitmap.depth() == Depth::Mono;
    for (int y = 0; y < bitmap.height(); ++y) {
        const std::uint8_t* row = bitmap.row(y);
        if (allBytesAre({row, bitmap.stride()}, paperByte(bitmap.depth())))
            continue;
        for (int x = 0; x < bitmap.width(); ++x) {
            if (mono && row[x / 8] == 0)
                x |= 7;
            else if (!mono || bitAt(row, x))
                visit(x, y);
        }
    }
}

} // namespace

void Bitmap::reset(int width, int height, Depth depth) {
    width_ = std::max(width, 0);
    height_ = std::max(height, 0);
    depth_ = depth;
    const auto pixels = static_cast<std::size_t>(width_);
    stride_ = depth == Depth::Mono ? bytesForBits(pixels) : pixels * 3;
    bytes_.assign(stride_ * height_, paperByte(depth));
}

Rgb Bitmap::pixel(int x, int y) const {
    if (depth_ == Depth::Mono)
        return bitAt(row(y), x) ? black : white;
    const std::uint8_t* at = row(y) + x * 3;
    return {at[0], at[1], at[2]};
}

void Bitmap::setPixel(int x, int y, Rgb colour) {
    if (depth_ == Depth::Rgb)
        std::memcpy(row(y) + x * 3, &colour, 3);
    else if (luminance(colour) < 128)
        setBit(row(y), x);
    else
        row(y)[x / 8] &= static_cast<std::uint8_t>(~(0x80U >> (x % 8)));
}

bool Bitmap::blank() const {
    return allBytesAre(bytes_, paperByte(depth_));
}

Bitmap Bitmap::turned(int turns) const {
    turns &= 3;
    if (turns == 0)
        return *this;
    Bitmap result(turns == 2 ? width_ : height_, turns == 2 ? height_ : width_, depth_);
    forEachMarkedPixel(*this, [&](int x, int y) {
        if (turns == 1)
            result.setPixel(y, width_ - 1 - x, pixel(x, y));
        else if (turns == 2)
            result.setPixel(width_ - 1 - x, height_ - 1 - y, pixel(x, y));
        else
            result.setPixel(height_ - 1 - y, x, pixel(x, y));
    });
    return result;
}

Bitmap Bitmap::converted(Depth depth) const {
    if (depth == depth_)
        return *this;
    Bitmap result(width_, height_, depth);
    forEachMarkedPixel(*this, [&](int x, int y) { result.setPixel(x, y, pixel(x, y)); });
    return result;
}

void fillBits(std::uint8_t* bits, int begin, int end) {
    if (begin >= end)
        return;
    const int first = begin / 8;
    const int last = (end - 1) / 8;
    const auto head = static_cast<std::uint8_t>(0xFFU >> (begin % 8));
    const auto tail = static_cast<std::uint8_t>(0xFF00U >> ((end - 1) % 8 + 1));
    if (first == last) {
        bits[first] |= head & tail;
        return;
    }
    bits[first] |= head;
    std::memset(bits + first + 1, 0xFF, last - first - 1);
    bits[last] |= tail;
}

void orBits(std::uint8_t* to, int toBit, Bytes from, int fromBit, int count) {
    count = static_cast<int>(std::min<std::int64_t>(count, static_cast<std::int64_t>(from.size()) * 8 - fromBit));
    const auto copyWithinByte = [&](int bits) {
        to[toBit / 8] |= static_cast<std::uint8_t>((byteAtBit(from, fromBit) & (0xFF00U >> bits)) >> (toBit % 8));
        toBit += bits;
        fromBit += bits;
        count -= bits;
    };
    if (count > 0 && toBit % 8 != 0)
        copyWithinByte(std::min(count, 8 - toBit % 8));
    for (const int shift = fromBit % 8; count >= 72; count -= 64, toBit += 64, fromBit += 64) {
        const std::uint64_t ink =
            bigEndian(loadWord(&from[fromBit / 8])) << shift | from[fromBit / 8 + 8] >> (8 - shift);
        storeWord(to + toBit / 8, loadWord(to + toBit / 8) | bigEndian(ink));
    }
    while (count > 0)
        copyWithinByte(std::min(count, 8));
}

bool allBytesAre(Bytes bytes, std::uint8_t value) {
    // Comparing the range with itself, one byte on, lets the C library's vector code do the work.
    return bytes.empty() || (bytes[0] == value && std::memcmp(bytes.data(), bytes.data() + 1, bytes.size() - 1) == 0);
}

} // namespace pcl
