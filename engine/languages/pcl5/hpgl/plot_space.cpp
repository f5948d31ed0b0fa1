#include "engine/languages/pcl5/hpgl/plot_space.h"

#include "engine/languages/pcl5/hpgl/syntax/hpgl_parser.h"

namespace pcl::pcl5::hpgl {
namespace {

Point orElse(Point size, Point fallback) {
    return {size.x > 0 ? size.x : fallback.x, size.y > 0 ? size.y : fallback.y};
}

Box frameOf(const State& state) {
    constexpr double margin = inch / 2;
    const PictureFrame& frame = state.plot.plotter->frame;
    const Box page = pageFrame(state).fromSheet(state.logicalBox());
    const Point anchor = frame.anchor.value_or(Point{0, margin});
    return boxBetween(anchor, anchor + orElse(frame.size, {page.width(), std::max(page.height() - 2 * margin, 1.0)}));
}

Affine userSystem(const Scaling& scaling, Corners points) {
    const Point range = scaling.user.size();
    const Point room = points.size();
    Point factor = scaling.user.second;
    if (scaling.type != Scaling::Type::PointFactor)
        factor = {room.x / range.x, room.y / range.y};
    if (scaling.type == Scaling::Type::Isotropic) {
        const double common = std::min(std::abs(factor.x), std::abs(factor.y));
        factor = {std::copysign(common, factor.x), std::copysign(common, factor.y)};
        points.first.x += (room.x - range.x * factor.x) * (room.x > 0 ? scaling.spare.x : 1 - scaling.spare.x);
        points.first.y += (room.y - range.y * factor.y) * (room.y > 0 ? scaling.spare.y : 1 - scaling.spare.y);
    }
    const Point low = scaling.user.first;
    return {points.first - Point{low.x * factor.x, low.y * factor.y}, {factor.x, 0}, {0, factor.y}};
}

} // namespace

PlotSpace::PlotSpace(const State& state)
    : frame(frameOf(state)), sheetTurns((state.format.orientation + state.plot.plotter->turns) & 3) {
    const Plotter& plotter = *state.plot.plotter;
    const Box onPaper = pageFrame(state).toSheet(frame);
    Point size{frame.width(), frame.height()};
    extent = orElse(plotter.frame.plotSize, size) * (unitsPerInch / inch);
    scalingPoints = plotter.frame.plotterPoints.value_or(Corners{{}, extent});
    if (plotter.turns % 2 == 1)
        for (Point* point : {&size, &extent, &scalingPoints.first, &scalingPoints.second})
            std::swap(point->x, point->y);
    toSheet = {frameOn(onPaper, sheetTurns).toSheet(Point{0, size.y}), turned({size.x / extent.x, 0}, sheetTurns),
               turned({0, -size.y / extent.y}, sheetTurns)};
    toSheet.origin = toSheet(plotter.frame.lowerLeft * -1);
    scalingPoints = plotter.scalingPoints.value_or(scalingPoints);
    if (plotter.scaling)
        fromUser = userSystem(*plotter.scaling, scalingPoints);

    window = onPaper.intersected(plotter.standalone ? state.sheetBox() : state.logicalBox());
    if (plotter.window) {
        const auto place = [&](Point corner) { return toSheet(plotter.windowInUserUnits ? absolute(corner) : corner); };
        window = window.intersected(boxBetween(place(plotter.window->first), place(plotter.window->second)));
    }
}

Point PlotSpace::absolute(Point user) const {
    return withinRange(fromUser(user));
}

Point PlotSpace::relative(Point from, Point userStep) const {
    return withinRange(from + fromUser.vector(userStep));
}

Point PlotSpace::ofSides(Point percent) const {
    return {scalingPoints.size().x * percent.x / 100, scalingPoints.size().y * percent.y / 100};
}

double PlotSpace::onSheet(double length) const {
    return length * std::min(lengthOf(toSheet.xAxis), lengthOf(toSheet.yAxis));
}

Frame pageFrame(const State& state) {
    return frameOn(state.logicalBox(), state.format.orientation);
}

Point withinRange(Point point) {
    const auto limited = [](double value) {
        return std::isnan(value) ? 0 : std::clamp(value, -largestHpglNumber, largestHpglNumber);
    };
    return {limited(point.x), limited(point.y)};
}

} // namespace pcl::pcl5::hpgl
