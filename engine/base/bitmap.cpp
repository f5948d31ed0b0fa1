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

/// Swaps the rows and columns of eight rows of eight bits, of which the first is the top byte.
std::uint64_t transposed(std::uint64_t block) {
    const auto swapCorners = [&block](unsigned distance, std::uint64_t corners) {
        const std::uint64_t differing = (block ^ block >> distance) & corners;
        block ^= differing | differing << distance;
    };
    swapCorners(7, 0x00AA00AA00AA00AA);
    swapCorners(14, 0x0000CCCC0000CCCC);
    swapCorners(28, 0x00000000F0F0F0F0);
    return block;
}

/// Turns a mono bitmap by one quarter or by three, in blocks of eight rows that make a byte of each new row.
void turnBits(const Bitmap& from, int turns, Bitmap& to) {
    const Buffer blank(from.stride());
    const auto step = static_cast<std::ptrdiff_t>(to.stride()) * (turns == 1 ? -1 : 1);
    for (int first = 0; first < from.height(); first += 8) {
        std::array<const std::uint8_t*, 8> rows{};
        for (int y = first; y < first + 8; ++y)
            rows[y - first] = y >= from.height() ? blank.data() : from.row(turns == 1 ? y : from.height() - 1 - y);
        for (int at = 0; at < std::ssize(blank); ++at) {
            if (at % 8 == 0 && at + 8 <= std::ssize(blank) &&
                std::ranges::all_of(rows, [at](const std::uint8_t* row) { return loadWord(row + at) == 0; })) {
                at += 7;
                continue;
            }
            std::uint64_t block = 0;
            for (const std::uint8_t* row : rows)
                block = block << 8U | row[at];
            block = transposed(block);
            std::uint8_t* target = to.row(turns == 1 ? from.width() - 1 - at * 8 : at * 8) + first / 8;
            for (int x = 0, count = std::min(from.width() - at * 8, 8); x < count; ++x, block <<= 8U)
                target[x * step] = static_cast<std::uint8_t>(block >> 56U);
        }
    }
}

/// Goes down a few columns at a time, so that the rows that they become stay in the cache, and passes over white.
void turnColours(const Bitmap& from, int turns, Bitmap& to) {
    constexpr int columns = 64;
    constexpr std::size_t few = 24;
    const auto stride = static_cast<std::ptrdiff_t>(to.stride());
    const std::ptrdiff_t across = turns == 1 ? -stride : turns == 2 ? -3 : stride;
    const std::ptrdiff_t down = turns == 1 ? 3 : turns == 2 ? -stride : -3;
    std::uint8_t* corner = to.row(turns == 3 ? 0 : to.height() - 1) + (turns == 1 ? 0 : stride - 3);
    for (int left = 0; left < from.width(); left += columns) {
        for (int y = 0; y < from.height(); ++y) {
            const Bytes part(from.row(y) + left * 3, std::min(columns, from.width() - left) * std::size_t{3});
            std::uint8_t* target = corner + y * down + left * across;
            for (std::size_t start = 0; start < part.size(); start += few) {
                const Bytes pixels = slice(part, start, few);
                if (pixels.size() == few &&
                    ~(loadWord(&part[start]) & loadWord(&pixels[8]) & loadWord(&pixels[16])) == 0)
                    continue;
                std::ptrdiff_t offset = static_cast<std::ptrdiff_t>(start / 3) * across;
                for (std::size_t at = 0; at < pixels.size(); at += 3, offset += across)
                    std::memcpy(target + offset, &pixels[at], 3);
            }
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
    bytes_.assign(stride_ * height_ + (area().empty() ? 0 : slack), paperByte(depth));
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
    return allBytesAre(bytes(), paperByte(depth_));
}

Bitmap Bitmap::turned(int turns) const {
    turns &= 3;
    if (turns == 0)
        return *this;
    if (turns == 2 && depth_ == Depth::Mono)
        return turned(1).turned(1);
    Bitmap result(turns == 2 ? width_ : height_, turns == 2 ? height_ : width_, depth_);
    if (!bytes_.empty())
        (depth_ == Depth::Mono ? turnBits : turnColours)(*this, turns, result);
    return result;
}

Bitmap Bitmap::converted(Depth depth) const {
    if (depth == depth_)
        return *this;
    Bitmap result(width_, height_, depth);
    for (int y = 0; y < height_; ++y) {
        if (allBytesAre({row(y), stride_}, paperByte(depth_)))
            continue;
        for (int x = 0; depth == Depth::Mono && x < width_; ++x)
            result.setPixel(x, y, pixel(x, y));
        for (int x = 0; depth == Depth::Rgb && x < width_; x += 8)
            if (const std::uint8_t bits = row(y)[x / 8]; bits != 0)
                std::memcpy(result.row(y) + x * 3, pixelsOfBits[bits].data(), std::min(width_ - x, 8) * std::size_t{3});
    }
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
