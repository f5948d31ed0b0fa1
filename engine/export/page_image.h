#pragma once

#include "engine/render/renderer.h"

namespace pcl {

/// A page that is about to be written.
struct PageImage {
    const Page& page;
    RenderOptions options;
    Renderer renderer{page, options};
    Depth depth = renderer.depth();
    Area area = renderer.projection().extent(); ///< The part that is written.
    /// All cores draw it, for when they have no other pages to draw.
    bool shared = false;

    int width() const { return area.width(); }
    int height() const { return area.height(); }
    std::size_t stride() const { return Bitmap(width(), 0, depth).stride(); }

    /// Draws it from top to bottom, in bands small enough to stay in the processor's cache.
    void forEachBand(const std::function<void(const Bitmap&)>& take) const;

    /// Some whole bands that one thread draws.
    struct Part {
        int top = 0;
        int bottom = 0;
    };
    /// From the top down. There are several only if it is shared, and as many however many cores there are.
    std::vector<Part> parts() const;
    void forEachBand(Part part, const std::function<void(const Bitmap&)>& take) const;
};

} // namespace pcl
