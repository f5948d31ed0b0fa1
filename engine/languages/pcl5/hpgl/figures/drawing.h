#pragma once

#include "engine/languages/pcl5/hpgl/figures/marking.h"

/// Draws figures in plotter units with the current pen, line type and fill type.
namespace pcl::pcl5::hpgl {

DashPattern currentDashes(const Plot& plot);

/// `phase` is where each line starts in the line pattern. Call it only when `mayDraw` has agreed.
void drawLines(const Plot& plot, Figure lines, double phase = 0, Joints joints = {});

/// Call it only when `mayDraw` has agreed.
void fillArea(const Plot& plot, Figure area, FillRule rule);

} // namespace pcl::pcl5::hpgl
