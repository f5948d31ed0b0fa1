#pragma once

#include "engine/languages/pcl5/hpgl/plot.h"

namespace pcl::pcl5::hpgl {

void clear(PolygonBuffer& polygon);

/// Adds a point of the pen's way to the polygon that is being recorded.
void recordVertex(Plot& plot, const Point& at, bool penDown);

/// Returns the pen to the start of the open subpolygon, if there is one.
void closeSubpolygon(Plot& plot);

/// Adds a closed outline as a subpolygon of its own.
void recordOutline(Plot& plot, const Points& outline);

/// Each subpolygon through all of its points, whether the pen was up or down.
Figure areaOf(const PolygonBuffer& polygon);

/// The edges that were made with the pen down.
Figure edgesOf(const PolygonBuffer& polygon);

} // namespace pcl::pcl5::hpgl
