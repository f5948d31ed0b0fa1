#include "engine/analyse/navigation/stepping.h"

namespace pcl {
namespace {

std::span<const Mark> marksOf(const Page& page, StepIndex step) {
    const auto range = std::ranges::equal_range(page.marks, step, {}, &Mark::step);
    return {range.begin(), range.end()};
}

std::optional<Box> drawnBy(const Page& page, StepIndex step) {
    Box drawn;
    for (const Mark& mark : marksOf(page, step))
        if (!std::holds_alternative<RasterShape>(mark.shape))
            drawn = drawn.united(mark.bounds);
    return drawn.empty() ? std::nullopt : std::optional(drawn);
}

/// The moments of a step at which stepping by rows stops, in order.
std::vector<Moment> rowStops(const Page& page, StepIndex step) {
    const std::span<const RowRecord> rows = page.rowsOf(step);
    const bool isBlock = !rows.empty() && page.cameInBlock(rows.front());
    std::vector<Moment> stops;
    for (std::size_t at = 1; isBlock && at < rows.size(); ++at)
        if (rows[at].strip != rows[at - 1].strip && rows[at].origin != RowRecord::Origin::Discarded)
            stops.push_back({step, page.indexOf(rows[at])});
    if (isBlock || page.steps[step].has(role::endsRow) || drawnBy(page, step))
        stops.push_back({step});
    return stops;
}

Moment withinPage(const Page& page, Moment moment) {
    return std::min(moment, lastMoment(page));
}

std::optional<Moment> ifOnPage(const Page& page, StepIndex step) {
    return step < page.steps.size() ? std::optional(Moment{step}) : std::nullopt;
}

} // namespace

std::optional<Moment> stepForward(const Page& page, Moment from, Stride stride) {
    from = withinPage(page, from);
    if (page.steps.empty())
        return std::nullopt;
    if (stride == Stride::Row) {
        for (StepIndex step = from.step; step < page.steps.size(); ++step)
            for (const Moment stop : rowStops(page, step))
                if (stop > from)
                    return stop;
        return std::nullopt;
    }
    if (from.rowEnd != none)
        return Moment{from.step};
    const StepIndex caller = page.steps[from.step].caller;
    if (stride == Stride::OutOfMacro && caller != none)
        return ifOnPage(page, page.lastStepUnder(caller) + 1);
    return ifOnPage(page, (stride == Stride::Command ? from.step : page.lastStepUnder(from.step)) + 1);
}

std::optional<Moment> stepBack(const Page& page, Moment from, Stride stride) {
    from = withinPage(page, from);
    if (page.steps.empty())
        return std::nullopt;
    if (stride == Stride::Row) {
        for (StepIndex step = from.step; step != none; --step) {
            const std::vector<Moment> stops = rowStops(page, step);
            if (const auto next = std::ranges::lower_bound(stops, from); next != stops.begin())
                return *std::prev(next);
        }
        return std::nullopt;
    }
    const Step& current = page.steps[from.step];
    if (stride == Stride::OutOfMacro && current.caller != none)
        return Moment{current.caller};
    StepIndex step = from.step - 1;
    while (stride != Stride::Command && step != none && page.steps[step].depth > current.depth)
        step = page.steps[step].caller;
    return ifOnPage(page, step);
}

Moment lastMoment(const Page& page) {
    return {static_cast<StepIndex>(page.steps.size() - 1)};
}

Moment momentOfRow(const Page& page, RowIndex row) {
    const RowRecord& record = page.rows[row];
    const bool moreFollow = row + 1 < page.rows.size() && page.rows[row + 1].step == record.step;
    return {record.step, moreFollow && page.cameInBlock(record) ? row + 1 : none};
}

std::optional<RowIndex> rowAt(const Page& page, Moment moment) {
    const std::span<const RowRecord> rows = page.rowsOf(withinPage(page, moment).step);
    if (rows.empty())
        return std::nullopt;
    const RowIndex first = page.indexOf(rows.front());
    return page.cameInBlock(rows.front()) ? std::clamp(moment.rowEnd - 1, first, page.indexOf(rows.back())) : first;
}

Moment momentAtOffset(const Page& page, Offset offset) {
    if (page.steps.empty())
        return {};
    const StepIndex step = page.stepAt(offset);
    for (const RowRecord& row : page.rowsOf(step))
        if (offset >= row.offset && offset < row.offset + row.encoded)
            return momentOfRow(page, page.indexOf(row));
    return {page.lastStepUnder(step)};
}

std::optional<StepIndex> stepHolding(const Page& page, Offset offset) {
    if (page.steps.empty())
        return std::nullopt;
    if (const StepIndex step = page.stepAt(offset); page.steps[step].holds(offset))
        return step;
    const auto step = std::ranges::find_if(page.steps, [offset](const Step& any) { return any.holds(offset); });
    return step == page.steps.end() ? std::nullopt : std::optional(static_cast<StepIndex>(step - page.steps.begin()));
}

std::vector<StepIndex> callStack(const Page& page, StepIndex step) {
    std::vector<StepIndex> callers;
    while (step < page.steps.size() && (step = page.steps[step].caller) != none)
        callers.insert(callers.begin(), step);
    return callers;
}

Landmarks landmarksAt(const Page& page, Moment moment) {
    moment = withinPage(page, moment);
    Landmarks landmarks{.mark = drawnBy(page, moment.step)};
    if (const auto row = rowAt(page, moment))
        landmarks.row = page.boxOf(page.rows[*row]);
    const auto later = std::ranges::upper_bound(page.blocks, moment.step, {}, &RasterBlock::firstStep);
    if (later != page.blocks.begin() && std::prev(later)->lastStep >= moment.step)
        if (const Box& bounds = page.marks[std::prev(later)->mark].bounds; !bounds.empty())
            landmarks.rasterArea = bounds;
    return landmarks;
}

std::optional<Box> placeOf(const Page& page, const Problem& problem) {
    const std::optional<StepIndex> step = stepHolding(page, problem.offset);
    if (!step)
        return std::nullopt;
    const Moment moment =
        page.steps[*step].depth == 0 ? std::min(momentAtOffset(page, problem.offset), Moment{*step}) : Moment{*step};
    const Landmarks landmarks = landmarksAt(page, moment);
    return landmarks.row ? landmarks.row : landmarks.mark;
}

} // namespace pcl
