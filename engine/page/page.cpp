#include "engine/page/page.h"

#include <algorithm>

namespace pcl {

std::size_t Page::memoryBytes() const {
    return steps.size() * sizeof(Step) + rows.size() * sizeof(RowRecord) + rowStore.size() + markBytes;
}

Problem& Page::addProblem(ProblemId id, Offset offset, std::uint64_t length,
                          const std::function<std::string()>& message) {
    constexpr int mostOfAKind = 50;
    int earlier = 0;
    Problem* last = nullptr;
    for (Problem& problem : problems) {
        if (problem.id == id) {
            ++earlier;
            last = &problem;
        }
    }
    if (last != nullptr && (earlier >= mostOfAKind || last->offset == offset || last->severity() == Severity::Note)) {
        ++last->count;
        return *last;
    }
    return problems.emplace_back(Problem{id, offset, length, message(), number});
}

StepIndex Page::stepAt(Offset offset) const {
    const auto streamOffset = [this](const Step& step) {
        const Step* outer = &step;
        while (outer->caller != none)
            outer = &steps[outer->caller];
        return outer->offset;
    };
    const auto after = std::ranges::upper_bound(steps, offset, {}, streamOffset);
    auto index = static_cast<StepIndex>(std::max<std::ptrdiff_t>(after - steps.begin() - 1, 0));
    while (index < steps.size() && steps[index].caller != none)
        index = steps[index].caller;
    return index;
}

StepIndex Page::lastStepUnder(StepIndex step) const {
    StepIndex last = step;
    while (last + 1 < steps.size() && steps[last + 1].depth > steps[step].depth)
        ++last;
    return last;
}

std::span<const RowRecord> Page::rowsOf(StepIndex step) const {
    const auto range = std::ranges::equal_range(rows, step, {}, &RowRecord::step);
    return {range.begin(), range.end()};
}

std::span<const RowRecord> Page::rowsOf(const RasterBlock& block) const {
    return std::span(rows).subspan(block.firstRow, block.endRow - block.firstRow);
}

RowIndex Page::rowsAt(Moment moment) const {
    const auto after = std::ranges::upper_bound(rows, moment.step, {}, &RowRecord::step);
    return std::min(static_cast<RowIndex>(after - rows.begin()), moment.rowEnd);
}

Box Page::boxOf(const RowRecord& row) const {
    const RasterBlock& block = blocks[row.block];
    const double height = block.pixel.y / block.format->rowsPerStrip(componentOf(row));
    const double top = row.strip * block.pixel.y + slotOf(row).row * height;
    const double width = std::max(block.fillWidth, block.frame.fromSheet(marks[block.mark].bounds).right);
    return block.frame.toSheet(Box{0, top, width, top + height});
}

void forEachText(const Page& page, StepIndex first, StepIndex last,
                 const std::function<void(const TextShape&, StepIndex)>& visit) {
    for (auto mark = std::ranges::lower_bound(page.marks, first, {}, &Mark::step);
         mark != page.marks.end() && mark->step <= last; ++mark)
        if (const auto* text = std::get_if<TextShape>(&mark->shape); text != nullptr && !mark->definesClip)
            visit(*text, mark->step);
    for (auto transcript = std::ranges::lower_bound(page.transcripts, first, {}, &Transcript::step);
         transcript != page.transcripts.end() && transcript->step <= last; ++transcript)
        visit(transcript->text, transcript->step);
}

} // namespace pcl
