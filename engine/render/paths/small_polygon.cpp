#include "engine/render/paths/small_polygon.h"

#include "engine/render/paths/path_slice.h"

#include <utility>

namespace pcl {

bool SmallPolygon::draw(const PathShape& shape, const Stroke& border, double scale, Area area, Area window,
                        ScanConverter& converter) {
    constexpr int longestSide = 8 * pathStripRows;
    if (area.width() > longestSide || area.height() > longestSide || !take(shape.path, scale))
        return false;
    const int first = area.top & -pathStripRows;
    std::array<Segments, longestSide / pathStripRows + 1> kept{};
    for (int top = first; top < area.bottom; top += pathStripRows) {
        // A strip that has only level and upright segments is filled by other rules.
        const auto isUsual = [this](Segments some) { return some == 0 || (some & slanted_) != 0; };
        const Segments inStrip = kept[(top - first) / pathStripRows] = near(top, border.reach() + 1);
        if ((inStrip & ~slanted_) != 0 && !(isUsual(inStrip) && isUsual(near(top, 1))))
            return false;
    }
    converter.start(area, window);
    for (std::size_t index = 0; index < count_; ++index)
        converter.addEdge(segments_[index].from, segments_[index + 1].from);
    converter.fill({shape.evenOdd, true});
    addCorners(border, converter);
    for (int top = first; top < area.bottom; top += pathStripRows)
        addSides(kept[(top - first) / pathStripRows],
                 area.intersected({area.left, top, area.right, top + pathStripRows}), converter);
    converter.fill({.closesGaps = true});
    return true;
}

/// It takes one closed outline that bends at each point.
bool SmallPolygon::take(const Path& path, double scale) {
    const std::vector<Point>& points = path.points;
    if (points.size() < 3 || points.size() > mostPoints || path.verbs.back() != Path::Verb::Close ||
        std::ranges::count(path.verbs, Path::Verb::Line) + 1 != std::ssize(points))
        return false;
    count_ = points.size() - (points.back() == points.front() ? 1 : 0);
    for (std::size_t index = 0; index < count_ + 2; ++index) {
        const Point point = points[index < count_ ? index : index - count_];
        segments_[index].from = inGridPixels(point, scale);
        segments_[index].level = point.y * scale;
    }
    slanted_ = 0;
    Point before = segments_[0].from - segments_[count_ - 1].from;
    for (std::size_t index = 0; index <= count_; ++index) {
        const Point step = segments_[index + 1].from - segments_[index].from;
        if (crossProduct(std::exchange(before, step), step) == 0)
            return false;
        slanted_ |= static_cast<Segments>(step.x * step.y != 0) << index;
    }
    return true;
}

/// The segments that come within `reach` of the strip.
SmallPolygon::Segments SmallPolygon::near(int top, double reach) const {
    Segments above = 0;
    Segments below = 0;
    for (std::size_t index = count_ + 2; index-- > 0;) {
        above = 2 * above + static_cast<Segments>(segments_[index].level < top - reach);
        below = 2 * below + static_cast<Segments>(segments_[index].level > top + pathStripRows + reach);
    }
    return ~((above & above >> 1U) | (below & below >> 1U)) & ((Segments{2} << count_) - 1);
}

/// Adds the short edges at the corners and at both ends, and notes where the long ones start and end.
void SmallPolygon::addCorners(const Stroke& border, ScanConverter& converter) {
    for (std::size_t index = 0; index <= count_; ++index) {
        Segment& segment = segments_[index];
        const Point to = segments_[index + 1].from;
        segment.heading = index < count_ ? Heading(to - segment.from, border.width / 2) : segments_[0].heading;
        for (const std::size_t side : {0, 1}) {
            segment.starts[side].fill(segment.from + segment.heading.aside * senseOf(side));
            segment.ends[side].fill(to + segment.heading.aside * senseOf(side));
        }
    }
    converter.addEdge(segments_[0].starts[1][0], segments_[0].starts[0][0]);
    converter.addEdge(segments_[count_].ends[0][0], segments_[count_].ends[1][0]);
    for (std::size_t index = 1; index <= count_; ++index) {
        const Point at = segments_[index].from;
        const Corner corner(at, segments_[index - 1].heading, segments_[index].heading, border.mitreLimit);
        const int sense = senseOf(corner.outer);
        if (corner.tip)
            segments_[index - 1].ends[corner.outer][1] = segments_[index].starts[corner.outer][1] = *corner.tip;
        else
            converter.addEdge(at + corner.before, at + corner.after, sense);
        converter.addEdge(at - corner.before, at, -sense);
        converter.addEdge(at, at - corner.after, -sense);
    }
}

/// A strip lacks the segments that are far from it, so a side that would run on to a mitre stops short there. That
/// moves it by a step of the grid at most, but sometimes past the centre of a pixel.
void SmallPolygon::addSides(Segments kept, Area rows, ScanConverter& converter) const {
    for (Segments rest = kept; rest != 0; rest &= rest - 1) {
        const int index = std::countr_zero(rest);
        const Segment& segment = segments_[index];
        for (const std::size_t side : {0, 1})
            converter.addEdgeIn(rows, segment.starts[side][kept << 1U >> index & 1U],
                                segment.ends[side][kept >> 1U >> index & 1U], senseOf(side));
    }
}

} // namespace pcl
