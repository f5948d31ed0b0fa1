#include "engine/languages/pcl5/printer/cursor.h"

#include "engine/languages/pcl5/text/text.h"

namespace pcl::pcl5 {
namespace {

/// Sums of fractional line heights must not tip a line over the edge that it touches.
constexpr double cursorSlack = 0.01;

/// The cursor stops at the edge of the logical page, which is most often reached by counting in another unit.
void noteOvershoot(Machine& machine, const Command& command, double wanted, double edge) {
    if (wanted < edge + inch / 10)
        return;
    machine.recorder.note([&] {
        return Reason{.topic = Topic::Position,
                      .message = fmt::format("{} moves to {:.1f} inches, but the logical page ends at {:.1f}.",
                                             sequenceText(command, machine.job), wanted / inch, edge / inch),
                      .setting = command.group() == 'p' ? "Cursor: Unit" : "Page: Orientation"};
    });
}

void moveAcross(Machine& machine, const Command& command, double distance) {
    const Point from = machine.state.cursor.position;
    if (machine.page() != nullptr)
        noteOvershoot(machine, command, (command.hasSign ? from.x : 0) + distance, machine.state.logicalSize().x);
    moveCursor(machine, {(command.hasSign ? from.x : 0) + distance, from.y});
}

void moveDown(Machine& machine, const Command& command, double distance) {
    const Point from = machine.state.cursor.position;
    const double y = (command.hasSign ? from.y : machine.state.layout.topMargin) + distance;
    if (machine.page() != nullptr)
        noteOvershoot(machine, command, y, machine.state.logicalSize().y);
    moveCursor(machine, {from.x, y});
}

void moveToColumn(Machine& machine, const Command& command) {
    moveAcross(machine, command, command.value * currentHmi(machine));
}

/// Unlike other moves, a relative one in rows goes on to the next page.
void moveToRow(Machine& machine, const Command& command) {
    const State& state = machine.state;
    const double y =
        (command.hasSign ? state.cursor.position.y : state.layout.homeY()) + command.value * lineHeight(state);
    const double beyond = y - state.logicalSize().y;
    const bool ejects = command.hasSign && beyond > cursorSlack;
    if (ejects)
        machine.ejectPage();
    moveCursor(machine, {state.cursor.position.x, ejects ? beyond : y});
}

void moveXDecipoints(Machine& machine, const Command& command) {
    moveAcross(machine, command, command.value * decipoint);
}

void moveYDecipoints(Machine& machine, const Command& command) {
    moveDown(machine, command, command.value * decipoint);
}

void moveX(Machine& machine, const Command& command) {
    moveAcross(machine, command, command.value * machine.state.layout.unit);
}

void moveY(Machine& machine, const Command& command) {
    moveDown(machine, command, command.value * machine.state.layout.unit);
}

void cursorStack(Machine& machine, const Command& command) {
    constexpr std::size_t stackDepth = 20;
    State& state = machine.state;
    std::vector<Point>& stack = state.cursor.stack;
    if (command.whole() == 0 && stack.size() < stackDepth) {
        stack.push_back(state.cursorOnSheet());
    } else if (command.whole() == 1 && !stack.empty()) {
        moveCursor(machine, state.logicalFrame().fromSheet(stack.back()));
        stack.pop_back();
    } else {
        machine.ignore();
    }
}

} // namespace

Bindings cursorBindings() {
    return {
        {Op::MoveToColumn, moveToColumn},       {Op::MoveToRow, moveToRow}, {Op::MoveXDecipoints, moveXDecipoints},
        {Op::MoveYDecipoints, moveYDecipoints}, {Op::MoveX, moveX},         {Op::MoveY, moveY},
        {Op::CursorStack, cursorStack},
    };
}

void moveCursor(Machine& machine, Point to) {
    const Point size = machine.state.logicalSize();
    to = {std::clamp(to.x, 0.0, size.x), std::clamp(to.y, 0.0, size.y)};
    beforeCursorMove(machine, to);
    machine.state.cursor.position = to;
    machine.state.cursor.floating = false;
}

void feedDown(Machine& machine, double distance) {
    State& state = machine.state;
    const Layout& layout = state.layout;
    const double y = state.cursor.position.y + distance;
    if (y <= (layout.perforationSkip ? layout.topMargin + layout.textLength : state.logicalSize().y) + cursorSlack) {
        moveCursor(machine, {state.cursor.position.x, y});
        return;
    }
    machine.ejectPage();
    if (!layout.perforationSkip && !state.legacy.textScale)
        moveCursor(machine, {state.cursor.position.x, layout.homeY() - layout.topMargin});
}

} // namespace pcl::pcl5
