#include "engine/languages/pcl5/printer/page_control.h"

#include "engine/languages/pcl5/hpgl/hpgl.h"
#include "engine/languages/pcl5/legacy/legacy.h"
#include "engine/languages/pcl5/printer/cursor.h"
#include "engine/languages/pcl5/text/text.h"

namespace pcl::pcl5 {
namespace {

constexpr double defaultMargin = inch / 2;

void followFormChange(Machine& machine) {
    State& state = machine.state;
    if (state.cursor.floating)
        state.cursor.position.y = std::min(state.layout.homeY(), state.logicalSize().y);
    afterFormChange(machine);
}

void setTopMargin(State& state, double margin) {
    state.layout.topMargin = margin;
    state.layout.textLength = std::max(state.logicalSize().y - margin - defaultMargin, 0.0);
}

void orientation(Machine& machine, const Command& command) {
    afterFormChange(machine);
    if (command.whole() == machine.state.format.orientation || !mayChangePage(machine))
        return;
    machine.ejectIfMarked();
    machine.state.format.orientation = command.whole();
    machine.state.format.logicalArea.reset();
    machine.state.layout.hmi.reset();
    machine.state.layout.vmi = Layout{}.vmi;
    startLogicalPage(machine);
}

/// The cursor and the margins keep their places on the sheet.
void printDirection(Machine& machine, const Command& command) {
    State& state = machine.state;
    Layout& layout = state.layout;
    const Point cursor = state.cursorOnSheet();
    const Box textArea = state.logicalFrame().toSheet(
        Box{layout.leftMargin, layout.topMargin, layout.rightMargin, layout.topMargin + layout.textLength});
    layout.direction = command.whole() / 90;
    const Box margins = state.logicalFrame().fromSheet(textArea);
    layout.leftMargin = margins.left;
    layout.rightMargin = margins.right;
    layout.topMargin = margins.top;
    layout.textLength = margins.height();
    state.cursor.position = state.logicalFrame().fromSheet(cursor);
}

void topMargin(Machine& machine, const Command& command) {
    State& state = machine.state;
    const double margin = command.count() * state.layout.vmi;
    if (state.layout.vmi == 0 || margin > state.logicalSize().y) {
        machine.rejectValue();
        return;
    }
    setTopMargin(state, margin);
    followFormChange(machine);
}

void textLength(Machine& machine, const Command& command) {
    State& state = machine.state;
    const double length = command.count() * state.layout.vmi;
    if (state.layout.topMargin + length > state.logicalSize().y) {
        machine.rejectValue();
        return;
    }
    if (length == 0)
        setTopMargin(state, state.layout.topMargin);
    else
        state.layout.textLength = length;
    afterFormChange(machine);
}

void leftMargin(Machine& machine, const Command& command) {
    State& state = machine.state;
    const double margin = command.count() * currentHmi(machine);
    if (margin >= state.layout.rightMargin) {
        machine.rejectValue();
        return;
    }
    state.layout.leftMargin = margin;
    state.cursor.position.x = std::max(state.cursor.position.x, margin);
}

void rightMargin(Machine& machine, const Command& command) {
    State& state = machine.state;
    const double margin = std::min((command.count() + 1) * currentHmi(machine), state.logicalSize().x);
    if (margin <= state.layout.leftMargin) {
        machine.rejectValue();
        return;
    }
    state.layout.rightMargin = margin;
    state.cursor.position.x = std::min(state.cursor.position.x, margin);
}

void clearMargins(Machine& machine, const Command& /*command*/) {
    machine.state.layout.leftMargin = 0;
    machine.state.layout.rightMargin = machine.state.logicalSize().x;
}

void perforationSkip(Machine& machine, const Command& command) {
    machine.state.layout.perforationSkip = command.whole() == 1;
}

void horizontalMotionIndex(Machine& machine, const Command& command) {
    machine.state.layout.hmi = std::min(std::abs(command.value), 32767.0) * inch / 120;
}

void setVmi(Machine& machine, double vmi) {
    if (vmi > machine.state.logicalSize().y) {
        machine.rejectValue();
        return;
    }
    machine.state.layout.vmi = vmi;
    followFormChange(machine);
}

void verticalMotionIndex(Machine& machine, const Command& command) {
    setVmi(machine, std::abs(command.value) * inch / 48);
}

void lineSpacing(Machine& machine, const Command& command) {
    const int linesAnInch = command.count() == 0 ? 12 : command.count();
    if (48 % linesAnInch == 0)
        setVmi(machine, inch / linesAnInch);
    else
        machine.rejectValue();
}

} // namespace

Bindings pageBindings() {
    return {
        {Op::Orientation, orientation},   {Op::PrintDirection, printDirection},   {Op::TopMargin, topMargin},
        {Op::TextLength, textLength},     {Op::LeftMargin, leftMargin},           {Op::RightMargin, rightMargin},
        {Op::ClearMargins, clearMargins}, {Op::PerforationSkip, perforationSkip}, {Op::Hmi, horizontalMotionIndex},
        {Op::Vmi, verticalMotionIndex},   {Op::LineSpacing, lineSpacing},
    };
}

bool mayChangePage(Machine& machine) {
    if (machine.inOverlay)
        machine.ignore();
    return !machine.inOverlay;
}

void restoreDefaultMargins(Machine& machine) {
    clearMargins(machine, {});
    setTopMargin(machine.state, machine.dialect().topMargin);
}

void restoreDefaultForm(Machine& machine) {
    setTopMargin(machine.state, machine.dialect().topMargin);
    followFormChange(machine);
}

void startLogicalPage(Machine& machine) {
    State& state = machine.state;
    state.layout.direction = 0;
    state.raster.leftMargin.reset();
    state.macros.overlay.reset();
    restoreDefaultMargins(machine);
    state.cursor.floating = true;
    state.cursor.position.x = 0;
    followFormChange(machine);
    afterLogicalPageChange(machine);
}

void feedNextPage(Machine& machine) {
    State& state = machine.state;
    Feed& feed = state.feed;
    if (feed.backSideLostTo && state.job.duplex != 0 && !feed.backSide)
        machine.reportAt(ProblemId::DuplexBroken, feed.backSideLostTo->offset, feed.backSideLostTo->length,
                         "{} comes between the two sides of sheet {}, so page {} starts a new sheet.",
                         feed.backSideLostTo->info().name, feed.sheet - 1, machine.recorder.count().page);
    const bool backSide = state.job.duplex != 0 && !feed.backSide;
    feed = {feed.sheet + (backSide ? 0 : 1), backSide};
    state.progress = {};
    afterPageFeed(machine);
    state.cursor.position.y = state.layout.homeY();
    state.cursor.floating = true;
}

void startSheetFor(Machine& machine, bool unchanged) {
    if (unchanged && machine.dialect().inkjet)
        machine.ejectIfMarked();
    else
        startNewSheet(machine);
}

void startNewSheet(Machine& machine) {
    machine.ejectIfMarked();
    Feed& feed = machine.state.feed;
    if (feed.backSide) {
        feed.backSide = false;
        feed.backSideLostTo = machine.command();
        ++feed.sheet;
    }
}

} // namespace pcl::pcl5
