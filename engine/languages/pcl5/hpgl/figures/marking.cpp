#include "engine/languages/pcl5/hpgl/figures/marking.h"

#include "engine/base/limits.h"

#include <utility>

namespace pcl::pcl5::hpgl {
namespace {

/// Lines go into several marks of about this size, so that a band of the page need not look at all of them.
constexpr std::size_t pointsPerMark = 4096;

void addOutline(Path& path, const Polyline& line) {
    path.moveTo(line.points.front());
    for (std::size_t index = 1; index < line.points.size(); ++index)
        path.lineTo(line.points[index]);
    if (line.closed)
        path.close();
}

void markStrokes(const Plot& plot, Figure lines, const Stroke& stroke, const Nib& nib) {
    Path path;
    const Figure visible = linesInside(std::move(lines), nib.reachAround(plot.space.window));
    for (const Polyline& line : visible) {
        addOutline(path, line);
        if (path.points.size() >= pointsPerMark || &line == &visible.back())
            plot.machine.addMark(
                PathShape{.path = std::exchange(path, {}), .stroke = stroke, .window = plot.space.window}, nib.paint);
    }
}

Stroke strokeOf(const Nib& nib) {
    const LineJoin join = nib.shape.join;
    const bool mitred = join == LineJoin::Mitred || join == LineJoin::MitredOrBevelled;
    return {nib.width, nib.shape.end == LineEnd::Round ? Stroke::End::Round : Stroke::End::Butt,
            mitred                    ? Stroke::Join::Mitre
            : join == LineJoin::Round ? Stroke::Join::Round
                                      : Stroke::Join::Bevel,
            mitred ? nib.shape.mitreLimit : 1};
}

/// Gathers the strokes of a line with the pieces that a stroke cannot have: square and triangular ends, triangular
/// joins, and dots.
class LineParts {
public:
    explicit LineParts(const Nib& nib) : shape_(nib.shape), half_(nib.width / 2) {}

    void add(Polyline line, Point direction, Joints joints) {
        const auto repeats = std::ranges::unique(line.points);
        line.points.erase(repeats.begin(), repeats.end());
        if (line.closed && line.points.size() > 1 && line.points.back() == line.points.front())
            line.points.pop_back();
        if (line.points.size() == 1) {
            addDot(line.points.front(), direction);
        } else if (shape_.join == LineJoin::None) {
            for (std::size_t index = 0; index < line.segments(); ++index)
                addStroke({{line.points[index], line.after(index)}}, {});
        } else {
            addStroke(std::move(line), joints);
        }
    }

    Figure strokes;
    Figure hairlines;
    Figure tips;

private:
    void addStroke(Polyline line, Joints joints) {
        const Points& points = line.points;
        if (!line.closed && !joints.atStart)
            addEnd(points[0], unitOf(points[0] - points[1]));
        if (!line.closed && !joints.atEnd)
            addEnd(points.back(), unitOf(points.back() - points[points.size() - 2]));
        if (shape_.join == LineJoin::Triangular)
            for (std::size_t index = 0; index + (line.closed ? 0 : 1) < line.segments(); ++index)
                addTriangularJoin(points[index], line.after(index), line.after(index + 1));
        strokes.push_back(std::move(line));
    }

    /// A dot is a line of one plotter unit, which with butt ends is thinner than a pixel.
    void addDot(Point at, Point direction) {
        constexpr double halfUnit = inch / unitsPerInch / 2;
        const Point across = normalOf(direction) * std::max(half_, dot300 / 2);
        if (shape_.end == LineEnd::Butt)
            hairlines.push_back({{at - across, at + across}});
        else
            addStroke({{at - direction * halfUnit, at + direction * halfUnit}}, {});
    }

    void addEnd(Point at, Point outward) {
        const Point ahead = outward * half_;
        const Point side = normalOf(ahead);
        if (shape_.end == LineEnd::Square)
            tips.push_back({{at - side, at - side + ahead, at + side + ahead, at + side}});
        else if (shape_.end == LineEnd::Triangular)
            tips.push_back({{at - side, at + ahead, at + side}});
    }

    void addTriangularJoin(Point before, Point at, Point after) {
        const Point in = unitOf(at - before) * half_;
        const Point out = unitOf(after - at) * half_;
        const Point tip = at + unitOf(in - out) * half_;
        // Each tip winds the same way, so that those which overlap do not cancel.
        if (dot(normalOf(in), out) >= 0)
            tips.push_back({{at, at - normalOf(in), tip, at - normalOf(out)}});
        else
            tips.push_back({{at, at + normalOf(out), tip, at + normalOf(in)}});
    }

    LineShape shape_;
    double half_;
};

} // namespace

bool mayDraw(const Plot& plot, double points) {
    plot.machine.touchPage();
    Page* page = plot.machine.page();
    if (page == nullptr)
        return false;
    if (!(points <= limits::pathPoints)) {
        plot.machine.report(ProblemId::LimitExceeded, "The figure is not drawn: it is past the limit of {} points.",
                            limits::pathPoints);
        return false;
    }
    if (page->plotPoints > limits::plotPointsPerPage) {
        plot.machine.report(ProblemId::LimitExceeded,
                            "The figure is not drawn: the page is past the limit of {} HP-GL/2 points.",
                            limits::plotPointsPerPage);
        return false;
    }
    page->plotPoints += static_cast<std::size_t>(std::max(points, 0.0));
    return true;
}

Box Nib::reachAround(const Box& window) const {
    constexpr double farthest = 16 * inch;
    return window.grown(std::min(width * std::max(shape.mitreLimit, 2.0) / 2, farthest) + dot300);
}

void markDashes(const Plot& plot, std::vector<Dash> dashes, const Nib& nib, Joints joints) {
    LineParts parts(nib);
    for (Dash& dash : dashes)
        parts.add(std::move(dash.line), dash.direction,
                  {joints.atStart && &dash == &dashes.front(), joints.atEnd && &dash == &dashes.back()});
    markStrokes(plot, std::move(parts.strokes), strokeOf(nib), nib);
    markStrokes(plot, std::move(parts.hairlines), {.mitreLimit = 1}, nib);
    markArea(plot, std::move(parts.tips), {}, nib.paint);
}

void markLines(const Plot& plot, Figure lines, const Nib& nib, Joints joints) {
    std::vector<Dash> whole;
    whole.reserve(lines.size());
    for (Polyline& line : lines)
        whole.push_back({std::move(line), unitOf(plot.space.toSheet.xAxis)});
    markDashes(plot, std::move(whole), nib, joints);
}

void markArea(const Plot& plot, Figure area, FillRule rule, const Paint& paint) {
    PathShape shape{.evenOdd = rule.evenOdd, .gridCentred = rule.gridCentred, .window = plot.space.window};
    area = areaInside(std::move(area), shape.window.grown(inch / 4));
    shape.path.points.reserve(pointCount(area));
    shape.path.verbs.reserve(pointCount(area) + area.size());
    for (const Polyline& outline : area)
        addOutline(shape.path, outline);
    if (!shape.path.empty())
        plot.machine.addMark(std::move(shape), paint);
}

} // namespace pcl::pcl5::hpgl
