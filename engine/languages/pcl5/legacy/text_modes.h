#pragma once

#include "engine/languages/pcl5/printer/machine.h"

namespace pcl::pcl5 {

/// Pitch modes, alignment, text colour and the other old ways to set text.
Bindings textModeBindings();

} // namespace pcl::pcl5
