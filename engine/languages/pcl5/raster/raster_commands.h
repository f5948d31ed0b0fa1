#pragma once

#include "engine/languages/pcl5/printer/machine.h"

namespace pcl::pcl5 {

Bindings rasterBindings();

/// Whether the current command, which raster mode locks, asks for what is so already. After a CRD, HPLIP repeats one of
/// its resolutions.
bool changesNothing(Machine& machine);

/// Reports that the current command is locked out `when`, by the command at `cause`.
void reportLockOut(Machine& machine, std::string_view when, Offset cause);

} // namespace pcl::pcl5
