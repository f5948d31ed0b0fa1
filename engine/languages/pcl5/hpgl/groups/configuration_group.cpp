#include "engine/languages/pcl5/hpgl/figures/pen.h"
#include "engine/languages/pcl5/hpgl/groups/groups.h"

namespace pcl::pcl5::hpgl {
namespace {

void defaultValues(Plot& plot) {
    static_cast<Attributes&>(plot.plotter) = {};
    plot.plotter.pen.carriageReturn = plot.plotter.pen.position;
}

void inputPoints(Plot& plot) {
    if (plot.count() == 0) {
        plot.plotter.scalingPoints.reset();
        return;
    }
    const Point unit = plot.is(HpglOp::InputRelativePoints) ? plot.space.extent * 0.01 : Point{1, 1};
    const auto pointAt = [&](std::size_t index) {
        return withinRange({plot.real(index) * unit.x, plot.real(index + 1) * unit.y});
    };
    // Given alone, P1 takes P2 along.
    Corners points{pointAt(0), plot.count() > 2 ? pointAt(2) : pointAt(0) + plot.space.scalingPoints.size()};
    points.second.x += points.size().x == 0 ? 1 : 0;
    points.second.y += points.size().y == 0 ? 1 : 0;
    if (plot.is(HpglOp::InputPoints))
        makeRoomFor(plot, points.second);
    plot.plotter.scalingPoints = points;
}

void inputWindow(Plot& plot) {
    Plotter& plotter = plot.plotter;
    plotter.window = plot.count() == 0 ? std::nullopt : std::optional(Corners{plot.pair(0), plot.pair(2)});
    // The first HP-GL took a window in plotter units, whatever the scaling.
    plotter.windowInUserUnits = plotter.scaling && !plotter.frame.plotterPoints;
}

/// The pen stays in its place on the sheet. P1, P2 and the window keep their coordinates, and so turn.
void rotate(Plot& plot) {
    Plotter& plotter = plot.plotter;
    if (plotter.turns == plot.whole(0) / 90)
        return;
    plotter.turns = plot.whole(0) / 90;
    plotter.scalingPoints = plot.space.scalingPoints;
    placePen(plotter.pen, PlotSpace(plot.machine.state).toSheet.source(plot.space.toSheet(plotter.pen.position)));
}

void scale(Plot& plot) {
    Plotter& plotter = plot.plotter;
    const Scaling scaling{static_cast<Scaling::Type>(plot.whole(4)),
                          {{plot.real(0), plot.real(2)}, {plot.real(1), plot.real(3)}},
                          Point{std::clamp(plot.real(5, 50), 0.0, 100.0), std::clamp(plot.real(6, 50), 0.0, 100.0)} *
                              0.01};
    const Point range = scaling.type == Scaling::Type::PointFactor ? scaling.user.second : scaling.user.size();
    if (plot.count() > 0 && (range.x == 0 || range.y == 0)) {
        plot.rejectValue(range.x == 0 ? 1 : 3);
        return;
    }
    if (plotter.window && plotter.windowInUserUnits)
        plotter.window = {plot.space.absolute(plotter.window->first), plot.space.absolute(plotter.window->second)};
    plotter.windowInUserUnits = false;
    plotter.scaling = plot.count() == 0 ? std::nullopt : std::optional(scaling);
}

} // namespace

void initialize(Plot& plot) {
    plot.plotter = {{}, plot.plotter.frame, plot.plotter.standalone};
    PrintModel& model = plot.machine.state.model;
    model.operation = defaultOperation;
    model.gridCentred = false;
    installDefaultPens(plot.machine);
}

Actions configurationActions() {
    return {
        {HpglOp::DefaultValues, defaultValues},
        {HpglOp::Initialize, initialize},
        {HpglOp::InputPoints, inputPoints},
        {HpglOp::InputRelativePoints, inputPoints},
        {HpglOp::InputWindow, inputWindow},
        {HpglOp::Rotate, rotate},
        {HpglOp::Scale, scale},
    };
}

} // namespace pcl::pcl5::hpgl
