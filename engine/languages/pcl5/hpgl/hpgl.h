#pragma once

#include "engine/languages/pcl5/printer/machine.h"

namespace pcl::pcl5 {

Bindings plotBindings();

/// Sets `state.plot` as a reset does. Called after the logical page has been set.
void restoreDefaultPlot(Machine& machine);

/// Called when the paper or the orientation has changed, which gives a new picture frame.
void afterLogicalPageChange(Machine& machine);

/// Whether the polygon buffer is too large for each checkpoint to keep a copy of it.
bool holdsLargePolygon(const State& state);
/// Called when a page has been printed.
void afterPageFeed(Machine& machine);

/// Groups of settings for the State panel, each a field with children.
Fields describePlot(const State& state);

} // namespace pcl::pcl5
