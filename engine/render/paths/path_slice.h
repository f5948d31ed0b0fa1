#pragma once

#include "engine/base/path.h"

namespace pcl {

/// As much of a path as bears on some rows of pixels, in pixels and on the scan converter's grid. What is left out
/// would draw nothing in those rows. It keeps its memory from one cut to the next.
class PathSlice {
public:
    /// Empties it. `scale` is pixels to the unit of the paths, which have no curves.
    void start(double scale, int top, int bottom);

    /// Makes `outlines` enclose the same in these rows as the path does.
    void cutOutlines(const Path& path);
    /// Makes `lines` the stretches that come within `reach` pixels of the rows, as open lines of at most `mostPoints`.
    /// Each starts with the last segment of the one before, so that no join is lost.
    void cutLines(const Path& path, double reach, std::size_t mostPoints);

    std::span<const Subpath> outlines() const { return outlines_.subpaths; }
    std::span<const Subpath> lines() const { return lines_.subpaths; }
    /// The columns in which these two can draw.
    Area area() const;

private:
    struct Pieces {
        void clear();
        void moveTo(Point point);
        /// Makes `subpaths`, once the points have stopped moving in memory.
        void finish();

        std::vector<Point> points;
        std::vector<std::size_t> starts;
        std::vector<Subpath> subpaths;
    };

    bool comesNear(Point from, Point to, double reach) const;
    void widen(Point from, Point to, double reach);

    double scale_ = 1;
    int top_ = 0;
    int bottom_ = 0;
    double left_ = 0;
    double right_ = 0;
    Pieces outlines_;
    Pieces lines_;
};

/// cairo keeps 24 bits for a coordinate, and strokes need some room on top.
constexpr double farthestPixel = 1 << 21;

/// A point of a path in pixels, at the nearest step of the scan converter's grid.
Point inGridPixels(Point point, double scale);

} // namespace pcl
