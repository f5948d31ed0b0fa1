#pragma once

#include "engine/page/page.h"

namespace pcl {

/// A set of raster planes, by what they mean rather than by where they come in a strip.
class PlaneSet {
public:
    bool contains(Colorant colorant, int plane) const {
        return (planes_[static_cast<std::size_t>(colorant)] >> plane & 1U) != 0;
    }
    void set(Colorant colorant, int plane, bool member) {
        std::uint8_t& planes = planes_[static_cast<std::size_t>(colorant)];
        planes = static_cast<std::uint8_t>((planes & ~(1U << plane)) | (member ? 1U << plane : 0U));
    }
    bool operator==(const PlaneSet&) const = default;

private:
    std::array<std::uint8_t, static_cast<std::size_t>(Colorant::Rgb) + 1> planes_{};
};

struct RenderOptions {
    double dpi = 300;
    bool upright = false;
    Moment until; ///< By default, the finished page.
    PlaneSet hidden;
    bool smooth = false; ///< Below the page's own resolution, average its pixels rather than pick among them.

    /// Pixels to the unit of the sheet.
    double scale() const { return dpi / inch; }
};

} // namespace pcl
