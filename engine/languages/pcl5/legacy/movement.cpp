#include "engine/languages/pcl5/legacy/movement.h"

#include "engine/base/text.h"
#include "engine/languages/pcl5/printer/cursor.h"
#include "engine/languages/pcl5/printer/page_control.h"
#include "engine/languages/pcl5/text/control_codes.h"
#include "engine/languages/pcl5/text/text.h"

namespace pcl::pcl5 {
namespace {

/// Lines of fractional height must not fall short of the count that they were made from.
constexpr double lineSlack = 0.001;

int linesIn(const State& state, double length) {
    return lineHeight(state) > 0 ? floorToInt(length / lineHeight(state) + lineSlack) : 0;
}

/// Line 0 is the top of the form.
int currentLine(const State& state) {
    return linesIn(state, state.cursor.position.y - state.layout.homeY());
}

int pageLines(const State& state) {
    return linesIn(state, state.logicalSize().y);
}

/// Lines count from the top margin, so the last ones of a form lie at the head of the next sheet.
void moveToLine(Machine& machine, int line) {
    const State& state = machine.state;
    double y = state.layout.homeY() + line * lineHeight(state);
    if (y > state.logicalSize().y) {
        y -= state.logicalSize().y;
        machine.ejectPage();
    }
    moveCursor(machine, {state.cursor.position.x, y});
}

void changeTabHere(Machine& machine, const Command& command) {
    if (const double hmi = currentHmi(machine); hmi > 0)
        machine.state.legacy.tabs.edit().set(machine.state.cursor.position.x / hmi, command.op == Op::SetTabHere);
}

void changeTab(Machine& machine, const Command& command) {
    if (command.value < 0 || command.whole() * currentHmi(machine) > machine.state.logicalSize().x)
        machine.rejectValue();
    else
        machine.state.legacy.tabs.edit().set(command.whole(), command.op == Op::SetTab);
}

void clearAllTabs(Machine& machine, const Command& /*command*/) {
    machine.state.legacy.tabs.edit().clearAll();
}

void escapeTab(Machine& machine, const Command& /*command*/) {
    moveToNextTab(machine);
}

void leftMarginHere(Machine& machine, const Command& /*command*/) {
    State& state = machine.state;
    if (state.cursor.position.x < state.layout.rightMargin)
        state.layout.leftMargin = state.cursor.position.x;
    else
        machine.ignore();
}

/// As with `Esc&a#M`, the column at the cursor is the last one that prints.
void rightMarginHere(Machine& machine, const Command& /*command*/) {
    State& state = machine.state;
    const double margin = std::min(state.cursor.position.x + currentHmi(machine), state.logicalSize().x);
    if (margin > state.layout.leftMargin)
        state.layout.rightMargin = margin;
    else
        machine.ignore();
}

void halfLineFeed(Machine& machine, const Command& /*command*/) {
    feedDown(machine, lineHeight(machine.state) / 2);
}

void changeVerticalTab(Machine& machine, int line, bool isStop) {
    constexpr int mostLines = 1024;
    if (line < 0 || line >= std::min(pageLines(machine.state), mostLines))
        machine.rejectValue();
    else if (!isStop)
        machine.state.legacy.verticalTabs.edit().erase(line);
    else if (line > 0)
        machine.state.legacy.verticalTabs.edit().insert(line);
}

void verticalTabAtLine(Machine& machine, const Command& command) {
    changeVerticalTab(machine, command.whole(), command.op == Op::SetVerticalTab);
}

void verticalTabControl(Machine& machine, const Command& command) {
    if (command.whole() == 3)
        machine.state.legacy.verticalTabs = {};
    else
        changeVerticalTab(machine, std::max(currentLine(machine.state), 0), command.whole() == 1);
}

void verticalTab(Machine& machine) {
    const State& state = machine.state;
    const int line = currentLine(state);
    const auto stop = state.legacy.verticalTabs->upper_bound(line);
    endPrintLine(machine);
    if (line < 0)
        moveToLine(machine, 0);
    else if (stop != state.legacy.verticalTabs->end() && *stop < pageLines(state))
        moveToLine(machine, *stop);
    else
        machine.ejectPage();
}

void vfcMove(Machine& machine, const Command& command) {
    const State& state = machine.state;
    const int channel = command.count();
    const int line = currentLine(state);
    if (channel > VfcTable::channels) {
        startNewLine(machine);
        return;
    }
    const bool atTopOfForm = line < 0 || (line == 0 && state.cursor.position.x <= state.layout.leftMargin);
    const VfcTable table = state.legacy.vfc
                               ? *state.legacy.vfc
                               : VfcTable::standard(pageLines(state), linesIn(state, state.layout.textLength));
    returnCarriage(machine);
    std::optional<int> stop = channel == 0 && atTopOfForm ? 0 : table.stopFrom(channel, line + 1);
    if (!stop) {
        machine.ejectPage();
        stop = table.stopFrom(channel, 0);
    }
    if (stop)
        moveToLine(machine, *stop);
}

void defineVfcTable(Machine& machine, const Command& command) {
    State& state = machine.state;
    const Bytes data = machine.data(command);
    const auto discard = [&](const std::string& reason) {
        machine.reject(ProblemId::VfcInvalid, {"The table", reason});
    };
    if (data.empty()) {
        restoreDefaultForm(machine);
    } else if (data.size() % 2 != 0) {
        discard("has an odd number of bytes");
    } else if (state.layout.vmi == 0) {
        discard("needs a line spacing other than 0");
    } else if (data.size() / 2 > static_cast<std::size_t>(pageLines(state))) {
        discard(fmt::format("has {}, and the page {}", counted(data.size() / 2, "line"), pageLines(state)));
    } else {
        constexpr int bottomOfForm = 2;
        state.legacy.vfc = std::make_shared<VfcTable>(VfcTable::downloaded(data));
        const double toPageEnd = state.logicalSize().y - state.layout.topMargin;
        const std::optional<int> last = state.legacy.vfc->stopFrom(bottomOfForm, 0);
        state.layout.textLength = last ? std::min((*last + 1) * state.layout.vmi, toPageEnd) : toPageEnd;
    }
}

} // namespace

Bindings movementBindings() {
    return {
        {Op::SetTabHere, changeTabHere},
        {Op::ClearTabHere, changeTabHere},
        {Op::SetTab, changeTab},
        {Op::ClearTab, changeTab},
        {Op::ClearAllTabs, clearAllTabs},
        {Op::EscapeTab, escapeTab},
        {Op::LargeTab, escapeTab},
        {Op::LeftMarginHere, leftMarginHere},
        {Op::RightMarginHere, rightMarginHere},
        {Op::HalfLineFeed, halfLineFeed},
        {Op::SetVerticalTab, verticalTabAtLine},
        {Op::ClearVerticalTab, verticalTabAtLine},
        {Op::VerticalTabControl, verticalTabControl},
        {Op::VerticalTab, asControlCode<verticalTab>},
        {Op::VfcMove, vfcMove},
        {Op::VfcTable, defineVfcTable},
    };
}

} // namespace pcl::pcl5
