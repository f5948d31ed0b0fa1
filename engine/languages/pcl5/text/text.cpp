#include "engine/languages/pcl5/text/text.h"

#include "engine/languages/pcl5/printer/bindings.h"
#include "engine/languages/pcl5/text/control_codes.h"
#include "engine/languages/pcl5/text/font_download.h"
#include "engine/languages/pcl5/text/font_selection.h"
#include "engine/languages/pcl5/text/printing.h"
#include "engine/languages/pcl5/text/underline.h"

namespace pcl::pcl5 {

Bindings textBindings() {
    return joinedBindings({printingBindings(), controlCodeBindings(), fontSelectionBindings(), fontDownloadBindings()});
}

void restoreDefaultText(Machine& machine) {
    const JobTicket& pjl = *machine.state.pjl;
    const FontSlot initial{defaultFontRequest(pjl)};
    machine.state.text = {.slots = {initial, initial}};
    machine.state.text.lineTermination = std::clamp(floorToInt(pjl.number("LINETERMINATION").value_or(0)), 0, 3);
}

void resetFonts(Machine& machine) {
    machine.state.fontStore.fonts.removeTemporary();
    machine.state.fontStore.symbolSets.removeTemporary();
}

void afterEnvironmentRestored(Machine& machine) {
    refreshFonts(machine.state);
}

double currentHmi(Machine& machine) {
    return hmiOf(machine.state, machine.state.text.active);
}

/// Text scale fits the lines of a whole page into the part of it that takes text.
double lineHeight(const State& state) {
    const Layout& layout = state.layout;
    if (!state.legacy.textScale)
        return layout.vmi;
    const double length = state.logicalSize().y;
    return layout.vmi * (layout.perforationSkip ? layout.textLength : length - layout.topMargin) / length;
}

void beforeCursorMove(Machine& machine, Point to) {
    State& state = machine.state;
    state.text.overstrikes = false;
    if (state.text.underline && to.y == state.cursor.position.y)
        underlineTo(machine, to.x);
    if (machine.line.leftBy(to.y, state.layout.vmi))
        machine.line.finish(machine.page());
}

} // namespace pcl::pcl5
