#pragma once

#include "engine/interpret/machine.h"

namespace pcl {

/// Pitch modes, alignment, text colour and the other old ways to set text.
Bindings textModeBindings();

} // namespace pcl
