#pragma once

#include "engine/render/renderer.h"

namespace pcl {

/// A page that is about to be written.
struct PageImage {
    const Page& page;
    const RenderOptions& options;
    Renderer renderer{page, options};
    Depth depth = renderer.depth();

    int width() const { return renderer.projection().extent().width(); }
    int height() const { return renderer.projection().extent().height(); }
    std::size_t stride() const { return Bitmap(width(), 0, depth).stride(); }

    /// Draws it from top to bottom, in bands small enough to stay in the processor's cache.
    void forEachBand(const std::function<void(const Bitmap&)>& take) const;
};

} // namespace pcl
