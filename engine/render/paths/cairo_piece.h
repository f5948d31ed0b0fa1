#pragma once

#include "engine/page/marks.h"

#include <cairo.h>

namespace pcl {

/// A piece of the sheet on which cairo draws the strokes that are not straight-edged. It has a byte a pixel, which
/// cairo fills ten times as fast as bits.
class CairoPiece {
public:
    /// The stroke's width is in pixels.
    CairoPiece(Area area, const Stroke& stroke);

    void fill(std::span<const Subpath> outlines);
    void stroke(std::span<const Subpath> lines);
    void copyTo(Bitmap& mask) const;

private:
    void trace(std::span<const Subpath> lines);

    Area area_;
    cairo_matrix_t pen_;
    Buffer bytes_;
    std::unique_ptr<cairo_t, decltype(&cairo_destroy)> context_{nullptr, cairo_destroy};
};

} // namespace pcl
