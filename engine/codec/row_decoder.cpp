#include "engine/codec/row_decoder.h"

#include "engine/codec/opcode_walker.h"

#include <algorithm>
#include <array>
#include <cstring>

namespace pcl {
namespace {

using walker::pixelBytes;
using walker::PixelSource;
using walker::Step;

using Pixel = std::array<std::uint8_t, pixelBytes>;
constexpr Pixel whitePixel{0xFF, 0xFF, 0xFE};

template <std::size_t Size>
void copyBothEnds(std::uint8_t* to, const std::uint8_t* from, std::size_t count) {
    std::memcpy(to, from, Size);
    std::memcpy(to + count - Size, from + count - Size, Size);
}

/// Most opcodes write a few bytes, for which a call to `memcpy` costs more than the copy. `count` is not 0.
void copyFew(std::uint8_t* to, const std::uint8_t* from, std::size_t count) {
    if (count < 4) {
        to[0] = from[0];
        to[count / 2] = from[count / 2];
        to[count - 1] = from[count - 1];
    } else if (count <= 8) {
        copyBothEnds<4>(to, from, count);
    } else if (count <= 16) {
        copyBothEnds<8>(to, from, count);
    } else {
        std::memcpy(to, from, count);
    }
}

void fillFew(std::uint8_t* to, std::uint8_t value, std::size_t count) {
    std::array<std::uint8_t, 16> same{};
    same.fill(value);
    if (count <= same.size())
        copyFew(to, same.data(), count);
    else
        std::memset(to, value, count);
}

int signedFiveBits(std::uint32_t bits) {
    return static_cast<int>((bits & 31) ^ 16) - 16;
}

Pixel pixelOf(std::uint32_t red, std::uint32_t green, std::uint32_t blue) {
    return {static_cast<std::uint8_t>(red), static_cast<std::uint8_t>(green), static_cast<std::uint8_t>(blue)};
}

/// Writes what a walker finds, and drops what lies past the row.
class RowWriter {
public:
    explicit RowWriter(MutableBytes row) : row_(row) {}

    void literal(const Step& step, const std::uint8_t* bytes) {
        if (step.rowOffset < row_.size())
            copyFew(&row_[step.rowOffset], bytes, fitting(step));
    }

    void run(const Step& step, std::uint8_t value) {
        if (step.rowOffset < row_.size())
            fillFew(&row_[step.rowOffset], value, fitting(step));
    }

    void pixel(std::size_t at, PixelSource source, std::uint32_t code, bool first) {
        latest_ = resolve(at, source, code);
        if (first && (source == PixelSource::Absolute || source == PixelSource::Difference))
            cached_ = latest_;
        if (holdsPixel(at))
            std::memcpy(&row_[at], latest_.data(), pixelBytes);
    }

    void pixelRun(const Step& step, PixelSource /*first*/) {
        const std::size_t end = std::min(step.rowOffset + step.rowLength, row_.size());
        const Pixel value = latest_;
        for (std::size_t at = step.rowOffset + pixelBytes; at + pixelBytes <= end; at += pixelBytes)
            std::memcpy(&row_[at], value.data(), pixelBytes);
    }

    void pixelLiterals(const Step& /*step*/, PixelSource /*first*/) {}
    void nothing(const Step& /*step*/) {}
    void keep(const Step& /*step*/) {}

    void wordRun(const Step& step, std::uint16_t value) {
        for (std::size_t at = 0; step.rowOffset < row_.size() && at < fitting(step); ++at)
            row_[step.rowOffset + at] = static_cast<std::uint8_t>(at % 2 == 0 ? value >> 8 : value);
    }

private:
    std::size_t fitting(const Step& step) const { return std::min(step.rowLength, row_.size() - step.rowOffset); }
    bool holdsPixel(std::size_t at) const { return at + pixelBytes <= row_.size(); }
    Pixel pixelAt(std::size_t at) const {
        return holdsPixel(at) ? Pixel{row_[at], row_[at + 1], row_[at + 2]} : whitePixel;
    }

    /// The row is decoded in place, so it is new to the left of `at` and still the seed from there on.
    Pixel resolve(std::size_t at, PixelSource source, std::uint32_t code) const {
        switch (source) {
        case PixelSource::Absolute: return pixelOf(code >> 15, code >> 7, code << 1);
        case PixelSource::West: return at > 0 ? pixelAt(at - pixelBytes) : whitePixel;
        case PixelSource::NorthEast: return pixelAt(at + pixelBytes);
        case PixelSource::Cached: return cached_;
        case PixelSource::Difference: break;
        }
        const Pixel above = pixelAt(at);
        return pixelOf(above[0] + signedFiveBits(code >> 10), above[1] + signedFiveBits(code >> 5),
                       above[2] + 2 * signedFiveBits(code));
    }

    MutableBytes row_;
    Pixel latest_ = whitePixel;
    Pixel cached_ = whitePixel;
};

} // namespace

// Flattened, so that the walker's state lives in registers and the parts of a `Step` that go unused vanish.
[[gnu::flatten]] RowResult decodeRow(int number, Bytes data, MutableBytes row) {
    RowWriter writer(row);
    return walker::walkRow(number, data, writer);
}

} // namespace pcl
