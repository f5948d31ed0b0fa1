#pragma once

#include "engine/base/bitmap.h"
#include "engine/render/projection.h"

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
};

/// Draws any part of a page. Parts that are drawn apart join without a seam.
/// A page may be drawn by several renderers at once, but a renderer serves one thread.
class Renderer {
public:
    /// Throws Failure when the picture would be past the limit of pixels.
    Renderer(const Page& page, const RenderOptions& options);

    const Projection& projection() const { return projection_; }
    /// Mono when the picture can only be black and white.
    Depth depth() const;

    /// Makes `into` the pixels of `area`.
    void render(Area area, Bitmap& into) const;
    Bitmap render() const;
    /// Whether `area` is sure to be white, which is much quicker to tell than to draw it.
    bool isEmpty(Area area) const;

private:
    const Page& page_;
    RenderOptions options_;
    Projection projection_;
    int oversampling_ = 1;
};

/// Holds all of the sheet that can differ between two moments of a page.
Box changedBetween(const Page& page, Moment first, Moment second);

/// The clip mask of that index, with ink where marks may go.
Bitmap renderClipMask(const Page& page, std::uint32_t clip, double dpi);

} // namespace pcl
