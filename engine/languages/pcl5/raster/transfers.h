#pragma once

#include "engine/languages/pcl5/printer/machine.h"

namespace pcl::pcl5 {

/// Acts on `Esc*b#V` and `Esc*b#W`, in any method.
void transferRaster(Machine& machine, const Command& command);

} // namespace pcl::pcl5
