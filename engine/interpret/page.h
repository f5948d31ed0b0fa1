#pragma once

#include "engine/base/problem.h"
#include "engine/input/source.h"
#include "engine/interpret/device.h"
#include "engine/interpret/raster/row_store.h"
#include "engine/interpret/state.h"

namespace pcl {

/// One run of one command. A command inside a macro is a step each time that the macro runs.
struct Step {
    enum class Outcome : std::uint8_t {
        Ran,
        Ignored, ///< Locked out, out of range, or not for this device or mode.
        Stored,  ///< Part of a macro's definition.
        Carried, ///< It began on the page before, and goes on here.
    };

    Command command;
    StepIndex caller = none; ///< The step that runs the macro that this one is in.
    std::uint8_t depth = 0;
    Outcome outcome = Outcome::Ran;

    /// Whether this is the step that stands for the command's bytes. Each byte of the job has one.
    bool inStream() const { return depth == 0 && outcome != Outcome::Carried; }
};

/// A time in the making of a page: after `step`, or inside it when it is a block transfer and `rowEnd` cuts it short.
struct Moment {
    StepIndex step = none;
    RowIndex rowEnd = none;

    auto operator<=>(const Moment&) const = default;
};

/// Where a machine stands between two commands.
struct Checkpoint {
    Lexer lexer;
    State state;
};

/// All that the commands of one page did. The last page also holds the commands that follow its eject.
struct Page {
    SourcePtr source;
    const Device* device = nullptr;
    int number = 1;
    Offset begin = 0;
    Offset end = 0;
    StepIndex ejectStep = none; ///< There is none when the job prints no page at all.
    State state;                ///< Just before the eject.
    int resolution = 0;         ///< The highest of its raster and bitmap fonts.
    bool coloured = false;      ///< It may have more than black and white.

    std::vector<Step> steps;
    std::vector<Mark> marks;
    std::vector<Rectangle<float>> markBoxes; ///< The marks' bounds once more, packed for quick search.
    std::vector<ClipMask> clips;
    std::vector<RasterBlock> blocks;
    std::vector<RowRecord> rows;
    std::vector<Problem> problems;
    std::map<StepIndex, std::string> explanations; ///< What a step meant, where its bytes alone do not say.
    std::map<StepIndex, Checkpoint> waypoints;     ///< Before some steps of a long page, to find a state from.
    RowStore rowStore;
    std::size_t markBytes = 0;

    std::uint64_t decodedBytes = 0; ///< Of all rows, also those that share their memory.
    std::size_t plotPoints = 0;     ///< The work that HP-GL/2 has taken, whether or not it showed.

    Bytes job() const { return source->bytes; }
    Point size() const { return state.format.paper.size; }
    std::size_t memoryBytes() const;

    /// Adds a problem; after many of one kind, only counts it. `message` is called only when it is needed.
    void addProblem(ProblemId id, Offset offset, std::uint64_t length, const std::function<std::string()>& message);

    /// The step whose own bytes hold `offset`, or the nearest.
    StepIndex stepAt(Offset offset) const;
    /// The last of the steps that `step` runs, or itself when it runs no macro.
    StepIndex lastStepUnder(StepIndex step) const;
    std::span<const RowRecord> rowsOf(StepIndex step) const;
    std::span<const RowRecord> rowsOf(const RasterBlock& block) const;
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

using PagePtr = std::shared_ptr<const Page>;

} // namespace pcl
