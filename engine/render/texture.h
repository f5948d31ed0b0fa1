#pragma once

#include "engine/base/bitmap.h"
#include "engine/page/marks.h"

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

    Texel at(int x, int y) const;

    /// Some texels of a row, from its first bit or byte on.
    struct Row {
        Buffer ink;     ///< A bit each.
        Buffer colours; ///< Three bytes each, to the end of the last byte of `ink`.
    };
    /// The row holds until the next call.
    const Row& row(int y, int left, int width, Depth depth);

private:
    int patternIndex(int sheetPixel, bool alongX) const;
    Texel texelAt(int index, int line) const;
    int period() const;

    const Pattern* pattern_;
    Frame frame_;
    Point pixelsPerTexel_;
    Texel foreground_;
    std::vector<Texel> paletteTexels_; ///< For a coloured pattern, by its pixel value.

    std::vector<int> indexes_; ///< In the pattern, for the pixels from `left_` on, until they repeat.
    int left_ = 0;
    int width_ = 0;
    int line_ = -1; ///< The row or column of the pattern that `row_` shows.
    Row row_;
};

/// The colour as monochrome print mode leaves it.
inline Rgb greyIf(bool grey, Rgb colour) {
    return grey ? Rgb{luminance(colour), luminance(colour), luminance(colour)} : colour;
}

} // namespace pcl
