#pragma once

#include "engine/interpret/machine.h"

namespace pcl {

/// The commands that bring text, and those that decide how it is read and underlined.
Bindings printingBindings();

/// Prints the command's bytes as characters.
void printText(Machine& machine, const Command& command);

} // namespace pcl
