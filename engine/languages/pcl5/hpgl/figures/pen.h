#pragma once

#include "engine/languages/pcl5/hpgl/plot.h"

namespace pcl::pcl5::hpgl {

/// Takes the pen through the points. If it is down, it draws; in polygon mode, the points are recorded instead.
void travel(Plot& plot, const Points& way);

/// A pen that is lifted from where it came down leaves a dot.
void setPenDown(Plot& plot, bool down);

/// Puts the pen somewhere else without drawing.
void placePen(Pen& pen, Point position);

/// The points of an arc that is round in user units, about `centre` from `from`, without the latter. The chord angle
/// is the instruction's parameter of that index.
Points arcOf(const Plot& plot, Point centre, Point from, double sweep, std::size_t chordParameter);

} // namespace pcl::pcl5::hpgl
