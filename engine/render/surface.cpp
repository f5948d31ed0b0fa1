#include "engine/render/surface.h"

#include "engine/base/cancelling.h"
#include "engine/render/bit_blit.h"
#include "engine/render/mark_search.h"
#include "engine/render/projection.h"
#include "engine/render/raster_painter.h"
#include "engine/render/tiles.h"

namespace pcl {

Surface::Surface(const Page& page, const RenderOptions& options, Area area, Depth depth, Bitmap& pixels)
    : page_(page), options_(options), area_(area), pixels_(pixels) {
    pixels.reset(area.width(), area.height(), depth);
}

void Surface::drawPage() {
    forEachMarkIn(page_, marksAt(page_, options_.until), options_.scale(), area_, [this](const Mark& mark, Area reach) {
        if (mark.definesClip || drawInPlace(mark))
            return;
        Compositor compositor = compositorFor(mark);
        drawThrough(compositor, mark);
        touched_ = touched_.united(reach);
    });
}

/// Most raster would come out of the compositor as it went in, so it is put straight on the page.
bool Surface::drawInPlace(const Mark& mark) {
    if (!std::holds_alternative<RasterShape>(mark.shape) || mark.clip != none)
        return false;
    const RasterPainter painter(page_, mark, options_);
    const Area part = painter.area().intersected(area_);
    if (part.empty())
        return true;
    const bool onWhite = copiesColours(mark.paint) && part.intersected(touched_).empty();
    const bool addsInk = painter.depth() == Depth::Mono && isPlain(mark.paint);
    if (painter.depth() != pixels_.depth() || !painter.paintsInPlace() || !(onWhite || addsInk))
        return false;
    painter.paintOn(pixels_, area_, part);
    touched_ = touched_.united(part);
    return true;
}

void Surface::drawThrough(Compositor& compositor, const Mark& mark) {
    forEachTile(page_, mark, options_, area_, [&compositor](const Tile& tile) {
        CancelScope::check();
        compositor.apply(tile);
    });
}

/// The pixels in which a mark and the next ones with the same mask can draw. A driver may send thousands of small
/// masks.
Area Surface::reachOfClip(const Mark& mark) const {
    Box bounds;
    for (const Mark& next : std::span(page_.marks).subspan(&mark - page_.marks.data())) {
        if (next.clip == mark.clip)
            bounds = bounds.united(next.bounds);
        else if (next.clip != none)
            break;
    }
    Area reach = pixelsAround(bounds, options_.scale()).intersected(area_);
    reach.left -= (reach.left - area_.left) % 8;
    return reach;
}

Compositor Surface::compositorFor(const Mark& mark) {
    if (mark.clip == none)
        return {pixels_, area_, mark.paint, textures_.of(mark.paint)};
    const Area reach = pixelsAround(mark.bounds, options_.scale()).intersected(area_);
    if (mark.clip != clip_ || reach.intersected(clipArea_) != reach) {
        clip_ = mark.clip;
        clipArea_ = reachOfClip(mark);
        Surface(page_, options_, clipArea_, Depth::Mono, clipMask_).drawClipMask(clip_);
    }
    return {pixels_, area_, mark.paint, textures_.of(mark.paint), {clipArea_, &clipMask_}};
}

void Surface::drawClipMask(std::uint32_t clip) {
    // What any mask of the nest forbids is gathered as ink, and then inverted.
    const Paint plain;
    Bitmap layer;
    for (; clip != none; clip = page_.clips[clip].parent) {
        const ClipMask& mask = page_.clips[clip];
        Surface definition(page_, options_, area_, Depth::Mono, layer);
        Compositor compositor(layer, area_, plain, definition.textures_.of(plain));
        forEachMarkIn(page_, page_.marksOf(mask), options_.scale(), area_,
                      [&](const Mark& mark, Area /*reach*/) { definition.drawThrough(compositor, mark); });
        if (!mask.exclusive)
            invertArea(layer, layer.area());
        orArea(pixels_, pixels_.area(), layer, 0, 0);
    }
    invertArea(pixels_, pixels_.area());
}

} // namespace pcl
