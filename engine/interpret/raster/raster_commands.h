#pragma once

#include "engine/interpret/machine.h"

namespace pcl {

Bindings rasterBindings();

/// Reports that the current command is locked out `when`, by the command at `cause`.
void reportLockOut(Machine& machine, std::string_view when, Offset cause);

} // namespace pcl
