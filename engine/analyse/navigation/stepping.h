#pragma once

#include "engine/page/page.h"

namespace pcl {

// Each of these gives nothing when the move would leave the page. A moment has `rowEnd` only inside a block transfer.

enum class Stride : std::uint8_t {
    Command,   ///< Into macros.
    OverMacro, ///< A macro's run counts as one command.
    OutOfMacro,
    Row, ///< To the end of a raster row or strip, also inside a block; where there is no raster, to a mark.
};

std::optional<Moment> stepForward(const Page& page, Moment from, Stride stride);
std::optional<Moment> stepBack(const Page& page, Moment from, Stride stride);

/// The page's last moment.
Moment lastMoment(const Page& page);
/// The moment at which a row has just arrived.
Moment momentOfRow(const Page& page, RowIndex row);
/// The row that has just arrived, if the moment's command is a transfer.
std::optional<RowIndex> rowAt(const Page& page, Moment moment);
/// The moment after the command that holds a byte, with its macro; in a block transfer, after that byte's row.
Moment momentAtOffset(const Page& page, Offset offset);
/// The first step that holds the byte, be it in the stream or in a macro that runs on this page.
std::optional<StepIndex> stepHolding(const Page& page, Offset offset);
/// The steps that run the macros that a step is in, outermost first.
std::vector<StepIndex> callStack(const Page& page, StepIndex step);

/// What to outline on the sheet at a moment.
struct Landmarks {
    std::optional<Box> rasterArea;
    std::optional<Box> row;
    std::optional<Box> mark; ///< What the current command drew, if it is not raster.
};

Landmarks landmarksAt(const Page& page, Moment moment);

/// Where on the sheet a problem lies, if it lies anywhere.
std::optional<Box> placeOf(const Page& page, const Problem& problem);

} // namespace pcl
