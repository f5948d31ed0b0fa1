#include "engine/analyse/tracing/blame.h"

#include "engine/analyse/navigation/stepping.h"
#include "engine/analyse/statistics/rows.h"
#include "engine/analyse/tracing/anatomy.h"
#include "engine/page/print_language.h"
#include "engine/render/mark_search.h"
#include "engine/render/raster_painter.h"
#include "engine/render/surface.h"
#include "engine/render/tiles.h"

namespace pcl {
namespace {

/// Draws the page once more, on a surface of one pixel.
class PixelTracer {
public:
    PixelTracer(const Page& page, const RenderOptions& options, Area pixel)
        : page_(page), options_(options), pixel_(pixel), surface_(page, options, pixel, Depth::Rgb, colour_) {}

    std::vector<PixelEvent> trace() {
        forEachMarkIn(page_, marksAt(page_, options_.until), options_.scale(), pixel_,
                      [this](const Mark& mark, Area /*reach*/) {
                          if (mark.definesClip)
                              return;
                          if (std::holds_alternative<RasterShape>(mark.shape))
                              traceRaster(mark);
                          else
                              traceShape(mark);
                      });
        return std::move(events_);
    }

private:
    /// What the mark, as far as it has come at a moment, does to the pixel; nothing when it misses it.
    std::optional<PixelEvent> attempt(const Mark& mark, Moment moment) {
        RenderOptions then = options_;
        then.until = moment;
        const Rgb before = colour_.pixel(0, 0);
        const Compositor compositor = surface_.compositorFor(mark);
        std::optional<PixelEvent> event;
        forEachTile(page_, mark, then, pixel_, [&](const Tile& tile) {
            if (tile.area.intersected(pixel_).empty())
                return;
            const Compositor::Outcome outcome = compositor.outcomeAt(tile, pixel_.left, pixel_.top);
            colour_.setPixel(0, 0, outcome.result);
            if (!event || !outcome.passes)
                event = {outcome.passes ? PixelEvent::Role::Passed : PixelEvent::Role::Drew,
                         moment,
                         "",
                         outcome.source,
                         outcome.texture,
                         mark.paint.operation,
                         before,
                         outcome.result};
        });
        colour_.setPixel(0, 0, before);
        return event;
    }

    void traceShape(const Mark& mark) {
        std::optional<PixelEvent> event = attempt(mark, {mark.step});
        const bool missesInk = event && event->role == PixelEvent::Role::Passed && event->source == white;
        if (!event || missesInk)
            return;
        const Step& step = page_.steps[mark.step];
        event->what = step.language().markName(step, mark);
        colour_.setPixel(0, 0, event->after);
        events_.push_back(std::move(*event));
    }

    void traceRaster(const Mark& mark) {
        const std::optional<PixelEvent> whole = attempt(mark, options_.until);
        if (!whole)
            return;
        const RasterBlock& block = page_.blocks[std::get<RasterShape>(mark.shape).block];
        const Point local =
            inPixels(block.frame, options_.scale()).fromSheet(Point{pixel_.left + 0.5, pixel_.top + 0.5}) *
            (1 / options_.scale());
        std::vector<const RowRecord*> rows = RasterPainter(page_, mark, options_).rowsAt(local.y);
        std::erase(rows, nullptr);
        const std::size_t first = events_.size();
        Rgb before = whole->before;
        for (const RowRecord* row : rows)
            before = tracePlane(mark, *row, local.x, before);
        if (rows.empty()) {
            events_.push_back(*whole);
            events_.back().what = "zero fill";
            events_.back().moment = {fillStep(block, floorToInt(local.y / block.pixel.y))};
        }
        // A pixel of all zeros can be black, and then the row's last plane stands for it.
        if (whole->role == PixelEvent::Role::Drew &&
            std::ranges::count(std::span(events_).subspan(first), PixelEvent::Role::Drew, &PixelEvent::role) == 0)
            events_.back().role = PixelEvent::Role::Drew;
        std::stable_sort(events_.begin() + static_cast<std::ptrdiff_t>(first), events_.end(),
                         [](const PixelEvent& a, const PixelEvent& b) { return a.moment < b.moment; });
        colour_.setPixel(0, 0, whole->after);
    }

    static StepIndex fillStep(const RasterBlock& block, int strip) {
        const auto fill = std::ranges::upper_bound(block.fills, strip, {}, &RasterBlock::Fill::endStrip);
        return fill == block.fills.end() ? block.lastStep : fill->step;
    }

    Rgb tracePlane(const Mark& mark, const RowRecord& row, double x, Rgb before) {
        const RowIndex index = page_.indexOf(row);
        PixelEvent event = attempt(mark, {row.step, index + 1})
                               .value_or(PixelEvent{.role = PixelEvent::Role::Passed, .after = before});
        event.moment = momentOfRow(page_, index);
        event.what = rowTitle(page_, row) + (isListed(row) ? "" : ", not sent");
        event.before = before;

        const RasterBlock& block = page_.blocks[row.block];
        const Component& component = page_.componentOf(row);
        // An image that is stretched to whole dots reaches a little left of its first pixel.
        const std::int64_t column = std::max(floorToInt(x / block.pixelWidth(component)), 0);
        const std::int64_t bit = column * component.bitsPerPixel;
        const bool addsNothing =
            event.after == before && isWhitePixel(row.bytes(), bit, component, *mark.paint.palette);
        if (addsNothing && block.format->channels.size() > 1)
            event.role = PixelEvent::Role::Passed;
        const auto supplier = bit / 8 < row.shift
                                  ? std::nullopt
                                  : supplierOf(page_, index, bit / 8 - row.shift, bytesForBits(component.bitsPerPixel));
        if (supplier && *supplier != index && event.role == PixelEvent::Role::Drew) {
            PixelEvent supply = event;
            supply.role = PixelEvent::Role::Supplied;
            supply.moment = momentOfRow(page_, *supplier);
            supply.what = rowTitle(page_, page_.rows[*supplier]);
            supply.after = supply.before;
            events_.push_back(std::move(supply));
        }
        events_.push_back(event);
        return event.after;
    }

    const Page& page_;
    const RenderOptions& options_;
    Area pixel_;
    Bitmap colour_;
    Surface surface_;
    std::vector<PixelEvent> events_;
};

} // namespace

std::vector<PixelEvent> pixelHistory(const Page& page, const RenderOptions& options, int x, int y) {
    const Projection projection(page, options.dpi, options.upright);
    if (!projection.extent().contains(x, y))
        return {};
    return PixelTracer(page, options, projection.unturned({x, y, x + 1, y + 1})).trace();
}

} // namespace pcl
