#include "engine/render/paths/stroke_edges.h"

#include "engine/render/paths/stroke_corner.h"

#include <numbers>
#include <utility>

namespace pcl {
namespace {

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

/// Goes along both sides of a line at once.
class StrokeOutliner {
public:
    StrokeOutliner(const Stroke& stroke, ScanConverter& converter)
        : half_(stroke.width / 2), mitreLimit_(stroke.join == Stroke::Join::Mitre ? stroke.mitreLimit : 0),
          converter_(converter) {}

    void add(std::span<const Point> points) {
        std::optional<Heading> before;
        forEachStretch(points, [&](Point from, Point to, bool last) {
            const Heading heading(to - from, half_);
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
    void extend(std::size_t side, Point to) {
        converter_.addEdge(std::exchange(reached_[side], to), to, senseOf(side));
    }

    void join(Point at, const Heading& in, const Heading& out) {
        const Corner corner(at, in, out, mitreLimit_);
        if (corner.tip) {
            extend(corner.outer, *corner.tip);
        } else {
            extend(corner.outer, at + corner.before);
            extend(corner.outer, at + corner.after);
        }
        // The inner side goes by way of the corner, which keeps segments shorter than the width from leaving holes.
        extend(1 - corner.outer, at - corner.before);
        extend(1 - corner.outer, at);
        extend(1 - corner.outer, at - corner.after);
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
