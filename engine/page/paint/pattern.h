#pragma once

#include "engine/base/bytes.h"

#include <memory>

namespace pcl {

/// A tile that is repeated across the page.
struct Pattern {
    int width = 0;
    int height = 0;
    int bitsPerPixel = 1;  ///< 1 or 8.
    bool coloured = false; ///< Its pixels are palette indexes. Otherwise 1 is the foreground colour and 0 is white.
    double xResolution = 300;
    double yResolution = 300;
    Buffer pixels; ///< Rows of whole bytes. What is missing at the end is zero.

    std::size_t stride() const { return bytesForBits(static_cast<std::size_t>(width) * bitsPerPixel); }
    unsigned at(int x, int y) const {
        const std::size_t row = stride() * y;
        return bitsPerPixel == 8 ? readU8(pixels, row + x) : readU8(pixels, row + x / 8) >> (7 - x % 8) & 1U;
    }
};

using PatternPtr = std::shared_ptr<const Pattern>;

} // namespace pcl
