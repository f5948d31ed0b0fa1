#pragma once

#include "engine/render/compositing/compositor.h"
#include "engine/render/compositing/texture_shelf.h"
#include "engine/render/options.h"

namespace pcl {

/// An area of the sheet, as it is fed, on which marks are drawn.
class Surface {
public:
    /// Makes `pixels` white, and draws on it.
    Surface(const Page& page, const RenderOptions& options, Area area, Depth depth, Bitmap& pixels);

    /// Draws the page as it stands at the options' moment.
    void drawPage();
    /// Draws a clip mask, with ink where marks may go.
    void drawClipMask(std::uint32_t clip);
    /// The compositor for a mark, with its clip mask. It holds until the next mark is drawn.
    Compositor compositorFor(const Mark& mark);

private:
    Area reachOfClip(const Mark& mark) const;
    bool drawInPlace(const Mark& mark);
    void drawThrough(Compositor& compositor, const Mark& mark);

    const Page& page_;
    const RenderOptions& options_;
    Area area_;
    Bitmap& pixels_;
    TextureShelf textures_{options_.scale()};
    Area touched_; ///< All else is still white.
    std::uint32_t clip_ = none;
    Area clipArea_;
    Bitmap clipMask_;
};

} // namespace pcl
