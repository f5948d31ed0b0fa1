#pragma once

#include "engine/languages/pcl5/printer/machine.h"

namespace pcl::pcl5 {

Bindings rasterBindings();

/// Reports that the current command is locked out `when`, by the command at `cause`.
void reportLockOut(Machine& machine, std::string_view when, Offset cause);

} // namespace pcl::pcl5
