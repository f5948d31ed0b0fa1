#pragma once

#include "engine/base/affine.h"
#include "engine/render/paths/scan_converter.h"

#include <optional>

namespace pcl {

// The geometry of a straight-edged stroke, in pixels and on the scan converter's grid. A stroke has two sides: its
// outline runs forward along side 0, and back along side 1.

inline double crossProduct(Point a, Point b) {
    return a.x * b.y - a.y * b.x;
}

/// To the nearest step of the grid. A sum as large as this one has no room for finer fractions.
inline Point onGrid(Point point) {
    constexpr double large = 0x1.8p52 / gridSteps;
    return {point.x + large - large, point.y + large - large};
}

inline int senseOf(std::size_t side) {
    return 1 - 2 * static_cast<int>(side);
}

struct Heading {
    Heading() = default;
    Heading(Point segment, double halfWidth) {
        const double length = lengthOf(segment);
        along = {segment.x / length, segment.y / length};
        aside = onGrid(normalOf(along) * halfWidth);
    }

    Point along; ///< Of length 1.
    Point aside; ///< From the line to its side 0.
};

/// Where two segments meet.
struct Corner {
    /// With a `mitreLimit` of 0, it is bevelled.
    Corner(Point at, const Heading& in, const Heading& out, double mitreLimit)
        : outer(crossProduct(in.along, out.along) > 0 ? 1 : 0), before(in.aside * senseOf(outer)),
          after(out.aside * senseOf(outer)) {
        if (before == after || mitreLimit * mitreLimit * (1 + dot(in.along, out.along)) < 2)
            return;
        const Point reach =
            before + in.along * (crossProduct(after - before, out.along) / crossProduct(in.along, out.along));
        // Sides that are nearly parallel may meet far off, since they start on the grid.
        if (crossProduct(before, reach) * crossProduct(after, reach) <= 0)
            tip = onGrid(at + reach);
    }

    std::size_t outer;        ///< The side that is on the outside of the bend.
    Point before;             ///< From the corner to where that side ends,
    Point after;              ///< and to where it starts again.
    std::optional<Point> tip; ///< Where the two meet, if the corner is mitred.
};

} // namespace pcl
