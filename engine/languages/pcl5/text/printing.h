#pragma once

#include "engine/languages/pcl5/printer/machine.h"

namespace pcl::pcl5 {

/// The commands that bring text, and those that decide how it is read and underlined.
Bindings printingBindings();

/// Prints the command's bytes as characters.
void printText(Machine& machine, const Command& command);

} // namespace pcl::pcl5
