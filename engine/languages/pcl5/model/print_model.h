#pragma once

#include "engine/languages/pcl5/printer/machine.h"

namespace pcl::pcl5 {

Bindings printModelBindings();

/// The print model for text and raster: with the current pattern and foreground colour.
Paint currentPaint(const State& state);

/// Deletes the temporary patterns and turns the clip mask off.
void resetPatterns(Machine& machine);

} // namespace pcl::pcl5
