#pragma once

#include "engine/base/field.h"

#include <memory>
#include <optional>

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

/// One of the eight shades, for 0 to 100 per cent. 0 has no ink.
PatternPtr shadePattern(int percent);

/// One of the six hatches, or null for another number.
PatternPtr hatchPattern(int number);

struct DecodedPattern {
    Pattern pattern;
    Fields fields;
    std::optional<Rejection> rejection;
};

/// Reads the data of Download Pattern, which starts at `offset` in the job.
DecodedPattern decodePattern(Bytes data, Offset offset);

} // namespace pcl
