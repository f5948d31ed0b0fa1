#pragma once

#include "engine/base/path.h"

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

inline double dot(Point a, Point b) {
    return a.x * b.x + a.y * b.y;
}
/// A quarter turn from X towards Y.
inline Point normalOf(Point vector) {
    return {-vector.y, vector.x};
}
/// Along X for a vector of no length.
Point unitOf(Point vector);
Point unitAt(double degrees);
double degreesOf(Point vector);

/// Takes a point to `origin`, plus so much of each axis.
struct Affine {
    Point origin;
    Point xAxis{1, 0};
    Point yAxis{0, 1};

    Point vector(Point of) const { return xAxis * of.x + yAxis * of.y; }
    Point operator()(Point point) const { return origin + vector(point); }
    Figure operator()(Figure figure) const;
    /// The point that is taken to `image`.
    Point source(Point image) const;
};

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
