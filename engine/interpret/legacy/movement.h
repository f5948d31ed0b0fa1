#pragma once

#include "engine/interpret/machine.h"

namespace pcl {

/// Tab stops, margins at the cursor, the half line feed and vertical forms control.
Bindings movementBindings();

} // namespace pcl
