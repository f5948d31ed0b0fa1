#pragma once

#include "engine/languages/pcl5/hpgl/figures/figure.h"

namespace pcl::pcl5::hpgl {

/// Parallel lines, of which one goes through `anchor`.
struct Hatching {
    Point anchor;
    Point direction; ///< Of length 1.
    double spacing = 1;

    /// Which line a point lies on, counted from the anchor's.
    double lineAt(Point point) const { return dot(point - anchor, normalOf(direction)) / spacing; }

    /// How often the lines cross the outlines. It takes no longer for more of them.
    double crossings(const Figure& area) const;

    /// The pieces of the lines that lie in the area.
    Figure linesIn(const Figure& area, bool evenOdd) const;

    /// The first and the last of the lines that can touch the area.
    Stretch rangeOver(const Figure& area) const;

    /// The parts of the area that lines of that width cover, to be filled by the area's rule.
    Figure stripesIn(const Figure& area, double width) const;
};

} // namespace pcl::pcl5::hpgl
