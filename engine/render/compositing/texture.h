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

    /// Takes the foreground of another paint that has the same pattern. False if that lies differently on the sheet.
    bool recolour(const Paint& paint);

    Texel at(int x, int y) const;
    /// In the pattern, by its place along a row of the sheet and then by its line.
    Texel texelAt(int index, int line) const;
    Rgb foreground() const { return foreground_.colour; }

    /// Makes ready for rows of `width` pixels from `left` on, on a page of that depth.
    void prepare(int left, int width, Depth depth);

    /// The texels of such a row, from its first bit or byte on.
    struct Row {
        const std::uint8_t* ink = nullptr;     ///< A bit each. `slack` more bytes can be read.
        const std::uint8_t* colours = nullptr; ///< Three bytes for each bit, if they are not just the foreground's.
    };
    static constexpr int slack = 16;
    /// The row holds until the next call.
    Row row(int y) {
        Row& known = rowAtPhase_[phases_ == 0 ? 0 : y & (phases_ - 1)];
        if (known.ink == nullptr || phases_ == 0)
            findRow(y, known);
        return {known.ink + from_, known.colours == nullptr ? nullptr : known.colours + from_ * 24};
    }

private:
    /// How the pixels along one axis of the sheet fall on the pattern.
    struct Axis {
        int indexOf(int pixel) const;

        double origin = 0;
        double pixelsPerTexel = 1; ///< Negative where the pattern runs against the axis.
        int texels = 1;
        int period = 1; ///< After so many pixels it repeats, or 0 if it never does exactly.
    };

    void findRow(int y, Row& row);
    void makeRow(int line, std::size_t slot);

    const Pattern* pattern_;
    Frame frame_;
    bool grey_;
    bool onItsSide_ = false; ///< The sheet's rows run down the pattern.
    Axis across_;
    Axis down_;
    Texel foreground_;
    std::vector<Texel> paletteTexels_; ///< For a coloured pattern, by its pixel value.

    // Most patterns are small, so the rows that have been made are kept, each in the slot of its line of the pattern.
    static constexpr std::size_t slots = 16;
    std::array<int, slots> lineInSlot_;
    std::array<Row, 4 * slots> rowAtPhase_; ///< By their place in the period, once they are known.
    int phases_ = 0;           ///< The period down the sheet, if it is a power of two and all its rows can be kept.
    std::vector<int> indexes_; ///< In the pattern, for the pixels from `left_` on, until they repeat.
    int left_ = 0;
    int bytes_ = 0; ///< Of ink in a row.
    int from_ = 0;  ///< The byte at which the rows that are asked for begin.
    Buffer ink_;
    Buffer colours_;
};

/// The colour as monochrome print mode leaves it.
inline Rgb greyIf(bool grey, Rgb colour) {
    return grey ? Rgb{luminance(colour), luminance(colour), luminance(colour)} : colour;
}

} // namespace pcl
