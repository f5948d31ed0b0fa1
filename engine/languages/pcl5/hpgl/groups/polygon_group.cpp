#include "engine/languages/pcl5/hpgl/figures/drawing.h"
#include "engine/languages/pcl5/hpgl/figures/pen.h"
#include "engine/languages/pcl5/hpgl/figures/polygon_buffer.h"
#include "engine/languages/pcl5/hpgl/groups/groups.h"

namespace pcl::pcl5::hpgl {
namespace {

void polygonMode(Plot& plot) {
    PolygonBuffer& polygon = plot.plotter.polygon;
    if (plot.whole(0) == 0) {
        clear(polygon);
        polygon.recording = true;
        polygon.penBefore = plot.plotter.pen.position;
    } else if (polygon.recording) {
        closeSubpolygon(plot);
        polygon.recording = polygon.justClosed = plot.whole(0) == 1;
        if (!polygon.recording)
            placePen(plot.plotter.pen, polygon.penBefore);
    }
}

bool mayDrawPolygon(const Plot& plot) {
    const std::size_t points = plot.plotter.polygon.vertices->size();
    return points > 0 && mayDraw(plot, static_cast<double>(points));
}

void edgePolygon(Plot& plot) {
    if (mayDrawPolygon(plot))
        drawLines(plot, edgesOf(plot.plotter.polygon));
}

void fillPolygon(Plot& plot) {
    if (mayDrawPolygon(plot))
        fillArea(plot, areaOf(plot.plotter.polygon),
                 {!plot.is(HpglOp::FillPolygon) || plot.whole(0) == 0, plot.machine.state.model.gridCentred});
}

/// Rectangles and wedges go through the polygon buffer, so `EP` and `FP` can use them again.
void drawOutline(Plot& plot, const Points& outline, bool filled) {
    clear(plot.plotter.polygon);
    recordOutline(plot, outline);
    if (filled)
        fillPolygon(plot);
    else
        edgePolygon(plot);
}

void rectangle(Plot& plot) {
    const Point from = plot.plotter.pen.position;
    const Point to = plot.place(0, plot.is(HpglOp::EdgeRelativeRectangle) || plot.is(HpglOp::FillRelativeRectangle));
    drawOutline(plot, {from, {to.x, from.y}, to, {from.x, to.y}},
                plot.is(HpglOp::FillRectangle) || plot.is(HpglOp::FillRelativeRectangle));
}

void wedge(Plot& plot) {
    const Point centre = plot.plotter.pen.position;
    const Point start = plot.space.relative(centre, unitAt(plot.real(1)) * plot.real(0));
    const double sweep = std::clamp(plot.real(2), -360.0, 360.0);
    Points outline = arcOf(plot, centre, start, sweep, 3);
    if (std::abs(sweep) < 360)
        outline.insert(outline.begin(), {centre, start});
    drawOutline(plot, outline, plot.is(HpglOp::FillWedge));
}

} // namespace

Actions polygonActions() {
    return {
        {HpglOp::PolygonMode, polygonMode},
        {HpglOp::EdgePolygon, edgePolygon},
        {HpglOp::FillPolygon, fillPolygon},
        {HpglOp::EdgeRectangle, rectangle},
        {HpglOp::EdgeRelativeRectangle, rectangle},
        {HpglOp::FillRectangle, rectangle},
        {HpglOp::FillRelativeRectangle, rectangle},
        {HpglOp::EdgeWedge, wedge},
        {HpglOp::FillWedge, wedge},
    };
}

} // namespace pcl::pcl5::hpgl
