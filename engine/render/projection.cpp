#include "engine/render/projection.h"

namespace pcl {

Projection::Projection(const Page& page, double dpi, bool upright) : dpi_(dpi) {
    const auto pixels = [dpi](double length) { return std::max(roundToInt(length * dpi / inch), 1); };
    const Box sheet = toBox({0, 0, pixels(page.size().x), pixels(page.size().y)});
    frame_ = frameOn(sheet, upright ? page.sheet.orientation : 0);
    extent_ = nearestPixels(frame_.fromSheet(sheet));
}

Area Projection::pixelsOf(const Box& sheet) const {
    return pixelsAround(toPicture(sheet), 1).intersected(extent_);
}

Area Projection::unturned(Area picture) const {
    return nearestPixels(frame_.toSheet(toBox(picture)));
}

Area pixelsAround(const Box& box, double scale) {
    // Origins are rounded to pixels, and hairlines and glyphs grow, so a mark can reach a little past its box.
    constexpr int margin = 3;
    return box.empty() ? Area{} : nearestPixels(box, scale).grown(margin);
}

Frame inPixels(const Frame& frame, double scale) {
    return {{std::floor(frame.origin.x * scale + 0.5), std::floor(frame.origin.y * scale + 0.5)}, frame.turns};
}

int defaultResolution(const Page& page) {
    return std::max(page.resolution, 300);
}

} // namespace pcl
