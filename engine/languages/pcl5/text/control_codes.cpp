#include "engine/languages/pcl5/text/control_codes.h"

#include "engine/languages/pcl5/printer/cursor.h"
#include "engine/languages/pcl5/text/font_selection.h"
#include "engine/languages/pcl5/text/text.h"

namespace pcl::pcl5 {
namespace {

// The bits of `Esc&k#G`.
constexpr int returnAddsFeed = 1;
constexpr int feedAddsReturn = 2;

void feedLine(Machine& machine) {
    endPrintLine(machine);
    feedDown(machine, lineHeight(machine.state));
}

void carriageReturn(Machine& machine) {
    returnCarriage(machine);
    if ((machine.state.text.lineTermination & returnAddsFeed) != 0)
        feedLine(machine);
}

void lineFeed(Machine& machine) {
    if ((machine.state.text.lineTermination & feedAddsReturn) != 0)
        returnCarriage(machine);
    feedLine(machine);
}

void formFeed(Machine& machine) {
    if ((machine.state.text.lineTermination & feedAddsReturn) != 0)
        returnCarriage(machine);
    endPrintLine(machine);
    machine.ejectPage();
}

void backspace(Machine& machine) {
    State& state = machine.state;
    const Point from = state.cursor.position;
    const bool byLastCharacter = fontOf(state, state.text.active).proportional() && state.text.lastAdvance > 0;
    const double width = byLastCharacter ? state.text.lastAdvance : currentHmi(machine);
    const double stop = from.x >= state.layout.leftMargin ? state.layout.leftMargin : 0;
    moveCursor(machine, {std::max(from.x - width, stop), from.y});
    state.text.overstrikes = byLastCharacter && from.x > stop;
}

void shiftOut(Machine& machine) {
    activateFont(machine.state, secondaryFont);
}

void shiftIn(Machine& machine) {
    activateFont(machine.state, primaryFont);
}

} // namespace

Bindings controlCodeBindings() {
    return {
        {Op::Backspace, asControlCode<backspace>},
        {Op::Tab, asControlCode<moveToNextTab>},
        {Op::LineFeed, asControlCode<lineFeed>},
        {Op::FormFeed, asControlCode<formFeed>},
        {Op::CarriageReturn, asControlCode<carriageReturn>},
        {Op::ShiftOut, asControlCode<shiftOut>},
        {Op::ShiftIn, asControlCode<shiftIn>},
    };
}

void endPrintLine(Machine& machine) {
    State& state = machine.state;
    machine.line.finish(machine.page());
    if (state.legacy.underlineEndsWithLine)
        state.text.underline.reset();
    if (state.legacy.shiftEndsWithLine && state.text.active != primaryFont)
        activateFont(state, primaryFont);
}

void returnCarriage(Machine& machine) {
    endPrintLine(machine);
    moveCursor(machine, {machine.state.layout.leftMargin, machine.state.cursor.position.y});
}

void startNewLine(Machine& machine) {
    returnCarriage(machine);
    feedLine(machine);
}

void moveToNextTab(Machine& machine) {
    const double hmi = currentHmi(machine);
    const Layout& layout = machine.state.layout;
    const Point from = machine.state.cursor.position;
    if (hmi <= 0)
        return;
    if (const auto column = machine.state.legacy.tabs->after(from.x / hmi, layout.leftMargin / hmi))
        moveCursor(machine,
                   {std::min(*column * hmi, from.x <= layout.rightMargin ? layout.rightMargin : HUGE_VAL), from.y});
}

} // namespace pcl::pcl5
