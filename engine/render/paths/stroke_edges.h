#pragma once

#include "engine/page/marks.h"
#include "engine/render/paths/scan_converter.h"

namespace pcl {

/// Whether a stroke has no round parts and no skew, so that its outline is a few straight edges for each segment.
bool isStraightEdged(const Stroke& stroke);

/// The square or triangular ends of the lines of a path, to be filled. They reach back into the line by `overlap`.
Path tipsOf(const Path& path, const Stroke& stroke, double overlap);

/// Draws open lines with a straight-edged stroke, without their tips. Their points are in pixels and on the grid, and
/// so is the stroke's width.
void strokeLines(std::span<const Subpath> lines, const Stroke& stroke, ScanConverter& converter);

/// Whether each segment between the points runs along an axis.
bool followsAxes(std::span<const Point> points);

} // namespace pcl
