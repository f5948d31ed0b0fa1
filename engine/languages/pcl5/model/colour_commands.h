#pragma once

#include "engine/languages/pcl5/printer/machine.h"

namespace pcl::pcl5 {

Bindings colourBindings();

} // namespace pcl::pcl5
