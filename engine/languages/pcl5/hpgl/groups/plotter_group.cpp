#include "engine/languages/pcl5/hpgl/figures/ink.h"
#include "engine/languages/pcl5/hpgl/figures/marking.h"
#include "engine/languages/pcl5/hpgl/figures/pen.h"
#include "engine/languages/pcl5/hpgl/groups/groups.h"
#include "engine/languages/pcl5/printer/page_control.h"

namespace pcl::pcl5::hpgl {
namespace {

constexpr double plotterUnit = inch / unitsPerInch;
constexpr int letterPaper = 2;
constexpr int ledgerPaper = 6;

/// Lays the sheet out in landscape, with the plotting area in its middle.
void loadSheet(Machine& machine, const Paper& paper, Point area, std::optional<Corners> points) {
    State& state = machine.state;
    state.format.paper = paper;
    state.format.orientation = 1;
    startLogicalPage(machine);
    const Box sheet = pageFrame(state).fromSheet(state.sheetBox());
    const Point size = area * plotterUnit;
    const Point anchor = Point{sheet.left, sheet.top} + (Point{sheet.width(), sheet.height()} - size) * 0.5;
    state.plot.plotter.edit().frame = {anchor, size, {}, points};
}

/// The areas hold those of an HP 7475A for both US and ISO paper; P1 and P2 are its own.
void loadDesktopSheet(Machine& machine, bool large) {
    if (large)
        loadSheet(machine, *paperByCode(ledgerPaper), {16640, 11040}, Corners{{522, 259}, {15722, 10259}});
    else
        loadSheet(machine, *paperByCode(letterPaper), {11040, 8200}, Corners{{250, 596}, {10250, 7796}});
}

void loadSheetFor(Machine& machine, Point area, std::optional<Corners> points) {
    constexpr double margins = inch / 2;
    constexpr double longestSide = 63 * unitsPerInch;
    area = {std::clamp(area.x, unitsPerInch, longestSide), std::clamp(area.y, unitsPerInch, longestSide)};
    Paper paper = *paperByCode(customPaperCode);
    paper.size = {area.y * plotterUnit + margins, area.x * plotterUnit + margins};
    loadSheet(machine, paper, area, points);
}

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
    plot.machine.ejectIfMarked();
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
        loadSheetFor(plot.machine, {plot.real(0), plot.real(1, plot.real(0))}, std::nullopt);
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

void startAsPlotter(Machine& machine) {
    machine.ejectIfMarked();
    machine.state.plot.active = machine.state.plot.plotter.edit().standalone = true;
    loadDesktopSheet(machine, false);
    installDefaultPens(machine);
}

void makeRoomFor(Plot& plot, Point farthest) {
    const Point extent = plot.space.extent;
    const std::optional<Corners> points = plot.plotter.frame.plotterPoints;
    if (points && plot.plotter.turns == 0 && !plot.machine.state.progress.marked &&
        (farthest.x > extent.x || farthest.y > extent.y))
        loadSheetFor(plot.machine, {std::max(farthest.x, extent.x), std::max(farthest.y, extent.y)}, points);
}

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
