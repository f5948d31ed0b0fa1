#pragma once

#include "engine/interpret/machine.h"

namespace pcl {

/// Acts on `Esc*b#V` and `Esc*b#W`, in any method.
void transferRaster(Machine& machine, const Command& command);

} // namespace pcl
