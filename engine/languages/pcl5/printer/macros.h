#pragma once

#include "engine/languages/pcl5/printer/machine.h"

namespace pcl::pcl5 {

Bindings macroBindings();

bool endsMacroDefinition(const Command& command);

/// Reports and drops a definition that is still open.
void abandonMacroDefinition(Machine& machine);

/// Deletes the temporary macros and turns the overlay off.
void resetMacros(Machine& machine);

/// Inside a macro, counts the points or bars that a short command stands for as so many more bytes of expansion.
void chargeMacro(Machine& machine, std::size_t pieces);

void runOverlay(Machine& machine);

} // namespace pcl::pcl5
