#include "engine/languages/pcl5/hpgl/sheets/plot_sheet.h"

#include "engine/languages/pcl5/hpgl/groups/groups.h"
#include "engine/languages/pcl5/hpgl/sheets/plot_extent.h"
#include "engine/languages/pcl5/printer/page_control.h"
#include "engine/languages/pcl5/printer/paper_choice.h"

namespace pcl::pcl5::hpgl {
namespace {

constexpr double plotterUnit = inch / unitsPerInch;
constexpr double longestSide = limits::sheetInches * unitsPerInch;
/// What a DesignJet cannot reach, across the paper and along it: 5 mm at each side, and up to 17 mm at each end.
constexpr Point leastMargins{0.4 * inch, 0.4 * inch};
constexpr Point mostMargins{0.45 * inch, 1.4 * inch};

/// X runs along the paper, and the plotting area lies in its middle. That is also the page of HP RTL, whose rows run
/// along Y and advance along X.
void loadSheet(Machine& machine, const Paper& paper, Point area, std::optional<Corners> points, Point lowerLeft = {}) {
    State& state = machine.state;
    const Point size = area * plotterUnit;
    const Point corner = (paper.size - Point{size.y, size.x}) * 0.5;
    state.format = {.paper = paper,
                    .orientation = state.dialect->rtl ? 3 : 1,
                    .logicalArea = boxBetween(corner, paper.size - corner)};
    startLogicalPage(machine);
    if (state.dialect->plotter) {
        const Point page{size.y, size.x};
        state.layout = {
            .direction = 1, .unit = state.layout.unit, .rightMargin = page.x, .textLength = page.y, .vmi = 0};
        state.cursor = {};
    }
    state.plot.plotter.edit().frame = {Point{}, size, {}, points, lowerLeft};
}

Point withinLimits(Machine& machine, Point area) {
    if (area.x > longestSide || area.y > longestSide)
        machine.report(ProblemId::LimitExceeded, "The plot is cut at the limit of {} inches a side.",
                       limits::sheetInches);
    return {std::clamp(area.x, unitsPerInch, longestSide), std::clamp(area.y, unitsPerInch, longestSide)};
}

void loadSheetAround(Machine& machine, Point area, std::optional<Corners> points, Point lowerLeft = {}) {
    constexpr double margins = inch / 2;
    area = withinLimits(machine, area);
    loadSheet(machine, paperOfSize(Point{area.y, area.x} * plotterUnit + Point{margins, margins}), area, points,
              lowerLeft);
}

/// `current` is the instruction that is running, if it may draw.
void makeRoom(Machine& machine, const Command* current) {
    const Plotter& plotter = *machine.state.plot.plotter;
    if (!plotter.frame.plotterPoints || machine.macroDepth() > 0)
        return;
    const PlotExtent extent = extentOfPage(machine, current);
    const Point area = plotter.frame.size * (1 / plotterUnit);
    const Point lowerLeft = plotter.frame.lowerLeft;
    const Box room = boxBetween(lowerLeft, lowerLeft + (extent.turned ? Point{area.y, area.x} : area));
    if (!extent.box || room.grown(1).united(extent.box->grown(0.5)) == room.grown(1))
        return;
    // Room for the width of the pens, and for labels at the edge.
    const Box needed = room.united(extent.box->grown(unitsPerInch / 8));
    const Point size{needed.width(), needed.height()};
    loadSheetAround(machine, extent.turned ? Point{size.y, size.x} : size, plotter.frame.plotterPoints,
                    {needed.left, needed.top});
}

} // namespace

void startAsPlotter(Machine& machine) {
    machine.ejectIfMarked();
    machine.state.plot.active = machine.state.plot.plotter.edit().standalone = true;
    if (const std::optional<Point> size = sizeInTicket(*machine.state.pjl)) {
        const Point area = (*size - leastMargins) * (1 / plotterUnit);
        if (machine.dialect().rtl || area.y >= area.x)
            loadSheet(machine, paperOfSize(*size), {area.y, area.x}, std::nullopt);
        else
            loadSheet(machine, paperOfSize({size->y, size->x}), area, std::nullopt);
    } else {
        loadDesktopSheet(machine, false);
        makeRoom(machine, machine.command().op == Op::Hpgl ? &machine.command() : nullptr);
    }
    installDefaultPens(machine);
}

void makeRoomFor(Plot& plot, Point farthest) {
    const Point extent = plot.space.extent;
    const PictureFrame frame = plot.plotter.frame;
    farthest = farthest - frame.lowerLeft;
    if (frame.plotterPoints && plot.plotter.turns == 0 && !plot.machine.state.progress.marked &&
        (farthest.x > extent.x || farthest.y > extent.y))
        loadSheetAround(plot.machine, {std::max(farthest.x, extent.x), std::max(farthest.y, extent.y)},
                        frame.plotterPoints, frame.lowerLeft);
}

void loadDesktopSheet(Machine& machine, bool large) {
    if (large)
        loadSheet(machine, *paperByPjlName("LEDGER"), {16640, 11040}, Corners{{522, 259}, {15722, 10259}});
    else
        loadSheet(machine, *paperByPjlName("LETTER"), {11040, 8200}, Corners{{250, 596}, {10250, 7796}});
}

void loadSheetOfSize(Machine& machine, Point size) {
    // X takes the longer side. Raster always runs across the paper, so there the sides stay as they are named.
    if (size.y > size.x && !machine.dialect().rtl)
        std::swap(size.x, size.y);
    size = withinLimits(machine, size);
    const Point onPaper = Point{size.y, size.x} * plotterUnit;
    const std::optional<Point> named = sizeInTicket(*machine.state.pjl);
    if (named && named->x >= onPaper.x && named->y >= onPaper.y)
        loadSheet(machine, paperOfSize(*named), size, std::nullopt);
    else if (const Paper* paper = machine.dialect().rtl ? paperAround(onPaper, mostMargins) : nullptr)
        loadSheet(machine, *paper, size, std::nullopt);
    else
        loadSheetAround(machine, size, std::nullopt);
}

void makeRoomForPage(Machine& machine) {
    makeRoom(machine, nullptr);
}

} // namespace pcl::pcl5::hpgl
