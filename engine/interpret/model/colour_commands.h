#pragma once

#include "engine/interpret/machine.h"

namespace pcl {

Bindings colourBindings();

} // namespace pcl
