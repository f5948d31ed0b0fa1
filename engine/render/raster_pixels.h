#pragma once

#include "engine/page/page.h"

namespace pcl {

/// Turns the packed planes of a raster into a row of a picture. Pixels count from the raster's left edge.
class RasterPixels {
public:
    /// The planes of one row of each component, in the order of the format's channels. Null where there is no data.
    struct Planes {
        std::vector<const RowRecord*> rows;
        std::vector<bool> absent; ///< By component: hidden, or still to come.

        bool operator==(const Planes&) const = default;
    };

    /// It draws the pixels from `left` up to `right`. `scale` is pixels to the unit of the sheet.
    RasterPixels(const RasterBlock& block, const Palette& palette, double scale, int left, int right);

    /// Adds a monochrome row's set bits to `bits`, from bit `first` on.
    void addBits(const Planes& planes, std::uint8_t* bits, int first) const;
    /// Paints on RGB pixels that are still clear.
    void addColours(const Planes& planes, std::uint8_t* pixels) const;

private:
    struct Columns {
        double width = 1; ///< Of a source pixel.
        int first = 0;
        int end = 0;
        std::size_t firstChannel = 0;
    };

    int edge(const Columns& columns, std::int64_t column) const;
    template <typename ColourAt>
    void paint(const Columns& columns, std::int64_t dataColumns, std::int64_t sentColumns, bool onTop,
               ColourAt colourAt, std::uint8_t* pixels) const;
    void multiplyInk(std::size_t component, const Planes& planes, std::uint8_t* pixels) const;
    void paintPlanarIndex(const Planes& planes, std::uint8_t* pixels) const;
    void paintPacked(std::size_t component, const RowRecord* record, bool onTop, std::uint8_t* pixels) const;
    Rgb directColour(Bytes row, std::int64_t column) const;

    const RasterFormat& format_;
    const Palette& palette_;
    int left_;
    int right_;
    int fillRight_;
    std::vector<Columns> columns_; ///< By component.
    bool plainRgb_;                ///< Direct colour is three bytes that need no scaling.
};

} // namespace pcl
