#pragma once

#include "engine/base/problem.h"
#include "engine/input/source.h"
#include "engine/page/device.h"
#include "engine/page/marks.h"
#include "engine/page/raster/row_store.h"
#include "engine/page/reason.h"
#include "engine/page/snapshot.h"

#include <fmt/core.h>

namespace pcl {

struct Checkpoint;

/// All that the commands of one page did. The last page also holds the commands that follow its eject.
///
/// This is where the languages meet the tools: any interpreter fills it through a `PageRecorder`, and the renderer,
/// the checks and the window read nothing else. It is made when it is wanted, and never changes once it is shared.
struct Page {
    SourcePtr source;
    const Device* device = nullptr;
    int number = 1;
    Offset begin = 0;
    Offset end = 0;
    StepIndex ejectStep = none; ///< There is none when the job prints no page at all.
    Sheet sheet;
    SnapshotPtr state;     ///< Just before the eject.
    int resolution = 0;    ///< The highest of its raster and bitmap fonts.
    bool coloured = false; ///< It may have more than black and white.

    std::vector<Step> steps;
    std::vector<Mark> marks;
    std::vector<Rectangle<float>> markBoxes; ///< The marks' bounds once more, packed for quick search.
    std::vector<Transcript> transcripts;
    std::vector<ClipMask> clips;
    std::vector<RasterBlock> blocks;
    std::vector<RowRecord> rows;
    std::vector<Problem> problems;
    std::vector<Reason> reasons;                   ///< The first few hundred.
    std::map<StepIndex, std::string> explanations; ///< What a step meant, where its bytes alone do not say.
    std::map<StepIndex, std::shared_ptr<const Checkpoint>>
        waypoints;            ///< Before some steps of a long page, to find a state from.
    unsigned languageIds = 0; ///< A bit for each language that has steps here.
    RowStore rowStore;
    std::size_t markBytes = 0;

    std::uint64_t decodedBytes = 0; ///< Of all rows, also those that share their memory.
    std::size_t plotPoints = 0;     ///< The work that paths have taken, whether or not it showed.

    Bytes job() const { return source->bytes; }
    Point size() const { return sheet.size; }
    std::size_t memoryBytes() const;

    /// Adds a problem; after many of one kind, only counts it. `message` is called only when it is needed.
    /// It gives the problem that holds the count, to which a repair may be added.
    Problem& addProblem(ProblemId id, Offset offset, std::uint64_t length, const std::function<std::string()>& message);

    template <typename... Values>
    Problem& report(ProblemId id, const Step& cause, fmt::format_string<const Values&...> message,
                    const Values&... values) {
        return addProblem(id, cause.offset, cause.length,
                          [&] { return fmt::vformat(message, fmt::make_format_args(values...)); });
    }

    std::span<const Step> stepsBetween(StepIndex first, StepIndex last) const {
        return std::span(steps).subspan(first, last - first + 1);
    }
    /// The step whose own bytes hold `offset`, or the nearest.
    StepIndex stepAt(Offset offset) const;
    /// The last of the steps that `step` runs, or itself when it runs no macro.
    StepIndex lastStepUnder(StepIndex step) const;
    std::span<const RowRecord> rowsOf(StepIndex step) const;
    std::span<const RowRecord> rowsOf(const RasterBlock& block) const;
    /// Whether the row came in a transfer of many rows, which are listed and stepped one by one.
    bool cameInBlock(const RowRecord& row) const {
        return isBlockMethod(row.method) || steps[row.step].has(role::manyRows);
    }
    std::span<const Mark> marksOf(const ClipMask& mask) const {
        return std::span(marks).subspan(mask.firstMark, mask.endMark - mask.firstMark);
    }
    RowIndex indexOf(const RowRecord& row) const { return static_cast<RowIndex>(&row - rows.data()); }
    /// One past the last row that has arrived by then.
    RowIndex rowsAt(Moment moment) const;
    const Slot& slotOf(const RowRecord& row) const { return blocks[row.block].format->slots[row.slot]; }
    const Component& componentOf(const RowRecord& row) const {
        return blocks[row.block].format->componentOf(slotOf(row).channel);
    }
    int planeOf(const RowRecord& row) const { return blocks[row.block].format->channels[slotOf(row).channel].plane; }
    /// Where the row lies on the sheet, across its block.
    Box boxOf(const RowRecord& row) const;
};

/// Calls `visit(text, step)` for the text marks and then the transcripts of the steps from `first` to `last`.
void forEachText(const Page& page, StepIndex first, StepIndex last,
                 const std::function<void(const TextShape&, StepIndex)>& visit);

using PagePtr = std::shared_ptr<const Page>;

} // namespace pcl
