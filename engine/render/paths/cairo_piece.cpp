#include "engine/render/paths/cairo_piece.h"

namespace pcl {

CairoPiece::CairoPiece(Area area, const Stroke& stroke)
    : area_(area), pen_{stroke.xAxis.x, stroke.xAxis.y, stroke.yAxis.x, stroke.yAxis.y, 0, 0} {
    constexpr std::array joins{CAIRO_LINE_JOIN_MITER, CAIRO_LINE_JOIN_ROUND, CAIRO_LINE_JOIN_BEVEL};
    const int stride = bytesForBits(area.width()) * 8;
    bytes_.resize(static_cast<std::size_t>(stride) * area.height());
    cairo_surface_t* surface =
        cairo_image_surface_create_for_data(bytes_.data(), CAIRO_FORMAT_A8, area.width(), area.height(), stride);
    context_.reset(cairo_create(surface));
    cairo_surface_destroy(surface);
    cairo_t* context = context_.get();
    if (cairo_status(context) != CAIRO_STATUS_SUCCESS)
        throw std::bad_alloc();
    cairo_set_antialias(context, CAIRO_ANTIALIAS_NONE);
    cairo_set_line_width(context, stroke.width);
    cairo_set_line_cap(context, stroke.end == Stroke::End::Round ? CAIRO_LINE_CAP_ROUND : CAIRO_LINE_CAP_BUTT);
    cairo_set_line_join(context, joins[static_cast<std::size_t>(stroke.join)]);
    cairo_set_miter_limit(context, stroke.mitreLimit);
}

void CairoPiece::trace(std::span<const Subpath> lines) {
    for (const Subpath& line : lines) {
        cairo_new_sub_path(context_.get());
        for (const Point point : line.points)
            cairo_line_to(context_.get(), point.x - area_.left, point.y - area_.top);
    }
}

void CairoPiece::fill(std::span<const Subpath> outlines) {
    trace(outlines);
    cairo_fill(context_.get());
}

void CairoPiece::stroke(std::span<const Subpath> lines) {
    trace(lines);
    cairo_set_matrix(context_.get(), &pen_);
    cairo_stroke(context_.get());
    cairo_identity_matrix(context_.get());
}

void CairoPiece::copyTo(Bitmap& mask) const {
    constexpr std::uint64_t lowestBits = 0x0101010101010101;
    constexpr std::uint64_t gatherInTopByte = 0x0102040810204080;
    cairo_surface_flush(cairo_get_target(context_.get()));
    mask.reset(area_.width(), area_.height(), Depth::Mono);
    std::uint8_t* bits = mask.row(0);
    for (const std::uint8_t *pixels = bytes_.data(), *end = pixels + bytes_.size(); pixels < end; pixels += 8)
        *bits++ = static_cast<std::uint8_t>((bigEndian(loadWord(pixels)) & lowestBits) * gatherInTopByte >> 56U);
}

} // namespace pcl
