#pragma once

#include "engine/interpret/machine.h"

namespace pcl {

Bindings printModelBindings();

/// The print model for text and raster: with the current pattern and foreground colour.
Paint currentPaint(const State& state);

/// Deletes the temporary patterns and turns the clip mask off.
void resetPatterns(Machine& machine);

} // namespace pcl
