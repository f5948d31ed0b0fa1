#include "engine/languages/pcl5/hpgl/figures/ink.h"
#include "engine/languages/pcl5/hpgl/figures/marking.h"
#include "engine/languages/pcl5/hpgl/figures/pen.h"
#include "engine/languages/pcl5/hpgl/groups/groups.h"
#include "engine/languages/pcl5/printer/page_control.h"

namespace pcl::pcl5::hpgl {
namespace {

/// PCL keeps the paper to itself, so a printer ignores these instructions.
bool controlsPaper(const Plot& plot) {
    const bool controls = plot.plotter.standalone && !plot.machine.inOverlay;
    if (!controls)
        plot.machine.ignore();
    return controls;
}

void advancePage(Plot& plot) {
    if (!controlsPaper(plot))
        return;
    plot.plotter.pen.down = false;
    placePen(plot.plotter.pen, {});
    const bool ejects = plot.machine.state.progress.marked;
    plot.machine.ejectIfMarked();
    if (ejects)
        makeRoomForPage(plot.machine);
}

void beginPlot(Plot& plot) {
    initialize(plot);
    if (plot.plotter.standalone)
        advancePage(plot);
}

/// In the first HP-GL, the one parameter is a code: below 4 for large paper, and up to 127 for small.
void plotSize(Plot& plot) {
    if (!controlsPaper(plot) || !plot.accepts(0, 0) || !plot.accepts(1, 0))
        return;
    if (plot.machine.state.progress.marked)
        plot.machine.ignore();
    else if (plot.real(0) <= 127)
        loadDesktopSheet(plot.machine, plot.whole(0, 4) < 4);
    else
        loadSheetOfSize(plot.machine, {plot.real(0), plot.real(1, plot.real(0))});
}

void chordTolerance(Plot& plot) {
    plot.plotter.chordIsDeviation = plot.whole(0) == 1;
}

void tickLength(Plot& plot) {
    plot.plotter.ticks = plot.count() == 0 ? Attributes{}.ticks : plot.pair(0);
}

void tick(Plot& plot) {
    const Pen& pen = plot.plotter.pen;
    const Point percent = plot.space.ofSides(plot.is(HpglOp::XTick) ? Point{0, 1} : Point{1, 0});
    const Polyline line{{pen.position + percent * plot.plotter.ticks.x, pen.position - percent * plot.plotter.ticks.y}};
    if (const std::optional<Paint> paint = inkOf(plot, pen.number); mayDraw(plot, 2) && paint)
        markLines(plot, plot.space.toSheet(Figure{line}), {widthOfPen(plot, pen.number), {}, *paint});
}

} // namespace

Actions plotterActions() {
    return {
        {HpglOp::AdvancePage, advancePage},
        {HpglOp::AdvanceFullPage, advancePage},
        {HpglOp::AdvanceHalfPage, advancePage},
        {HpglOp::FrameAdvance, advancePage},
        {HpglOp::BeginPlot, beginPlot},
        {HpglOp::PlotSize, plotSize},
        {HpglOp::ChordTolerance, chordTolerance},
        {HpglOp::TickLength, tickLength},
        {HpglOp::XTick, tick},
        {HpglOp::YTick, tick},
    };
}

} // namespace pcl::pcl5::hpgl
