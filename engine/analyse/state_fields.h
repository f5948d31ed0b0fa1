#pragma once

#include "engine/interpret/page.h"

namespace pcl {

/// The printer's state in groups, each a field with children. Names are the same at every step, so that two
/// descriptions can be compared field by field.
Fields describeState(const State& state);

/// "#FF8000".
std::string colourText(Rgb colour);

/// "256 colours, indexed by pixel".
std::string paletteSummary(const Palette& palette);

} // namespace pcl
