#pragma once

#include "engine/base/path.h"

#include <limits>

namespace pcl {

/// As much of a path as bears on some rows of pixels, in pixels. What is left out would draw nothing in those rows.
class PathSlice {
public:
    /// `scale` is pixels to the unit of the path, which has no curves.
    PathSlice(const Path& path, double scale, int top, int bottom)
        : path_(path), scale_(scale), top_(top), bottom_(bottom) {}

    /// Outlines that enclose the same in these rows.
    Path outlines();
    /// The stretches that come within `reach` pixels of the rows, as open lines of at most `mostPoints`. Each starts
    /// with the last segment of the one before, so that no join is lost.
    Path lines(double reach, std::size_t mostPoints);

    /// The columns in which what these two have given can draw.
    Area area() const;

private:
    Point inPixels(Point point) const;
    bool touches(Point from, Point to, double reach);

    const Path& path_;
    double scale_;
    int top_;
    int bottom_;
    double left_ = std::numeric_limits<double>::max();
    double right_ = std::numeric_limits<double>::lowest();
};

/// cairo keeps 24 bits for a coordinate, and strokes need some room on top.
constexpr double farthestPixel = 1 << 21;

} // namespace pcl
