#pragma once

#include "engine/languages/pcl5/printer/machine.h"

namespace pcl::pcl5 {

/// The print model for characters and their underlines.
Paint textPaint(const State& state);

/// Underlines from the cursor to `x`, if underlining is on and that is to its right.
void underlineTo(Machine& machine, double x);

} // namespace pcl::pcl5
