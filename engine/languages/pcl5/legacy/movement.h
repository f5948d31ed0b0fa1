#pragma once

#include "engine/languages/pcl5/printer/machine.h"

namespace pcl::pcl5 {

/// Tab stops, margins at the cursor, the half line feed and vertical forms control.
Bindings movementBindings();

} // namespace pcl::pcl5
