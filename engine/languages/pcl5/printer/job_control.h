#pragma once

#include "engine/languages/pcl5/printer/machine.h"

namespace pcl::pcl5 {

Bindings jobBindings();

/// The handler of a command whose value only steers the mechanism.
void keepOption(Machine& machine, const Command& command);

/// Sets all that a reset sets, from the PJL settings where there are any. It ejects nothing.
void restoreDefaults(Machine& machine);

/// The part of that which an overlay starts from: all that a macro call would save.
void restoreDefaultEnvironment(Machine& machine);

} // namespace pcl::pcl5
