#include "engine/languages/pcl5/hpgl/picture_frame.h"

#include "engine/languages/pcl5/hpgl/figures/pen.h"
#include "engine/languages/pcl5/hpgl/sheets/plot_sheet.h"
#include "engine/languages/pcl5/printer/cursor.h"

namespace pcl::pcl5::hpgl {
namespace {

void enterHpgl(Machine& machine, const Command& command) {
    State& state = machine.state;
    if (state.plot.active) {
        machine.ignore();
        return;
    }
    if (machine.dialect().plotter && !state.plot.plotter->standalone && !state.progress.marked)
        startAsPlotter(machine);
    state.plot.active = true;
    Plotter& plotter = state.plot.plotter.edit();
    plotter.standalone = plotter.standalone || command.whole() == -1;
    if (command.whole() % 2 == 1)
        placePen(plotter.pen, PlotSpace(state).toSheet.source(state.cursorOnSheet()));
}

void enterPcl(Machine& machine, const Command& command) {
    State& state = machine.state;
    if (!state.plot.active) {
        machine.ignore();
        return;
    }
    state.plot.active = false;
    Pen& pen = state.plot.plotter.edit().pen;
    pen.trail.reset();
    if (command.whole() % 2 == 1)
        moveCursor(machine, state.logicalFrame().fromSheet(PlotSpace(state).toSheet(pen.position)));
}

void frameOrPlotSize(Machine& machine, const Command& command) {
    if (command.value < 0 || command.value > 32767) {
        machine.rejectValue();
        return;
    }
    const bool ofFrame = command.op == Op::FrameWidth || command.op == Op::FrameHeight;
    const bool isWidth = command.op == Op::FrameWidth || command.op == Op::PlotWidth;
    Plotter& plotter = machine.state.plot.plotter.edit();
    Point& size = ofFrame ? plotter.frame.size : plotter.frame.plotSize;
    const double length = command.value * (ofFrame ? decipoint : inch);
    (isWidth ? size.x : size.y) = length > 0 ? std::max(length, decipoint) : 0;
    afterFrameChange(plotter);
}

void frameAnchor(Machine& machine, const Command& /*command*/) {
    State& state = machine.state;
    Plotter& plotter = state.plot.plotter.edit();
    plotter.frame.anchor = pageFrame(state).fromSheet(state.cursorOnSheet());
    afterFrameChange(plotter);
}

} // namespace

Bindings pictureFrameBindings() {
    return {
        {Op::EnterHpgl, enterHpgl},        {Op::EnterPcl, enterPcl},           {Op::FrameAnchor, frameAnchor},
        {Op::FrameWidth, frameOrPlotSize}, {Op::FrameHeight, frameOrPlotSize}, {Op::PlotWidth, frameOrPlotSize},
        {Op::PlotHeight, frameOrPlotSize},
    };
}

void afterFrameChange(Plotter& plotter) {
    plotter.frame.plotterPoints.reset();
    plotter.scalingPoints.reset();
    plotter.window.reset();
    plotter.polygon = {};
    placePen(plotter.pen, {});
}

} // namespace pcl::pcl5::hpgl
