#pragma once

#include "engine/base/affine.h"

#include <optional>

namespace pcl::pcl5::hpgl {

using Points = std::vector<Point>;

/// A line of one point is a dot.
struct Polyline {
    Points points;
    bool closed = false;

    std::size_t segments() const { return points.size() - (closed || points.empty() ? 0 : 1); }
    Point after(std::size_t index) const { return points[(index + 1) % points.size()]; }
};

using Figure = std::vector<Polyline>;

std::size_t pointCount(const Figure& figure);

/// The ends of the chords of an arc about `centre`, without `from` itself. Angles are in degrees.
Points arcPoints(Point centre, Point from, double sweep, double chordAngle);

/// The path must have no curves.
Figure figureOf(const Path& path);

/// A stretch of a segment, as shares of its length.
struct Stretch {
    double from = 0;
    double to = 1;
};

std::optional<Stretch> stretchInside(Point from, Point to, const Box& box);

/// The parts of the lines that lie in the box.
Figure linesInside(Figure lines, const Box& box);

/// The outline of what lies on the side of a straight cut where `dot(point, outward)` is at most `limit`.
Points cutAt(const Points& outline, Point outward, double limit);

/// Outlines that enclose, by either fill rule, what those of `area` do within the box.
Figure areaInside(Figure area, const Box& box);

} // namespace pcl::pcl5::hpgl
