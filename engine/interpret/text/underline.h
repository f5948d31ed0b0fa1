#pragma once

#include "engine/interpret/machine.h"

namespace pcl {

/// The print model for characters and their underlines.
Paint textPaint(const State& state);

/// Underlines from the cursor to `x`, if underlining is on and that is to its right.
void underlineTo(Machine& machine, double x);

} // namespace pcl
