#include "engine/render/path_mask.h"

#include "engine/base/failure.h"

#include <cairo.h>

#include <bit>

namespace pcl {
namespace {

/// cairo keeps 24 bits for a coordinate, and strokes need some room on top.
constexpr double farthestPixel = 1 << 21;

constexpr auto mirroredBytes = [] {
    std::array<std::uint8_t, 256> table{};
    for (unsigned byte = 0; byte < table.size(); ++byte)
        for (unsigned bit = 0; bit < 8; ++bit)
            table[byte] |= static_cast<std::uint8_t>((byte >> bit & 1U) << (7 - bit));
    return table;
}();

void tracePath(cairo_t* context, const Path& path, double scale, Area area) {
    // Points are put on cairo's own grid before they are moved, so that every band sees the same shape.
    const auto place = [scale](double value, int origin) {
        return (std::isnan(value) ? 0 : std::round(std::clamp(value * scale, -farthestPixel, farthestPixel) * 256)) /
                   256 -
               origin;
    };
    auto point = path.points.begin();
    for (const Path::Verb verb : path.verbs) {
        std::array<Point, 3> at{};
        for (int index = 0; index < (verb == Path::Verb::Curve   ? 3
                                     : verb == Path::Verb::Close ? 0
                                                                 : 1);
             ++index, ++point)
            at[index] = {place(point->x, area.left), place(point->y, area.top)};
        switch (verb) {
        case Path::Verb::Move: cairo_move_to(context, at[0].x, at[0].y); break;
        case Path::Verb::Line: cairo_line_to(context, at[0].x, at[0].y); break;
        case Path::Verb::Curve: cairo_curve_to(context, at[0].x, at[0].y, at[1].x, at[1].y, at[2].x, at[2].y); break;
        case Path::Verb::Close: cairo_close_path(context); break;
        }
    }
}

void strokePath(cairo_t* context, const Stroke& stroke, double scale) {
    constexpr std::array ends{CAIRO_LINE_CAP_BUTT, CAIRO_LINE_CAP_SQUARE, CAIRO_LINE_CAP_ROUND};
    constexpr std::array joins{CAIRO_LINE_JOIN_MITER, CAIRO_LINE_JOIN_ROUND, CAIRO_LINE_JOIN_BEVEL};
    cairo_set_line_width(context, std::clamp(stroke.width * scale, 1.0, farthestPixel / 16));
    cairo_set_line_cap(context, ends[static_cast<std::size_t>(stroke.end)]);
    cairo_set_line_join(context, joins[static_cast<std::size_t>(stroke.join)]);
    cairo_set_miter_limit(context, stroke.mitreLimit);
    cairo_stroke(context);
}

void copyMask(cairo_surface_t* surface, Bitmap& mask) {
    cairo_surface_flush(surface);
    const std::uint8_t* rows = cairo_image_surface_get_data(surface);
    for (int y = 0; y < mask.height(); ++y) {
        const Bytes row(rows + std::ptrdiff_t{cairo_image_surface_get_stride(surface)} * y, mask.stride());
        if (!allBytesAre(row, 0))
            std::ranges::transform(row, mask.row(y), [](std::uint8_t byte) {
                return std::endian::native == std::endian::little ? mirroredBytes[byte] : byte;
            });
    }
}

} // namespace

void drawPathMask(const PathShape& shape, double scale, Area area, Bitmap& mask) {
    mask.reset(area.width(), area.height(), Depth::Mono);
    const std::unique_ptr<cairo_surface_t, decltype(&cairo_surface_destroy)> surface(
        cairo_image_surface_create(CAIRO_FORMAT_A1, area.width(), area.height()), cairo_surface_destroy);
    if (cairo_surface_status(surface.get()) != CAIRO_STATUS_SUCCESS)
        throw Failure("there is not enough memory to draw a path");
    const std::unique_ptr<cairo_t, decltype(&cairo_destroy)> context(cairo_create(surface.get()), cairo_destroy);
    cairo_set_antialias(context.get(), CAIRO_ANTIALIAS_NONE);
    tracePath(context.get(), shape.path, scale, area);
    if (!shape.stroke) {
        cairo_set_fill_rule(context.get(), shape.evenOdd ? CAIRO_FILL_RULE_EVEN_ODD : CAIRO_FILL_RULE_WINDING);
        cairo_fill_preserve(context.get());
    }
    // Pixels on the grid's intersections take in a polygon's whole border; centred ones do not.
    if (shape.stroke || !shape.gridCentred)
        strokePath(context.get(), shape.stroke.value_or(Stroke{.join = Stroke::Join::Mitre, .mitreLimit = 2}), scale);
    copyMask(surface.get(), mask);
}

} // namespace pcl
