#include "engine/render/path_mask.h"

#include "engine/base/cancelling.h"
#include "engine/render/path_slice.h"
#include "engine/render/projection.h"

#include <cairo.h>

namespace pcl {
namespace {

/// cairo's time grows with how often the lines of one stroke cross, so long ones are stroked a few points at a time.
constexpr std::size_t pointsPerStroke = 48;

/// A piece of the sheet for cairo to draw on. It has a byte a pixel, which cairo fills ten times as fast as bits.
class CairoPiece {
public:
    explicit CairoPiece(Area area)
        : area_(area), stride_(bytesForBits(area.width()) * 8),
          bytes_(static_cast<std::size_t>(stride_) * area.height()) {
        cairo_surface_t* surface =
            cairo_image_surface_create_for_data(bytes_.data(), CAIRO_FORMAT_A8, area.width(), area.height(), stride_);
        context_.reset(cairo_create(surface));
        cairo_surface_destroy(surface);
        if (cairo_status(context_.get()) != CAIRO_STATUS_SUCCESS)
            throw std::bad_alloc();
        cairo_set_antialias(context_.get(), CAIRO_ANTIALIAS_NONE);
    }

    void fill(const Path& outlines, bool evenOdd) {
        cairo_set_fill_rule(context_.get(), evenOdd ? CAIRO_FILL_RULE_EVEN_ODD : CAIRO_FILL_RULE_WINDING);
        outlines.forEachSubpath([this](const Subpath& outline) { trace(outline); });
        cairo_fill(context_.get());
    }

    /// The stroke's width is in pixels.
    void stroke(const Path& lines, const Stroke& stroke) {
        constexpr std::array joins{CAIRO_LINE_JOIN_MITER, CAIRO_LINE_JOIN_ROUND, CAIRO_LINE_JOIN_BEVEL};
        cairo_t* context = context_.get();
        cairo_set_line_width(context, stroke.width);
        cairo_set_line_cap(context, stroke.end == Stroke::End::Round ? CAIRO_LINE_CAP_ROUND : CAIRO_LINE_CAP_BUTT);
        cairo_set_line_join(context, joins[static_cast<std::size_t>(stroke.join)]);
        cairo_set_miter_limit(context, stroke.mitreLimit);
        std::size_t points = 0;
        lines.forEachSubpath([&](const Subpath& line) {
            trace(line);
            points += line.points.size();
            if (points >= pointsPerStroke) {
                cairo_stroke(context);
                CancelScope::check();
                points = 0;
            }
        });
        cairo_stroke(context);
    }

    void copyTo(Bitmap& mask) const {
        constexpr std::uint64_t lowestBits = 0x0101010101010101;
        constexpr std::uint64_t gatherInTopByte = 0x0102040810204080;
        cairo_surface_flush(cairo_get_target(context_.get()));
        mask.reset(area_.width(), area_.height(), Depth::Mono);
        std::uint8_t* bits = mask.row(0);
        for (const std::uint8_t *pixels = bytes_.data(), *end = pixels + bytes_.size(); pixels < end; pixels += 8)
            *bits++ = static_cast<std::uint8_t>((bigEndian(loadWord(pixels)) & lowestBits) * gatherInTopByte >> 56U);
    }

private:
    void trace(const Subpath& line) {
        cairo_new_sub_path(context_.get());
        for (const Point point : line.points)
            cairo_line_to(context_.get(), point.x - area_.left, point.y - area_.top);
    }

    Area area_;
    int stride_;
    Buffer bytes_;
    std::unique_ptr<cairo_t, decltype(&cairo_destroy)> context_{nullptr, cairo_destroy};
};

/// In pixels. Those on the grid's intersections take in a polygon's whole border; centred ones do not.
std::optional<Stroke> strokeInPixels(const PathShape& shape, double scale) {
    if (!shape.stroke && shape.gridCentred)
        return std::nullopt;
    Stroke stroke = shape.stroke.value_or(Stroke{.mitreLimit = 2});
    stroke.width = std::clamp(stroke.width * scale, 1.0, farthestPixel / 16);
    return stroke;
}

} // namespace

void forEachPathTile(const PathShape& shape, double scale, Area area, const TileSink& sink) {
    constexpr int pieceWidth = 8192;
    const std::optional<Stroke> stroke = strokeInPixels(shape, scale);
    const Area window = nearestPixels(shape.window, scale);
    area = area.intersected(window);
    Bitmap mask;
    for (int top = area.top & -pathStripRows; top < area.bottom && !area.empty(); top += pathStripRows) {
        CancelScope::check();
        PathSlice slice(shape.path, scale, top, top + pathStripRows);
        const Path outlines = shape.stroke ? Path{} : slice.outlines();
        const Path lines = stroke ? slice.lines(stroke->reach() + 1, pointsPerStroke) : Path{};
        const Area strip = slice.area().intersected(window);
        const Area wanted = strip.intersected(area);
        for (int left = wanted.left & -pieceWidth; left < wanted.right && !wanted.empty(); left += pieceWidth) {
            const Area piece = strip.intersected({left, strip.top, left + pieceWidth, strip.bottom});
            CairoPiece surface(piece);
            if (!outlines.empty())
                surface.fill(outlines, shape.evenOdd);
            if (stroke)
                surface.stroke(lines, *stroke);
            surface.copyTo(mask);
            sink({piece, &mask});
        }
    }
}

} // namespace pcl
