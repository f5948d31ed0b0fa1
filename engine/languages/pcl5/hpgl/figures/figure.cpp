#include "engine/languages/pcl5/hpgl/figures/figure.h"

namespace pcl::pcl5::hpgl {
namespace {

bool liesInside(const Polyline& line, const Box& box) {
    return std::ranges::all_of(line.points, [&](Point point) { return box.contains(point.x, point.y); });
}

void addPartsInside(const Polyline& line, const Box& box, Figure& parts) {
    bool unbroken = false;
    for (std::size_t index = 0; index < line.segments(); ++index) {
        const Point from = line.points[index];
        const Point step = line.after(index) - from;
        const std::optional<Stretch> inside = stretchInside(from, line.after(index), box);
        if (inside && !unbroken)
            parts.push_back({{from + step * inside->from}});
        if (inside)
            parts.back().points.push_back(from + step * inside->to);
        unbroken = inside && inside->to == 1;
    }
}

} // namespace

std::size_t pointCount(const Figure& figure) {
    std::size_t count = 0;
    for (const Polyline& line : figure)
        count += line.points.size();
    return count;
}

Points arcPoints(Point centre, Point from, double sweep, double chordAngle) {
    // Past two turns, an arc only goes over itself.
    if (std::abs(sweep) > 720)
        sweep = std::fmod(sweep, 360) + std::copysign(360, sweep);
    const int chords = std::max(-floorToInt(1e-6 - std::abs(sweep) / chordAngle), 1);
    const Affine spoke{centre, from - centre, normalOf(from - centre)};
    Points points;
    points.reserve(chords);
    for (int chord = 1; chord < chords; ++chord)
        points.push_back(spoke(unitAt(sweep * chord / chords)));
    points.push_back(std::fmod(sweep, 360) == 0 ? from : spoke(unitAt(sweep)));
    return points;
}

Figure figureOf(const Path& path) {
    Figure figure;
    path.forEachSubpath(
        [&](const Subpath& line) { figure.push_back({{line.points.begin(), line.points.end()}, line.closed}); });
    return figure;
}

std::optional<Stretch> stretchInside(Point from, Point to, const Box& box) {
    Stretch inside;
    const auto narrow = [&](double start, double step, double low, double high) {
        if (step == 0)
            return start >= low && start <= high;
        inside.from = std::max(inside.from, ((step > 0 ? low : high) - start) / step);
        inside.to = std::min(inside.to, ((step > 0 ? high : low) - start) / step);
        return inside.from <= inside.to;
    };
    const bool meets =
        narrow(from.x, to.x - from.x, box.left, box.right) && narrow(from.y, to.y - from.y, box.top, box.bottom);
    return meets ? std::optional(inside) : std::nullopt;
}

Figure linesInside(Figure lines, const Box& box) {
    Figure parts;
    for (Polyline& line : lines) {
        if (liesInside(line, box))
            parts.push_back(std::move(line));
        else
            addPartsInside(line, box, parts);
    }
    return parts;
}

Points cutAt(const Points& outline, Point outward, double limit) {
    Points kept;
    for (std::size_t index = 0; index < outline.size(); ++index) {
        const Point from = outline[index];
        const Point to = outline[(index + 1) % outline.size()];
        const double fromBeyond = dot(from, outward) - limit;
        const double toBeyond = dot(to, outward) - limit;
        if (fromBeyond <= 0)
            kept.push_back(from);
        if ((fromBeyond <= 0) != (toBeyond <= 0))
            kept.push_back(from + (to - from) * (fromBeyond / (fromBeyond - toBeyond)));
    }
    return kept;
}

Figure areaInside(Figure area, const Box& box) {
    for (Polyline& outline : area) {
        outline.closed = true;
        if (liesInside(outline, box))
            continue;
        outline.points = cutAt(cutAt(outline.points, {-1, 0}, -box.left), {1, 0}, box.right);
        outline.points = cutAt(cutAt(outline.points, {0, -1}, -box.top), {0, 1}, box.bottom);
    }
    std::erase_if(area, [](const Polyline& outline) { return outline.points.size() < 2; });
    return area;
}

} // namespace pcl::pcl5::hpgl
