#pragma once

#include "engine/languages/pcl5/hpgl/figures/figure.h"
#include "engine/languages/pcl5/hpgl/plotter.h"
#include "engine/languages/pcl5/printer/state.h"

namespace pcl::pcl5::hpgl {

/// The coordinate systems that follow from the page, the picture frame, `RO`, P1 and P2, and `SC`.
struct PlotSpace {
    explicit PlotSpace(const State& state);

    Box frame;      ///< The picture frame, on the logical page.
    int sheetTurns; ///< Of the X axis on the sheet.
    Point extent;   ///< The plot's size.
    Affine toSheet;
    Corners scalingPoints;
    Affine fromUser;
    Box window; ///< On the sheet: nothing is drawn outside it.

    /// A point in user units, kept within the range of a plotter.
    Point absolute(Point user) const;
    Point relative(Point from, Point userStep) const;
    /// A per cent of the distance from P1 to P2.
    double ofDiagonal(double percent) const { return lengthOf(scalingPoints.size()) * percent / 100; }
    /// So many per cent of the width and of the height between P1 and P2.
    Point ofSides(Point percent) const;
    /// The length on the sheet of a width or a spacing.
    double onSheet(double length) const;
};

/// The logical page in its orientation, which the print direction does not turn.
Frame pageFrame(const State& state);

/// Moves a point into the range of a plotter's coordinates.
Point withinRange(Point point);

} // namespace pcl::pcl5::hpgl
