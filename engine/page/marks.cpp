#include "engine/page/marks.h"

namespace pcl {
namespace {

Box shapeBounds(const RuleShape& rule) {
    return rule.box;
}

Box shapeBounds(const RasterShape& /*raster*/) {
    return {};
}

Box shapeBounds(const TextShape& text) {
    Box bounds;
    for (const PlacedGlyph& placed : text.glyphs) {
        const Box em = text.face->bounds(placed.glyph);
        const Box ink{em.left * text.emWidth, em.top * text.emHeight, em.right * text.emWidth,
                      em.bottom * text.emHeight};
        bounds = bounds.united(Frame{placed.origin, text.turns}.toSheet(ink));
    }
    return bounds;
}

Box shapeBounds(const PathShape& shape) {
    if (shape.path.empty())
        return {};
    const double reach = shape.stroke ? shape.stroke->reach() : 0;
    return shape.path.bounds().grown(reach + dot300).intersected(shape.window);
}

} // namespace

Box boundsOf(const Shape& shape) {
    return std::visit([](const auto& kind) { return shapeBounds(kind); }, shape);
}

} // namespace pcl
