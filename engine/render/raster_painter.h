#pragma once

#include "engine/base/bitmap.h"
#include "engine/render/options.h"
#include "engine/render/raster_pixels.h"

namespace pcl {

/// Makes the source image of a raster mark, as far as its rows have arrived.
class RasterPainter {
public:
    RasterPainter(const Page& page, const Mark& mark, const RenderOptions& options);

    /// The pixels of the sheet that it covers.
    Area area() const;
    Depth depth() const { return depth_; }
    /// Whether `paintOn` can be used: the rows lie as the sheet's do, and need no second pass.
    bool paintsInPlace() const;
    /// Whether no row that reaches into `part` has data, and their fill is white.
    bool isBlank(Area part) const;

    /// The planes that lie a length below its top, by channel. Null where there is no data.
    std::vector<const RowRecord*> rowsAt(double y) const;

    /// Draws `part` of `area()` on a bitmap of its depth that holds `held`. Ink is added; colour needs clear pixels.
    void paintOn(Bitmap& bitmap, Area held, Area part) const;
    /// Makes `tile` the pixels of `part`.
    void paintTile(Area part, Bitmap& tile) const;

    // The same in its own pixels, which are those of its finest component and count along its rows.

    /// Takes them to the sheet.
    Affine ownPlacement() const;
    /// Without `withWhiteFill`, it ends where the rows have only white left.
    Area ownArea(bool withWhiteFill) const;
    void paintOwn(Area part, Bitmap& tile) const;

private:
    std::span<const RowRecord> rowsOfStrips(int first, int end) const;
    bool gatherPlanes(double position, RasterPixels::Planes& planes) const;
    void paintRows(Area local, Point scale, Bitmap& bitmap, int left, int top) const;
    void paintLocal(Area local, Point scale, Bitmap& tile) const;
    void paintEnhanced(Area local, Bitmap& tile) const;
    void paintSlanted(Area part, Bitmap& tile) const;
    Point ownPixel() const;
    Area toLocal(Area part) const;
    /// The pixels that a stretched image has so far, from its corner.
    Area stretchedExtent() const;

    const Mark& mark_;
    const RasterBlock& block_;
    const RasterFormat& format_;
    const Palette& palette_;
    const RenderOptions& options_;
    Frame frame_; ///< In pixels.
    Point scale_; ///< Pixels to the unit of the sheet, along the rows and across them.
    std::span<const RowRecord> rows_;
    bool ended_;
    int strips_ = 0;
    int openSlots_ = 0; ///< How many of the last strip have arrived, if that is not all.
    Depth depth_;
    bool inverted_;       ///< Monochrome, with 0 for black.
    int finerAcross_ = 1; ///< Source pixels to a pixel, where scaling shrinks.
    int finerDown_ = 1;
};

} // namespace pcl
