#pragma once

#include "engine/base/bytes.h"
#include "engine/base/colour.h"
#include "engine/base/geometry.h"

#include <array>

namespace pcl {

enum class Depth : std::uint8_t {
    Mono, ///< One bit a pixel, the leftmost in the top bit. 1 is ink.
    Rgb,  ///< Three bytes a pixel.
};

/// Rows of pixels with no padding beyond a whole byte. A new bitmap is white.
class Bitmap {
public:
    /// So many bytes after the last row can be read and written back, by code that takes many at once.
    static constexpr std::size_t slack = 32;

    Bitmap() = default;
    Bitmap(int width, int height, Depth depth = Depth::Mono) { reset(width, height, depth); }

    /// Makes this a white bitmap of another size, keeping its memory.
    void reset(int width, int height, Depth depth);

    int width() const { return width_; }
    int height() const { return height_; }
    Depth depth() const { return depth_; }
    std::size_t stride() const { return stride_; }
    Area area() const { return {0, 0, width_, height_}; }
    Bytes bytes() const { return {bytes_.data(), bytes_.size() - std::min(bytes_.size(), slack)}; }
    std::uint8_t* row(int y) { return bytes_.data() + stride_ * y; }
    const std::uint8_t* row(int y) const { return bytes_.data() + stride_ * y; }

    Rgb pixel(int x, int y) const;
    /// On a mono bitmap, the darker half of all colours is ink.
    void setPixel(int x, int y, Rgb colour);
    bool blank() const;

    /// A copy that is turned counter-clockwise by quarter turns.
    Bitmap turned(int turns) const;
    Bitmap converted(Depth depth) const;

    bool operator==(const Bitmap&) const = default;

private:
    int width_ = 0;
    int height_ = 0;
    Depth depth_ = Depth::Mono;
    std::size_t stride_ = 0;
    Buffer bytes_;
};

/// Eight RGB pixels for each byte of a mono row.
inline constexpr auto pixelsOfBits = [] {
    std::array<std::array<std::uint8_t, 24>, 256> table{};
    for (std::size_t byte = 0; byte < table.size(); ++byte)
        for (std::size_t at = 0; at < 24; ++at)
            table[byte][at] = (byte << (at / 3) & 0x80U) != 0 ? 0 : 255;
    return table;
}();

/// Sets the bits from `begin` up to `end`.
void fillBits(std::uint8_t* bits, int begin, int end);

/// ORs `count` bits of `from`, starting at bit `fromBit`, into `to` at bit `toBit`. Bits past `from` are zero.
void orBits(std::uint8_t* to, int toBit, Bytes from, int fromBit, int count);

/// Whether every byte equals `value`.
bool allBytesAre(Bytes bytes, std::uint8_t value);

} // namespace pcl
