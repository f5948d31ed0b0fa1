#include "engine/render/paths/stroke_edges.h"

#include <numbers>
#include <utility>

namespace pcl {
namespace {

double crossProduct(Point a, Point b) {
    return a.x * b.y - a.y * b.x;
}

/// To the nearest step of the grid. A sum as large as this one has no room for finer fractions.
Point onGrid(Point point) {
    constexpr double large = 0x1.8p52 / gridSteps;
    return {point.x + large - large, point.y + large - large};
}

/// Calls `visit(from, to, last)` for each straight stretch of a line, however many points lie along it.
template <typename Visit>
void forEachStretch(std::span<const Point> points, Visit visit) {
    Point from = points.front();
    Point to = from;
    for (const Point next : points.subspan(1)) {
        if (crossProduct(to - from, next - to) != 0 || dot(to - from, next - to) < 0) {
            visit(from, to, false);
            from = to;
        }
        to = next;
    }
    if (from != to)
        visit(from, to, true);
}

/// Goes along both sides of a line at once. The outline runs forward on one side and back on the other.
class StrokeOutliner {
public:
    StrokeOutliner(const Stroke& stroke, ScanConverter& converter)
        : half_(stroke.width / 2), mitreLimit_(stroke.join == Stroke::Join::Mitre ? stroke.mitreLimit : 0),
          converter_(converter) {}

    void add(std::span<const Point> points) {
        std::optional<Heading> before;
        forEachStretch(points, [&](Point from, Point to, bool last) {
            const Heading heading = headingOf(to - from);
            if (before) {
                join(from, *before, heading);
            } else {
                reached_ = {from + heading.aside, from - heading.aside};
                converter_.addEdge(reached_[1], reached_[0]);
            }
            if (last) {
                extend(0, to + heading.aside);
                extend(1, to - heading.aside);
                converter_.addEdge(reached_[0], reached_[1]);
            }
            before = heading;
        });
    }

private:
    struct Heading {
        Point along; ///< Of length 1.
        Point aside; ///< From the line to its side 0.
    };

    Heading headingOf(Point segment) const {
        const double length = lengthOf(segment);
        const Point along{segment.x / length, segment.y / length};
        return {along, onGrid({-along.y * half_, along.x * half_})};
    }

    void extend(std::size_t side, Point to) {
        converter_.addEdge(std::exchange(reached_[side], to), to, 1 - 2 * static_cast<int>(side));
    }

    void join(Point corner, const Heading& in, const Heading& out) {
        const std::size_t outer = crossProduct(in.along, out.along) > 0 ? 1 : 0;
        const double outwards = 1 - 2 * static_cast<int>(outer);
        const Point before = in.aside * outwards;
        const Point after = out.aside * outwards;
        if (const std::optional<Point> tip = mitre(before, in.along, after, out.along)) {
            extend(outer, onGrid(corner + *tip));
        } else {
            extend(outer, corner + before);
            extend(outer, corner + after);
        }
        // The inner side goes by way of the corner, which keeps segments shorter than the width from leaving holes.
        extend(1 - outer, corner - before);
        extend(1 - outer, corner);
        extend(1 - outer, corner - after);
    }

    /// Where the outer sides meet, seen from the corner, if the join has a mitre.
    std::optional<Point> mitre(Point before, Point in, Point after, Point out) const {
        if (before == after || mitreLimit_ * mitreLimit_ * (1 + dot(in, out)) < 2)
            return std::nullopt;
        const Point tip = before + in * (crossProduct(after - before, out) / crossProduct(in, out));
        // Sides that are nearly parallel may meet far off, since they start on the grid.
        return crossProduct(before, tip) * crossProduct(after, tip) <= 0 ? std::optional(tip) : std::nullopt;
    }

    double half_;
    double mitreLimit_;
    ScanConverter& converter_;
    std::array<Point, 2> reached_;
};

/// A mitred line along the axes is a box for each segment, which goes on to the far side of each corner.
void addBoxes(std::span<const Point> points, double width, ScanConverter& converter) {
    const double half = onGrid({width / 2, 0}).x;
    const auto add = [&converter](Point from, Point to, Point ahead) {
        const Point aside{std::abs(ahead.y), std::abs(ahead.x)};
        const Box box = boxBetween(from - aside, to + aside);
        converter.addEdge({box.left, box.top}, {box.left, box.bottom});
        converter.addEdge({box.right, box.bottom}, {box.right, box.top});
    };
    std::optional<Point> before;
    forEachStretch(points, [&](Point from, Point to, bool /*last*/) {
        const Point ahead = from.y == to.y ? Point{std::copysign(half, to.x - from.x), 0}
                                           : Point{0, std::copysign(half, to.y - from.y)};
        const bool corner = before && dot(*before, ahead) == 0;
        if (corner)
            add(from, from + *before, *before);
        add(corner ? from - ahead : from, to, ahead);
        before = ahead;
    });
}

} // namespace

bool isStraightEdged(const Stroke& stroke) {
    return stroke.end != Stroke::End::Round && stroke.join != Stroke::Join::Round && !stroke.skewed();
}

Path tipsOf(const Path& path, const Stroke& stroke, double overlap) {
    Path tips;
    if (stroke.end != Stroke::End::Square && stroke.end != Stroke::End::Triangle)
        return tips;
    const auto add = [&](const auto& end, const auto& limit) {
        const Point at = *end;
        const auto inner = std::find_if(end, limit, [at](Point point) { return point != at; });
        if (inner == limit)
            return;
        const Point out = at - *inner;
        const Affine pen{{}, stroke.xAxis, stroke.yAxis};
        const Point half = unitOf(pen.source(out)) * (stroke.width / 2);
        const Point ahead = pen(half);
        const Point aside = pen(normalOf(half));
        const Point back = out * -std::min(overlap / lengthOf(out), 1.0);
        const Point corner = stroke.end == Stroke::End::Square ? aside : Point{};
        tips.moveTo(at + aside + back);
        for (const Point offset : {aside, ahead + corner, ahead - corner, aside * -1, back - aside})
            tips.lineTo(at + offset);
        tips.close();
    };
    path.forEachSubpath([&](const Subpath& line) {
        if (line.closed)
            return;
        add(line.points.begin(), line.points.end());
        add(line.points.rbegin(), line.points.rend());
    });
    return tips;
}

bool followsAxes(std::span<const Point> points) {
    return std::ranges::adjacent_find(points, [](Point a, Point b) { return a.x != b.x && a.y != b.y; }) ==
           points.end();
}

void strokeLines(std::span<const Subpath> lines, const Stroke& stroke, ScanConverter& converter) {
    const bool boxes = stroke.join == Stroke::Join::Mitre && stroke.mitreLimit >= std::numbers::sqrt2 &&
                       std::ranges::all_of(lines, followsAxes, &Subpath::points);
    StrokeOutliner outliner(stroke, converter);
    for (const Subpath& line : lines)
        boxes ? addBoxes(line.points, stroke.width, converter) : outliner.add(line.points);
    converter.fill({.closesGaps = !boxes});
}

} // namespace pcl
