#include "engine/export/pdf/raster_stack.h"

#include "engine/base/cancelling.h"
#include "engine/render/compositing/compositor.h"

#include <fmt/core.h>

namespace pcl {
namespace {

/// The pixels of a raster that matter. Rows are filled out to the page's edge, but mostly with white that does nothing.
Area paintedArea(const RasterPainter& painter, const Paint& paint) {
    return painter.ownArea(effectOf(paint, stencilPaper).paints());
}

} // namespace

RasterStack::RasterStack(const Page& page, const Mark& first, const RenderOptions& options)
    : page_(page), options_(options), bounds_(first.bounds) {
    const RasterPainter painter(page, first, options);
    placement_ = painter.ownPlacement();
    depth_ = painter.depth();
    area_ = paintedArea(painter, first.paint);
    strips_.push_back({&first, area_, area_});
}

bool RasterStack::add(const Mark& mark) {
    constexpr int widestGap = 64;
    const auto manner = [](const Mark& of) {
        const Paint& paint = of.paint;
        return std::tie(paint.operation, paint.sourceOpaque, paint.grey, paint.foreground, of.clip, of.definesClip);
    };
    if (!std::holds_alternative<RasterShape>(mark.shape) || manner(mark) != manner(*strips_.front().mark))
        return false;
    const RasterPainter painter(page_, mark, options_);
    const Affine placement = painter.ownPlacement();
    const Point offset = placement_.source(placement.origin);
    const Point whole{std::round(offset.x), std::round(offset.y)};
    const Area own = paintedArea(painter, mark.paint);
    const Area placed = own.moved(roundToInt(whole.x), roundToInt(whole.y));
    const double askew = lengthOf(placement.xAxis - placement_.xAxis) + lengthOf(placement.yAxis - placement_.yAxis);
    const bool onGrid = askew < 1e-9 && lengthOf(offset - whole) < 0.01;
    if (painter.depth() != depth_ || !onGrid || placed.empty() || area_.empty() || placed.top < area_.bottom ||
        placed.top > area_.bottom + widestGap)
        return false;
    strips_.push_back({&mark, own, placed});
    area_ = area_.united(placed);
    bounds_ = bounds_.united(mark.bounds);
    return true;
}

void RasterStack::drawBands(Depth depth, const Draw& draw, const BandSink& take) const {
    constexpr int rowsInBand = 64;
    Bitmap band;
    Bitmap pixels;
    auto first = strips_.begin();
    for (int top = area_.top; top < area_.bottom; top += rowsInBand) {
        CancelScope::check();
        const Area held = area_.intersected({area_.left, top, area_.right, top + rowsInBand});
        band.reset(held.width(), held.height(), depth);
        while (first->placed.bottom <= top)
            ++first;
        for (auto strip = first; strip != strips_.end() && strip->placed.top < held.bottom; ++strip) {
            const Area part = strip->placed.intersected(held);
            RasterPainter(page_, *strip->mark, options_)
                .paintOwn(part.moved(strip->own.left - strip->placed.left, strip->own.top - strip->placed.top), pixels);
            draw(*strip->mark, {part, &pixels}, band, held);
        }
        take(band);
    }
}

Buffer RasterStack::deflatedImage(Depth depth, const Draw& draw) const {
    return deflatedRows([&](const BandSink& take) { drawBands(depth, draw, take); });
}

/// The pixels whose source is ink, or paper, or either.
Buffer RasterStack::stencil(bool ofInk, bool ofPaper) const {
    // With a black texture, these operations give black, the source and its opposite.
    const std::uint8_t operation = ofInk && ofPaper ? 0x00 : ofInk ? 0xCC : 0x33;
    return deflatedImage(Depth::Mono, [operation](const Mark& mark, const Tile& tile, Bitmap& band, Area held) {
        const Paint paint{.operation = operation, .sourceOpaque = true, .palette = mark.paint.palette};
        Texture texture(paint, 1);
        Compositor(band, held, paint, texture).apply(tile);
    });
}

void RasterStack::write(bool untouched, PdfFile& file, PdfInks& inks, PdfContent& content) const {
    if (area_.empty())
        return;
    const Paint& paint = strips_.front().mark->paint;
    const auto keys = [this](PdfSamples samples) { return imageKeys(area_.width(), area_.height(), samples); };
    const PaintEffect onPaper = effectOf(paint, stencilPaper);
    const bool paintsPaper = untouched ? onPaper.colour != white : onPaper.paints();
    if (depth_ == Depth::Mono) {
        // Ink that covers the paper's colour leaves no light fringe, as two stencils side by side would.
        const bool paintsInk = effectOf(paint, stencilInk).paints();
        if (paintsPaper && inks.select(paint, stencilPaper, PdfInks::Use::Fill, content))
            content.addImage(file.addImage(keys(PdfSamples::Stencil), stencil(paintsInk, true)), placement_, area_);
        if (inks.select(paint, stencilInk, PdfInks::Use::Fill, content))
            content.addImage(file.addImage(keys(PdfSamples::Stencil), stencil(true, false)), placement_, area_);
        return;
    }
    int rows = 0;
    for (const Strip& strip : strips_)
        rows += strip.placed.width() == area_.width() ? strip.placed.height() : 0;
    std::string mask;
    if (!untouched && (!paintsPaper || rows != area_.height()))
        mask = fmt::format(" /Mask {} 0 R", file.addImage(keys(PdfSamples::Stencil), stencil(true, paintsPaper)));
    const Buffer colours = deflatedImage(Depth::Rgb, [](const Mark& mark, const Tile& tile, Bitmap& band, Area held) {
        Texture texture(mark.paint, 1);
        Compositor(band, held, mark.paint, texture).apply(tile);
    });
    content.addImage(file.addImage(keys(PdfSamples::Colours) + mask, colours), placement_, area_);
}

} // namespace pcl
