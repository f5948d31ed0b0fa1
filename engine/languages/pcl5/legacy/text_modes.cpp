#include "engine/languages/pcl5/legacy/text_modes.h"

#include "engine/languages/pcl5/printer/job_control.h"
#include "engine/languages/pcl5/text/font_selection.h"

namespace pcl::pcl5 {
namespace {

/// The odd modes stretch the characters of the mode before. Double size is a font of half the normal pitch.
void pitchMode(Machine& machine, const Command& command) {
    const int mode = command.whole();
    const double pitch = mode < 2 ? 10 : mode < 4 ? 16.67 : mode == 4 ? 12 : 5;
    for (const std::size_t slot : {primaryFont, secondaryFont}) {
        changeRequest(machine.state, slot).pitch = pitch;
        machine.state.text.slots[slot].doubleWide = mode % 2 == 1;
    }
}

void textPrintMode(Machine& machine, const Command& command) {
    if (command.whole() == 5 || command.whole() == 6)
        machine.state.legacy.textScale = command.whole() == 6;
    else
        keepOption(machine, command);
}

void justification(Machine& machine, const Command& command) {
    machine.state.legacy.alignment = static_cast<Alignment>(command.whole());
}

void eighthBitSelection(Machine& machine, const Command& command) {
    machine.state.legacy.eighthBitShifts = command.whole() == 1;
}

void symbolSetDefault(Machine& machine, const Command& command) {
    machine.state.legacy.missingSymbolSet = static_cast<MissingSymbolSet>(command.whole());
}

void fontPlacement(Machine& machine, const Command& command) {
    machine.state.text.slots[slotOf(command)].placement = command.whole();
}

void underlineMode(Machine& machine, const Command& command) {
    machine.state.legacy.underlineEndsWithLine = command.whole() == 0;
}

void shiftMode(Machine& machine, const Command& command) {
    machine.state.legacy.shiftEndsWithLine = command.whole() == 0;
}

void textColour(Machine& machine, const Command& command) {
    machine.state.legacy.textColour = primaryMix(command.count());
}

} // namespace

Bindings textModeBindings() {
    return {
        {Op::PitchMode, pitchMode},
        {Op::TextPrintMode, textPrintMode},
        {Op::Justification, justification},
        {Op::EighthBitSelection, eighthBitSelection},
        {Op::SymbolSetDefault, symbolSetDefault},
        {Op::PrimaryPlacement, fontPlacement},
        {Op::SecondaryPlacement, fontPlacement},
        {Op::PrimaryQuality, keepOption},
        {Op::SecondaryQuality, keepOption},
        {Op::UnderlineMode, underlineMode},
        {Op::ShiftMode, shiftMode},
        {Op::TextColour, textColour},
    };
}

} // namespace pcl::pcl5
