#pragma once

#include "engine/export/deflated_rows.h"
#include "engine/export/pdf/page_plan.h"
#include "engine/export/pdf/pdf_inks.h"
#include "engine/render/raster_painter.h"
#include "engine/render/tile.h"

namespace pcl {

/// Rasters that lie one below the other on one grid of pixels. Drivers send a picture in many strips, and a reader
/// would show seams between those, so they become one image, at their own resolution.
class RasterStack {
public:
    RasterStack(const Page& page, const Mark& first, const RenderOptions& options);

    /// Takes the mark if it goes on from the last one.
    bool add(const Mark& mark);
    /// What shows of it on the sheet.
    const Box& bounds() const { return bounds_; }
    /// The image, which may reach past that by part of a pixel.
    Box imageBounds() const { return placement_.around(area_.as<double>()); }

    /// `untouched` says that the page is still white in all of the image.
    void write(bool untouched, PdfFile& file, PdfInks& inks, PdfContent& content) const;

private:
    struct Strip {
        const Mark* mark;
        Area own;    ///< What shows of it, in its own pixels.
        Area placed; ///< The same in the stack's.
    };
    /// Draws a strip's pixels on a band of the image, which holds `held` of the stack.
    using Draw = std::function<void(const Mark& mark, const Tile& tile, Bitmap& band, Area held)>;

    void drawBands(Depth depth, const Draw& draw, const BandSink& take) const;
    Buffer deflatedImage(Depth depth, const Draw& draw) const;
    Buffer stencil(bool ofInk, bool ofPaper) const;

    const Page& page_;
    const RenderOptions& options_;
    Affine placement_; ///< Takes its pixels to the sheet.
    Depth depth_;
    std::vector<Strip> strips_;
    Area area_;
    Box bounds_;
};

} // namespace pcl
