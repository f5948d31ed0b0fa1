#include "engine/render/tiles.h"

#include "engine/render/paths/path_mask.h"
#include "engine/render/projection.h"
#include "engine/render/raster_painter.h"

namespace pcl {
namespace {

struct TileMaker {
    const Page& page;
    const Mark& mark;
    const RenderOptions& options;
    Area area;
    const TileSink& sink;
    double scale = options.scale();

    /// A rule's size is rounded up, so that none is lost. Grid-centred, it is one dot of the device smaller.
    void operator()(const RuleShape& rule) const {
        const double dot = rule.gridCentred ? std::max(options.dpi / defaultResolution(page), 1.0) : 0;
        const auto pixels = [&](double length) { return std::max(-floorToInt(dot + 1e-3 - length * scale), 1); };
        const Area corner = nearestPixels(rule.box, scale);
        sink({Area{0, 0, pixels(rule.box.width()), pixels(rule.box.height())}.moved(corner.left, corner.top)});
    }

    void operator()(const RasterShape& /*raster*/) const {
        const RasterPainter painter(page, mark, options);
        const Area part = painter.area().intersected(area);
        if (part.empty())
            return;
        Bitmap pixels;
        painter.paintTile(part, pixels);
        sink({part, &pixels});
    }

    void operator()(const TextShape& text) const {
        for (const PlacedGlyph& placed : text.glyphs) {
            const auto image = text.face->image(placed.glyph, text.emWidth * scale, text.emHeight * scale, text.turns);
            if (image)
                sink({image->mask.area().moved(roundToInt(placed.origin.x * scale) + image->left,
                                               roundToInt(placed.origin.y * scale) + image->top),
                      &image->mask});
            else if (!text.face->bounds(placed.glyph).empty())
                outlineGlyph(text, placed);
        }
    }

    void outlineGlyph(const TextShape& text, const PlacedGlyph& placed) const {
        constexpr double toleranceInPixels = 0.1;
        const Path outline = outlineOf(text, placed);
        const PathShape shape{
            .path = outline.flattened(toleranceInPixels / scale), .gridCentred = true, .window = page.sheet.box()};
        forEachPathTile(shape, scale, pixelsAround(outline.bounds(), scale).intersected(area), sink);
    }

    void operator()(const PathShape& shape) const {
        forEachPathTile(shape, scale, pixelsAround(mark.bounds, scale).intersected(area), sink);
    }
};

} // namespace

Path outlineOf(const TextShape& text, const PlacedGlyph& placed) {
    Path outline = text.face->outline(placed.glyph);
    for (Point& point : outline.points)
        point = Frame{placed.origin, text.turns}.toSheet(Point{point.x * text.emWidth, point.y * text.emHeight});
    return outline;
}

void forEachTile(const Page& page, const Mark& mark, const RenderOptions& options, Area area, const TileSink& sink) {
    std::visit(TileMaker{page, mark, options, area, sink}, mark.shape);
}

} // namespace pcl
