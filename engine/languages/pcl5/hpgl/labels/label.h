#pragma once

#include "engine/languages/pcl5/hpgl/plot.h"

namespace pcl::pcl5::hpgl {

/// Draws the text of a label at the pen, and moves the pen on.
void drawLabel(Plot& plot, Bytes text);

/// Moves the pen by so many spaces along the text path, and lines against the line feed.
void moveByCells(Plot& plot, double spaces, double lines);

/// Draws the character of symbol mode with its middle on each of the points.
void drawSymbols(const Plot& plot, const Points& points);

} // namespace pcl::pcl5::hpgl
