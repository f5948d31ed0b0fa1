#pragma once

#include "engine/base/geometry.h"

#include <cstdint>
#include <vector>

namespace pcl {

/// Lines and cubic curves. Move and Line take one point each, Curve three, Close none.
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
    Box bounds() const {
        Box box = points.empty() ? Box{} : boxBetween(points.front(), points.front());
        for (const Point point : points)
            box = {std::min(box.left, point.x), std::min(box.top, point.y), std::max(box.right, point.x),
                   std::max(box.bottom, point.y)};
        return box;
    }
};

} // namespace pcl
