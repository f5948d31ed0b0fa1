#pragma once

#include "engine/languages/pcl5/hpgl/figures/figure.h"
#include "engine/languages/pcl5/hpgl/plotter.h"

namespace pcl::pcl5::hpgl {

/// A piece of a broken line. One of no length still has a direction, which its ends need.
struct Dash {
    Polyline line;
    Point direction{1, 0};
};

/// A line type at its size on the sheet.
class DashPattern {
public:
    /// `length` is that of the whole pattern.
    DashPattern(const LineType& type, double length);

    bool solid() const { return parts_.empty() && !dotsAtPoints_; }
    bool isFinerThan(double length) const { return !parts_.empty() && length_ < length; }

    /// The share of the pattern that is used up after `distance` more.
    double phaseAfter(double phase, double distance) const;

    /// About how many dashes `cut` would give. It takes no longer for more of them.
    double countIn(const Polyline& line, const Box& visible) const;

    /// Adds the dashes that lie in the box.
    void cut(const Polyline& line, double phase, const Box& visible, std::vector<Dash>& dashes) const;

private:
    double periodOn(double segmentLength) const;
    bool cutSegment(Point from, Point to, double phase, bool inDash, const Box& visible,
                    std::vector<Dash>& dashes) const;

    std::vector<Stretch> parts_; ///< Where the pen is down.
    double length_;
    bool adaptive_;
    bool dotsAtPoints_;
};

} // namespace pcl::pcl5::hpgl
