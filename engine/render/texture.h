#pragma once

#include "engine/interpret/marks.h"

namespace pcl {

/// The pattern and foreground colour of a paint, tiled across the sheet.
class Texture {
public:
    struct Texel {
        Rgb colour;
        bool ink = true; ///< Not white, as pattern transparency sees it.
    };

    /// `scale` is pixels to the unit of the sheet.
    Texture(const Paint& paint, double scale);

    bool solid() const { return pattern_ == nullptr; }
    /// The texels from `left` up to `right`. They hold until the next call.
    const Texel* row(int y, int left, int right);

private:
    int patternIndex(int sheetPixel, bool alongX) const;

    const Pattern* pattern_;
    Frame frame_;
    Point pixelsPerTexel_;
    std::vector<Texel> colours_; ///< By the pattern's pixel value.
    std::vector<int> indexes_;   ///< In the pattern, for each pixel from `left_` on.
    int left_ = 0;
    int line_ = -1; ///< The row or column of the pattern that `row_` shows.
    std::vector<Texel> row_;
};

/// The colour as monochrome print mode leaves it.
inline Rgb greyIf(bool grey, Rgb colour) {
    return grey ? Rgb{luminance(colour), luminance(colour), luminance(colour)} : colour;
}

} // namespace pcl
