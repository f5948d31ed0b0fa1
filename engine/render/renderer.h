#pragma once

#include "engine/base/bitmap.h"
#include "engine/render/options.h"
#include "engine/render/projection.h"

namespace pcl {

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
    void renderUnturned(Area area, Bitmap& into) const;
    bool isEmptyOnSheet(Area area) const;

    const Page& page_;
    RenderOptions options_; ///< When it averages, with the resolution that it draws at.
    Projection projection_;
    bool averages_;
};

/// Why the page cannot be drawn whole at that resolution, if it cannot.
std::optional<std::string> pixelLimitRefusal(const Page& page, double dpi);

/// Holds all of the sheet that can differ between two moments of a page.
Box changedBetween(const Page& page, Moment first, Moment second);

/// The clip mask of that index, with ink where marks may go.
Bitmap renderClipMask(const Page& page, std::uint32_t clip, double dpi);

} // namespace pcl
