#pragma once

#include "engine/languages/pcl5/printer/state.h"

namespace pcl::pcl5 {

/// The printer's state in groups, each a field with children. Names are the same at every step, so that two
/// descriptions can be compared field by field.
Fields describeState(const State& state);

/// "256 colours, indexed by pixel".
std::string paletteSummary(const Palette& palette);

} // namespace pcl::pcl5
