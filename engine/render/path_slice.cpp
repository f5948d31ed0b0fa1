#include "engine/render/path_slice.h"

namespace pcl {

/// Points are put on cairo's own grid, so that it sees the same shape wherever its origin lies.
Point PathSlice::inPixels(Point point) const {
    const auto place = [this](double value) {
        return std::isnan(value) ? 0
                                 : std::round(std::clamp(value * scale_, -farthestPixel, farthestPixel) * 256) / 256;
    };
    return {place(point.x), place(point.y)};
}

/// Whether a segment comes near the rows. If it does, the area is widened to hold it.
inline bool PathSlice::touches(Point from, Point to, double reach) {
    const double top = top_ - reach;
    const double bottom = bottom_ + reach;
    if (std::max(from.y, to.y) * scale_ < top || std::min(from.y, to.y) * scale_ > bottom)
        return false;
    from = inPixels(from);
    to = inPixels(to);
    for (const Point end : {from, to}) {
        const double rise = to.y - from.y;
        const double x = rise == 0 ? end.x : end.x + (std::clamp(end.y, top, bottom) - end.y) * (to.x - from.x) / rise;
        const double onSegment = std::clamp(x, std::min(from.x, to.x), std::max(from.x, to.x));
        left_ = std::min(left_, onSegment - reach);
        right_ = std::max(right_, onSegment + reach);
    }
    return true;
}

Path PathSlice::outlines() {
    Path slice;
    path_.forEachSubpath([&](const Subpath& outline) {
        // Segments that miss the rows one after another stay on one side of them, so a straight line will do instead.
        const std::size_t first = slice.points.size();
        Point from = outline.points.back();
        for (const Point to : outline.points) {
            if (touches(from, to, 1)) {
                if (slice.points.size() == first)
                    slice.moveTo(inPixels(from));
                else if (inPixels(from) != slice.points.back())
                    slice.lineTo(inPixels(from));
                slice.lineTo(inPixels(to));
            }
            from = to;
        }
    });
    return slice;
}

Path PathSlice::lines(double reach, std::size_t mostPoints) {
    Path slice;
    path_.forEachSubpath([&](const Subpath& line) {
        const std::size_t size = line.points.size();
        const auto pointAt = [&](std::size_t index) { return line.points[index < size ? index : index % size]; };
        std::size_t points = 0;
        for (std::size_t index = 1; index < size + (line.closed ? 2 : 0); ++index) {
            if (!touches(pointAt(index - 1), pointAt(index), reach)) {
                points = 0;
                continue;
            }
            if (points == 0) {
                slice.moveTo(inPixels(pointAt(index - 1)));
                points = 1;
            } else if (points == mostPoints) {
                slice.moveTo(inPixels(pointAt(index - 2)));
                slice.lineTo(inPixels(pointAt(index - 1)));
                points = 2;
            }
            slice.lineTo(inPixels(pointAt(index)));
            ++points;
        }
    });
    return slice;
}

Area PathSlice::area() const {
    return {floorToInt(left_), top_, floorToInt(right_) + 1, bottom_};
}

} // namespace pcl
