#pragma once

#include "engine/languages/pcl5/text/printing.h"

namespace pcl::pcl5 {

Bindings controlCodeBindings();

/// The handler of a control code, whose byte may instead be half of a two-byte character.
template <void (*Act)(Machine&)>
void asControlCode(Machine& machine, const Command& command) {
    if (machine.state.text.reader.awaitsAnyByte()) {
        printText(machine, command);
        return;
    }
    machine.state.text.reader.dropUnfinished();
    Act(machine);
}

/// Settles the line's marks, and turns off what lasts for one line only.
void endPrintLine(Machine& machine);

void returnCarriage(Machine& machine);

/// CR and LF.
void startNewLine(Machine& machine);

/// Moves to the next horizontal tab stop, if there is one.
void moveToNextTab(Machine& machine);

} // namespace pcl::pcl5
