#pragma once

#include "engine/base/path.h"

namespace pcl {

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
    Path operator()(Path path) const;
    /// For lines that each have `points`.
    template <typename Line>
    std::vector<Line> operator()(std::vector<Line> lines) const {
        for (Line& line : lines)
            for (Point& point : line.points)
                point = (*this)(point);
        return lines;
    }
    /// The map that applies `inner` first, and then this one.
    Affine after(const Affine& inner) const {
        return {(*this)(inner.origin), vector(inner.xAxis), vector(inner.yAxis)};
    }
    /// Holds the image of the box.
    Box around(const Box& box) const;
    /// The point that is taken to `image`.
    Point source(Point image) const;
    /// The quarter turns, counter-clockwise on paper, that come nearest to the direction of its X axis.
    int nearestTurns() const;
    /// Whether it takes upright boxes to upright boxes, and does not mirror them.
    bool keepsBoxes() const;

    bool operator==(const Affine&) const = default;

    static Affine scaling(Point factors) { return {{}, {factors.x, 0}, {0, factors.y}}; }
    /// From X towards Y. Quarter turns are exact.
    static Affine rotation(double degrees);
};

} // namespace pcl
