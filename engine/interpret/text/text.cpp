#include "engine/interpret/text/text.h"

#include "engine/interpret/cursor.h"

namespace pcl {

Bindings textBindings() {
    return {
        {Op::Text,
         [](Machine& machine, const Command&) { machine.report(ProblemId::NotActedOn, "Text is not drawn."); }},
        {Op::FormFeed, [](Machine& machine, const Command&) { machine.ejectPage(); }},
        {Op::LineFeed, [](Machine& machine, const Command&) { feedDown(machine, machine.state.layout.vmi); }},
        {Op::CarriageReturn,
         [](Machine& machine, const Command&) {
             moveCursor(machine, {machine.state.layout.leftMargin, machine.state.cursor.position.y});
         }},
    };
}
void restoreDefaultText(Machine&) {}
void resetFonts(Machine&) {}
void afterEnvironmentRestored(Machine&) {}
double currentHmi(Machine& machine) {
    return machine.state.layout.hmi.value_or(inch / 10);
}
void beforeCursorMove(Machine&, Point) {}
void beforeEject(Machine&) {}
Fields describeText(const State&) {
    return {};
}
Fields textCommandFields(const Command&, Bytes) {
    return {};
}
std::vector<FontListing> listFonts(const State&) {
    return {};
}

} // namespace pcl
