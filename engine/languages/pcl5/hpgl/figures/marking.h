#pragma once

#include "engine/languages/pcl5/hpgl/figures/dashes.h"
#include "engine/languages/pcl5/hpgl/plot.h"

/// Turns figures on the sheet into marks.
namespace pcl::pcl5::hpgl {

/// Notes that the instruction draws. True when marks are to be built for it, which takes so many points of work.
bool mayDraw(const Plot& plot, double points);

struct Nib {
    double width = 0;
    LineShape shape;
    Paint paint;

    /// The part of the sheet in which a line can bear on the window.
    Box reachAround(const Box& window) const;
};

/// Which ends of the whole line meet another instruction's line, and so get no cap.
struct Joints {
    bool atStart = false;
    bool atEnd = false;
};

void markDashes(const Plot& plot, std::vector<Dash> dashes, const Nib& nib, Joints joints = {});
void markLines(const Plot& plot, Figure lines, const Nib& nib, Joints joints = {});

/// How an outline becomes pixels.
struct FillRule {
    bool evenOdd = false;
    bool gridCentred = true; ///< Pixel placement bears only on polygons, and not on characters or lines.
};

void markArea(const Plot& plot, Figure area, FillRule rule, const Paint& paint);

} // namespace pcl::pcl5::hpgl
