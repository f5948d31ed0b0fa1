#include "engine/render/renderer.h"

#include "engine/base/limits.h"
#include "engine/render/mark_search.h"
#include "engine/render/raster_painter.h"
#include "engine/render/shrink.h"
#include "engine/render/surface.h"

#include <fmt/core.h>

namespace pcl {
namespace {

Depth depthOf(const Page& page) {
    return page.coloured ? Depth::Rgb : Depth::Mono;
}

double squareInches(const Page& page) {
    return page.size().x / inch * page.size().y / inch;
}

Box changedInRaster(const Page& page, const RasterBlock& block, Moment first, Moment second) {
    const Mark& mark = page.marks[block.mark];
    if (block.slant)
        return mark.bounds;
    const auto stripAt = [&](Moment moment) {
        const RowIndex arrived = std::clamp(page.rowsAt(moment), block.firstRow, block.endRow);
        return arrived == block.firstRow ? 0 : page.rows[arrived - 1].strip;
    };
    int end = second.step >= block.lastStep ? block.strips : stripAt(second) + 1;
    for (const RasterBlock::Fill& fill : block.fills)
        end = fill.step <= second.step ? std::max(end, fill.endStrip) : end;
    return block.stripBox(stripAt(first), end, block.frame.fromSheet(mark.bounds).right).intersected(mark.bounds);
}

} // namespace

Renderer::Renderer(const Page& page, const RenderOptions& options)
    : page_(page), options_(options), projection_(page, options.dpi, options.upright),
      averages_(options.smooth && options.dpi < defaultResolution(page)) {
    if (const auto refusal = pixelLimitRefusal(page, options.dpi))
        throw Failure(*refusal);
    // A page of absurd resolution is averaged from as fine a picture as can be drawn in a second or so.
    const double finest = std::sqrt(limits::pagePixels / 8.0 / squareInches(page));
    if (averages_)
        options_.dpi = std::max(std::min<double>(defaultResolution(page), finest), options.dpi);
}

Depth Renderer::depth() const {
    return averages_ ? Depth::Rgb : depthOf(page_);
}

void Renderer::renderUnturned(Area area, Bitmap& into) const {
    if (!averages_) {
        Surface(page_, options_, area, depthOf(page_), into).drawPage();
        return;
    }
    constexpr double pixelsPerBand = 1 << 19;
    const double ratio = options_.dpi / projection_.dpi();
    const int rows = std::max(floorToInt(pixelsPerBand / (std::max(area.width(), 1) * ratio * ratio)), 1);
    into.reset(area.width(), area.height(), Depth::Rgb);
    Bitmap fine;
    for (int top = area.top; top < area.bottom; top += rows) {
        const Area band = area.intersected({area.left, top, area.right, top + rows});
        const Area fineArea = finerArea(band, ratio);
        if (isEmptyOnSheet(fineArea))
            continue;
        Surface(page_, options_, fineArea, depthOf(page_), fine).drawPage();
        average(fine, fineArea, ratio, band, into, area.top);
    }
}

void Renderer::render(Area area, Bitmap& into) const {
    renderUnturned(projection_.unturned(area), into);
    if (projection_.turns() != 0)
        into = into.turned(projection_.turns());
}

Bitmap Renderer::render() const {
    Bitmap picture;
    render(projection_.extent(), picture);
    return picture;
}

bool Renderer::isEmptyOnSheet(Area area) const {
    return !anyMarkIn(
        page_, marksAt(page_, options_.until), options_.scale(), area, [&](const Mark& mark, Area /*reach*/) {
            const bool blankRaster = std::holds_alternative<RasterShape>(mark.shape) && copiesColours(mark.paint) &&
                                     RasterPainter(page_, mark, options_).isBlank(area);
            return !mark.definesClip && !blankRaster;
        });
}

bool Renderer::isEmpty(Area area) const {
    return isEmptyOnSheet(finerArea(projection_.unturned(area), options_.dpi / projection_.dpi()));
}

std::optional<std::string> pixelLimitRefusal(const Page& page, double dpi) {
    if (squareInches(page) * dpi * dpi <= limits::pagePixels)
        return std::nullopt;
    const Area extent = Projection(page, dpi, false).extent();
    return fmt::format("page {} would have {} x {} pixels at {} dpi, past the limit of {} page pixels; choose a lower "
                       "resolution",
                       page.number, extent.width(), extent.height(), dpi, limits::pagePixels);
}

Box changedBetween(const Page& page, Moment first, Moment second) {
    if (second < first)
        std::swap(first, second);
    Box changed;
    for (const Mark& mark : marksAt(page, second).subspan(marksAt(page, first).size()))
        if (!std::holds_alternative<RasterShape>(mark.shape))
            changed = changed.united(mark.bounds);
    const auto unfinished = std::ranges::partition_point(
        page.blocks, [&](const RasterBlock& block) { return Moment{block.lastStep} <= first; });
    for (auto block = unfinished; block != page.blocks.end() && block->firstStep <= second.step; ++block)
        changed = changed.united(changedInRaster(page, *block, first, second));
    return changed.empty() ? Box{} : changed;
}

Bitmap renderClipMask(const Page& page, std::uint32_t clip, double dpi) {
    const RenderOptions options{.dpi = dpi};
    Bitmap mask;
    Surface(page, options, Projection(page, dpi, false).extent(), Depth::Mono, mask).drawClipMask(clip);
    return mask;
}

} // namespace pcl
