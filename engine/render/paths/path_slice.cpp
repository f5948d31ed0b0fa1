#include "engine/render/paths/path_slice.h"

#include "engine/render/paths/scan_converter.h"

#include <limits>

namespace pcl {

Point inGridPixels(Point point, double scale) {
    const auto place = [scale](double value) {
        double steps = value * scale * gridSteps;
        if (!(std::abs(steps) < farthestPixel * gridSteps)) [[unlikely]]
            steps = std::isnan(steps) ? 0 : std::copysign(farthestPixel * gridSteps, steps);
        return static_cast<int>(steps + std::copysign(0.5, steps)) * (1.0 / gridSteps);
    };
    return {place(point.x), place(point.y)};
}

void PathSlice::Pieces::clear() {
    points.clear();
    starts.clear();
    subpaths.clear();
}

void PathSlice::Pieces::moveTo(Point point) {
    starts.push_back(points.size());
    points.push_back(point);
}

void PathSlice::Pieces::finish() {
    starts.push_back(points.size());
    for (std::size_t index = 1; index < starts.size(); ++index)
        subpaths.push_back({std::span(points).subspan(starts[index - 1], starts[index] - starts[index - 1])});
}

void PathSlice::start(double scale, int top, int bottom) {
    scale_ = scale;
    top_ = top;
    bottom_ = bottom;
    left_ = std::numeric_limits<double>::max();
    right_ = std::numeric_limits<double>::lowest();
    outlines_.clear();
    lines_.clear();
}

inline bool PathSlice::comesNear(Point from, Point to, double reach) const {
    const bool misses =
        std::max(from.y, to.y) * scale_ < top_ - reach || std::min(from.y, to.y) * scale_ > bottom_ + reach;
    return !misses;
}

/// Widens the area to hold as much of a segment, in pixels, as lies near the rows.
inline void PathSlice::widen(Point from, Point to, double reach) {
    for (const Point end : {from, to}) {
        const double beyond = std::min(std::max(end.y, top_ - reach), bottom_ + reach) - end.y;
        double x = end.x;
        if (beyond != 0 && from.y != to.y)
            x = std::clamp(x + beyond * (to.x - from.x) / (to.y - from.y), std::min(from.x, to.x),
                           std::max(from.x, to.x));
        left_ = std::min(left_, x - reach);
        right_ = std::max(right_, x + reach);
    }
}

void PathSlice::cutOutlines(const Path& path) {
    std::vector<Point>& points = outlines_.points;
    path.forEachSubpath([&](const Subpath& outline) {
        // Segments that miss the rows one after another stay on one side of them, so a straight line will do instead.
        const std::size_t first = points.size();
        Point from = outline.points.back();
        bool joined = false;
        for (const Point to : outline.points) {
            const bool near = comesNear(from, to, 1);
            if (near && points.size() == first)
                outlines_.moveTo(inGridPixels(from, scale_));
            else if (near && !joined)
                points.push_back(inGridPixels(from, scale_));
            if (near) {
                points.push_back(inGridPixels(to, scale_));
                widen(points.end()[-2], points.back(), 1);
            }
            joined = near;
            from = to;
        }
        if (points.size() > first)
            points.push_back(points[first]);
    });
    outlines_.finish();
}

void PathSlice::cutLines(const Path& path, double reach, std::size_t mostPoints) {
    std::vector<Point>& points = lines_.points;
    path.forEachSubpath([&](const Subpath& line) {
        const std::size_t size = line.points.size();
        const auto pointAt = [&](std::size_t index) { return line.points[index < size ? index : index % size]; };
        std::size_t count = 0;
        for (std::size_t index = 1; index < size + (line.closed ? 2 : 0); ++index) {
            if (!comesNear(pointAt(index - 1), pointAt(index), reach)) {
                count = 0;
                continue;
            }
            if (count == 0) {
                lines_.moveTo(inGridPixels(pointAt(index - 1), scale_));
                count = 1;
            } else if (count == mostPoints) {
                lines_.moveTo(points.end()[-2]);
                points.push_back(points.end()[-2]);
                count = 2;
            }
            points.push_back(inGridPixels(pointAt(index), scale_));
            widen(points.end()[-2], points.back(), reach);
            ++count;
        }
    });
    lines_.finish();
}

Area PathSlice::area() const {
    return {floorToInt(left_), top_, floorToInt(right_) + 1, bottom_};
}

} // namespace pcl
