#include "engine/languages/pcl5/hpgl/figures/pen.h"

#include "engine/languages/pcl5/hpgl/figures/drawing.h"
#include "engine/languages/pcl5/hpgl/figures/polygon_buffer.h"
#include "engine/languages/pcl5/printer/macros.h"

namespace pcl::pcl5::hpgl {
namespace {

/// A point a little way from `from` towards `to`: far enough to give a join its direction.
Point stubTowards(const Plot& plot, Point from, Point to) {
    const double length = lengthOf(plot.space.toSheet.vector(to - from));
    return length > 2 * dot300 ? from + (to - from) * (2 * dot300 / length) : to;
}

/// A mark cannot change once it is made, so whether a line's end gets a cap is told from the next instruction.
bool lineGoesOn(const Plot& plot) {
    const Bytes next = slice(plot.machine.job, plot.machine.command().end());
    return hpglInfo(next).has(hpgl_policy::extendsLine) && readU8(next, 2) != ';' && readU8(next, 2) != '<';
}

/// Each instruction makes its own mark. Stubs along the lines that it meets give it the joins with them.
void drawLeg(const Plot& plot, Points leg, const DashPattern& dashes) {
    const Pen& pen = plot.plotter.pen;
    const bool joins = pen.trail && plot.plotter.lineType.number.value_or(1) > 0;
    const Point start = pen.trail ? pen.trail->start : leg.front();
    const bool closes = dashes.solid() && leg.size() > 1 && leg.back() == start;
    double phase = pen.dashPhase;
    if (closes)
        leg.push_back(stubTowards(plot, start, pen.trail ? pen.trail->second : leg[1]));
    if (joins) {
        leg.insert(leg.begin(), stubTowards(plot, leg.front(), pen.trail->lastButOne));
        phase = dashes.phaseAfter(phase, -lengthOf(plot.space.toSheet.vector(leg[1] - leg[0])));
    }
    drawLines(plot, {{std::move(leg)}}, phase, {joins || closes, closes || lineGoesOn(plot)});
}

void drawAlong(Plot& plot, const Points& way) {
    Pen& pen = plot.plotter.pen;
    Points leg{pen.position};
    double length = 0;
    for (const Point point : way) {
        length += lengthOf(plot.space.toSheet.vector(point - leg.back()));
        if (point != leg.back())
            leg.push_back(point);
    }
    if (leg.size() == 1 && pen.trail)
        return;
    const DashPattern dashes = currentDashes(plot);
    if (mayDraw(plot, static_cast<double>(leg.size() - 1)))
        drawLeg(plot, leg, dashes);
    pen.dashPhase = dashes.phaseAfter(pen.dashPhase, length);
    if (leg.size() > 1) {
        pen.trail = pen.trail.value_or(Trail{leg[0], leg[1]});
        pen.trail->lastButOne = leg[leg.size() - 2];
    }
}

double chordAngle(const Plot& plot, double radius, std::size_t parameter) {
    double angle = std::abs(plot.real(parameter, 5));
    if (plot.plotter.chordIsDeviation && parameter < plot.count()) {
        const double cosine = radius > angle ? 1 - angle / radius : 0;
        angle = 2 * degreesOf({cosine, std::sqrt(1 - cosine * cosine)});
    }
    return std::clamp(angle, 0.5, 180.0);
}

} // namespace

void travel(Plot& plot, const Points& way) {
    Pen& pen = plot.plotter.pen;
    if (way.empty())
        return;
    if (plot.plotter.polygon.recording) {
        for (const Point point : way) {
            recordVertex(plot, point, pen.down);
            pen.position = point;
        }
    } else if (pen.down) {
        drawAlong(plot, way);
    }
    pen.position = pen.carriageReturn = way.back();
    pen.resting = false;
}

void setPenDown(Plot& plot, bool down) {
    Pen& pen = plot.plotter.pen;
    if (pen.down == down)
        return;
    if (pen.resting && !plot.plotter.polygon.recording)
        drawAlong(plot, {});
    pen.down = pen.resting = down;
    pen.trail.reset();
    pen.dashPhase = 0;
}

void placePen(Pen& pen, Point position) {
    pen.position = pen.carriageReturn = withinRange(position);
    pen.trail.reset();
}

Points arcOf(const Plot& plot, Point centre, Point from, double sweep, std::size_t chordParameter) {
    const Affine aboutCentre{centre, plot.space.fromUser.xAxis, plot.space.fromUser.yAxis};
    const Point spoke = withinRange(aboutCentre.source(from));
    Points points = arcPoints({}, spoke, sweep, chordAngle(plot, lengthOf(spoke), chordParameter));
    chargeMacro(plot.machine, points.size());
    for (Point& point : points)
        point = point == spoke ? from : withinRange(aboutCentre(point));
    return points;
}

} // namespace pcl::pcl5::hpgl
