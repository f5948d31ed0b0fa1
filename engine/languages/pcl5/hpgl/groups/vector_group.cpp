#include "engine/languages/pcl5/hpgl/figures/drawing.h"
#include "engine/languages/pcl5/hpgl/figures/pen.h"
#include "engine/languages/pcl5/hpgl/figures/polygon_buffer.h"
#include "engine/languages/pcl5/hpgl/groups/groups.h"
#include "engine/languages/pcl5/hpgl/labels/label.h"
#include "engine/languages/pcl5/printer/macros.h"

namespace pcl::pcl5::hpgl {
namespace {

void plotThrough(Plot& plot, const Points& way) {
    travel(plot, way);
    if (plot.plotter.symbol != 0 && !plot.plotter.polygon.recording)
        drawSymbols(plot, way);
}

void plotPoints(Plot& plot) {
    Points& way = plot.workings.way;
    way.clear();
    for (std::size_t index = 0; index < plot.count(); index += 2) {
        const Point from = way.empty() ? plot.plotter.pen.position : way.back();
        way.push_back(plot.plotter.relative ? plot.space.relative(from, plot.pair(index))
                                            : plot.space.absolute(plot.pair(index)));
    }
    plotThrough(plot, way);
}

void plotInMode(Plot& plot) {
    plot.plotter.relative = plot.is(HpglOp::PlotRelative);
    plotPoints(plot);
}

void plotWithPen(Plot& plot) {
    setPenDown(plot, plot.is(HpglOp::PenDown));
    plotPoints(plot);
}

void polylineEncoded(Plot& plot) {
    Pen& pen = plot.plotter.pen;
    Points way;
    const auto finishWay = [&] {
        plotThrough(plot, way);
        way.clear();
    };
    for (const PolylineStep& step : plot.instruction.steps) {
        if (step.kind == PolylineStep::Kind::SelectPen) {
            finishWay();
            pen.trail.reset();
            if (!plot.plotter.polygon.recording)
                pen.number = std::max(roundToInt(step.point.x), 0);
            continue;
        }
        if (const bool down = step.kind == PolylineStep::Kind::Draw; down != pen.down) {
            finishWay();
            setPenDown(plot, down);
        }
        way.push_back(step.absolute ? plot.space.absolute(step.point)
                                    : plot.space.relative(way.empty() ? pen.position : way.back(), step.point));
    }
    finishWay();
}

void arcAboutCentre(Plot& plot) {
    travel(plot, arcOf(plot, plot.place(0, plot.is(HpglOp::ArcRelative)), plot.plotter.pen.position, plot.real(2), 3));
}

void arcThroughPoints(Plot& plot) {
    const bool relative = plot.is(HpglOp::RelativeThreePointArc);
    const Point from = plot.plotter.pen.position;
    const Point to = plot.place(2, relative);
    // The circle is found in user units, with the pen as the origin.
    const Affine aboutPen{from, plot.space.fromUser.xAxis, plot.space.fromUser.yAxis};
    const Point via = withinRange(aboutPen.source(plot.place(0, relative)));
    const Point end = withinRange(aboutPen.source(to));
    const double turn = dot(normalOf(via), end);
    Points way{to};
    if (to == from) {
        way = arcOf(plot, withinRange(aboutPen(via * 0.5)), from, 360, 4);
    } else if (std::abs(turn) > 1e-6 * lengthOf(via) * lengthOf(end)) {
        const Point centre = withinRange(normalOf(via * dot(end, end) - end * dot(via, via)) * (0.5 / turn));
        const double sweep = std::fmod(degreesOf(end - centre) - degreesOf(centre * -1) + 720, 360);
        way = arcOf(plot, withinRange(aboutPen(centre)), from, turn > 0 ? sweep : sweep - 360, 4);
        way.back() = to;
    }
    travel(plot, way);
}

void beziers(Plot& plot) {
    const bool relative = plot.is(HpglOp::BezierRelative);
    const double tolerance = 1 / plot.space.onSheet(1);
    for (std::size_t index = 0; index < plot.count(); index += 6) {
        Points curve{plot.plotter.pen.position};
        addCurve(curve, plot.place(index, relative), plot.place(index + 2, relative), plot.place(index + 4, relative),
                 tolerance);
        curve.erase(curve.begin());
        chargeMacro(plot.machine, curve.size());
        travel(plot, curve);
    }
}

void circle(Plot& plot) {
    const Point centre = plot.plotter.pen.position;
    Points outline = arcOf(plot, centre, plot.space.relative(centre, {plot.real(0), 0}), 360, 1);
    std::ranges::rotate(outline, outline.end() - 1);
    if (plot.plotter.polygon.recording) {
        closeSubpolygon(plot);
        recordOutline(plot, outline);
        plot.plotter.pen.position = centre;
    } else if (mayDraw(plot, static_cast<double>(outline.size()))) {
        drawLines(plot, {{std::move(outline), true}});
    }
}

} // namespace

Actions vectorActions() {
    return {
        {HpglOp::ArcAbsolute, arcAboutCentre},
        {HpglOp::ArcRelative, arcAboutCentre},
        {HpglOp::ThreePointArc, arcThroughPoints},
        {HpglOp::RelativeThreePointArc, arcThroughPoints},
        {HpglOp::BezierAbsolute, beziers},
        {HpglOp::BezierRelative, beziers},
        {HpglOp::Circle, circle},
        {HpglOp::PlotAbsolute, plotInMode},
        {HpglOp::PlotRelative, plotInMode},
        {HpglOp::PenDown, plotWithPen},
        {HpglOp::PenUp, plotWithPen},
        {HpglOp::PolylineEncoded, polylineEncoded},
    };
}

} // namespace pcl::pcl5::hpgl
