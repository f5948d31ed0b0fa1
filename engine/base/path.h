#pragma once

#include "engine/base/geometry.h"

#include <cstdint>
#include <span>
#include <vector>

namespace pcl {

/// The points of a path from one Move to the next.
struct Subpath {
    std::span<const Point> points;
    bool closed = false;
};

/// Lines and cubic curves. Move and Line take one point each, Curve three, Close none. It starts with a Move.
struct Path {
    enum class Verb : std::uint8_t { Move, Line, Curve, Close };

    std::vector<Verb> verbs;
    std::vector<Point> points;

    bool empty() const { return verbs.empty(); }
    void moveTo(Point to) {
        verbs.push_back(Verb::Move);
        points.push_back(to);
    }
    void lineTo(Point to) {
        verbs.push_back(Verb::Line);
        points.push_back(to);
    }
    void curveTo(Point first, Point second, Point to) {
        verbs.push_back(Verb::Curve);
        points.insert(points.end(), {first, second, to});
    }
    void close() { verbs.push_back(Verb::Close); }

    /// Holds every point, control points too.
    Box bounds() const;
    /// With lines for its curves.
    Path flattened(double tolerance) const;

    /// For a path without curves.
    template <typename Visit>
    void forEachSubpath(Visit visit) const {
        const Point* first = points.data();
        for (auto verb = verbs.begin(); verb != verbs.end();) {
            const auto next = std::find(verb + 1, verbs.end(), Verb::Move);
            const bool closed = next[-1] == Verb::Close;
            const Point* end = first + (next - verb) - (closed ? 1 : 0);
            visit(Subpath{{first, end}, closed});
            first = end;
            verb = next;
        }
    }
};

/// Adds a cubic curve from the last point, as lines that stray from it by no more than `tolerance`.
void addCurve(std::vector<Point>& points, Point first, Point second, Point to, double tolerance);

} // namespace pcl
