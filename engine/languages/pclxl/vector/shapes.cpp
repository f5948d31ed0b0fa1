#include "engine/languages/pclxl/vector/shapes.h"

#include <numbers>

namespace pcl::xl {
namespace {

/// Takes the circle of radius 1 to the ellipse in the box.
Affine ellipseIn(const Box& box) {
    const Box upright = ordered(box);
    return {
        {(box.left + box.right) / 2, (box.top + box.bottom) / 2}, {upright.width() / 2, 0}, {0, upright.height() / 2}};
}

/// A printer runs the other way round a box that has one pair of its sides swapped.
bool isMirrored(const Box& box) {
    return (box.left > box.right) != (box.top > box.bottom);
}

/// Adds a line or a move to the arc's start, and then the arc. Angles are in degrees, from X towards Y.
void addArc(Path& path, const Affine& ellipse, double from, double sweep) {
    const int curves = std::max(-floorToInt(1e-9 - std::abs(sweep) / 90), 1);
    const double handle = 4.0 / 3 * std::tan(sweep / curves * std::numbers::pi / 720);
    Point spoke = Affine::rotation(from).xAxis;
    if (path.empty())
        path.moveTo(ellipse(spoke));
    else
        path.lineTo(ellipse(spoke));
    for (int curve = 1; curve <= curves; ++curve) {
        const Point next = Affine::rotation(from + sweep * curve / curves).xAxis;
        path.curveTo(ellipse(spoke + normalOf(spoke) * handle), ellipse(next - normalOf(next) * handle), ellipse(next));
        spoke = next;
    }
}

/// True when it is the whole ellipse.
bool addArc(Path& path, const Arc& arc) {
    const Affine ellipse = ellipseIn(arc.box);
    const double halfTurn = arc.box.left > arc.box.right ? 180 : 0;
    const double from = degreesOf(ellipse.source(arc.start));
    const double clockwiseSweep = std::fmod(degreesOf(ellipse.source(arc.end)) - from + 360, 360);
    const bool whole = clockwiseSweep < 1e-9 || clockwiseSweep > 360 - 1e-9;
    const bool clockwise = arc.clockwise != isMirrored(arc.box);
    const double size = whole ? 360 : clockwise ? clockwiseSweep : 360 - clockwiseSweep;
    addArc(path, ellipse, from + halfTurn, clockwise ? size : -size);
    return whole;
}

} // namespace

Box ordered(const Box& box) {
    return boxBetween({box.left, box.top}, {box.right, box.bottom});
}

Path arcShape(const Arc& arc) {
    Path path;
    if (!ordered(arc.box).empty() && addArc(path, arc))
        path.close();
    return path;
}

Path chordShape(const Arc& arc) {
    Path path;
    if (ordered(arc.box).empty())
        return path;
    addArc(path, arc);
    path.close();
    return path;
}

Path pieShape(const Arc& arc) {
    Path path;
    if (ordered(arc.box).empty())
        return path;
    path.moveTo(ellipseIn(arc.box).origin);
    addArc(path, arc);
    path.close();
    return path;
}

Path ellipseShape(const Box& box) {
    Path path;
    if (box.width() == 0 && box.height() == 0)
        return path;
    addArc(path, ellipseIn(box), 180, isMirrored(box) ? 360 : -360);
    path.close();
    return path;
}

Path rectangleShape(const Box& box) {
    const auto [left, top, right, bottom] = ordered(box);
    using enum Path::Verb;
    return {{Move, Line, Line, Line, Close}, {{left, top}, {left, bottom}, {right, bottom}, {right, top}}};
}

Path roundRectangleShape(const Box& box, Point cornerEllipse) {
    if (cornerEllipse.x <= 0 || cornerEllipse.y <= 0)
        return rectangleShape(box);
    const Point radius{std::min(cornerEllipse.x, box.width()) / 2, std::min(cornerEllipse.y, box.height()) / 2};
    const Box centres{box.left + radius.x, box.top + radius.y, box.right - radius.x, box.bottom - radius.y};
    Path path;
    path.moveTo({box.left, centres.top});
    double angle = 180;
    for (const Point centre : {Point{centres.left, centres.bottom}, Point{centres.right, centres.bottom},
                               Point{centres.right, centres.top}, Point{centres.left, centres.top}}) {
        addArc(path, {centre, {radius.x, 0}, {0, radius.y}}, angle, -90);
        angle -= 90;
    }
    path.close();
    return path;
}

std::optional<Box> asRectangle(const Path& path) {
    const std::vector<Point>& corners = path.points;
    const auto lines = std::ranges::count(path.verbs, Path::Verb::Line);
    if (lines + 1 != std::ssize(corners) || (lines != 3 && (lines != 4 || corners[4] != corners[0])))
        return std::nullopt;
    const Point first{corners[0].x, corners[2].y};
    const Point second{corners[2].x, corners[0].y};
    const bool upright = (corners[1] == first && corners[3] == second) || (corners[1] == second && corners[3] == first);
    return upright ? std::optional(boxBetween(corners[0], corners[2])) : std::nullopt;
}

} // namespace pcl::xl
