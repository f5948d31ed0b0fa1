#include "engine/languages/pcl5/hpgl/figures/polygon_buffer.h"

#include "engine/base/limits.h"

#include <utility>

namespace pcl::pcl5::hpgl {
namespace {

void store(Plot& plot, const Point& at, Vertex::Kind kind) {
    Shared<std::vector<Vertex>>& vertices = plot.plotter.polygon.vertices;
    if (vertices->size() == limits::pathPoints)
        return;
    Vertex& vertex = vertices.edit().emplace_back();
    vertex.at = at;
    vertex.kind = kind;
    if (vertices->size() == limits::pathPoints)
        plot.machine.report(ProblemId::LimitExceeded, "The polygon is cut off at the limit of {} points.",
                            limits::pathPoints);
}

} // namespace

void clear(PolygonBuffer& polygon) {
    // A checkpoint would hold on to the room of a large one.
    constexpr std::size_t mostRoomKept = 256;
    if (polygon.vertices->capacity() > mostRoomKept)
        polygon.vertices = {};
    polygon.vertices.clear();
    polygon = {.vertices = std::move(polygon.vertices)};
}

void recordVertex(Plot& plot, const Point& at, bool penDown) {
    PolygonBuffer& polygon = plot.plotter.polygon;
    // Until the pen has drawn, a move only changes where the subpolygon starts.
    if (std::exchange(polygon.justClosed, false) || (!polygon.openedAt && !penDown))
        return;
    if (!polygon.openedAt) {
        polygon.openedAt = plot.plotter.pen.position;
        store(plot, *polygon.openedAt, Vertex::Kind::Start);
    }
    store(plot, at, penDown ? Vertex::Kind::PenDown : Vertex::Kind::PenUp);
}

void closeSubpolygon(Plot& plot) {
    Pen& pen = plot.plotter.pen;
    std::optional<Point>& start = plot.plotter.polygon.openedAt;
    if (start && pen.position != *start) {
        recordVertex(plot, *start, pen.down);
        pen.position = *start;
    }
    start.reset();
}

void recordOutline(Plot& plot, const Points& outline) {
    for (const Point& point : outline)
        store(plot, point, &point == &outline.front() ? Vertex::Kind::Start : Vertex::Kind::PenDown);
    store(plot, outline.front(), Vertex::Kind::PenDown);
}

Figure areaOf(const PolygonBuffer& polygon) {
    Figure area;
    for (const Vertex& vertex : *polygon.vertices) {
        if (vertex.kind == Vertex::Kind::Start) {
            area.push_back({{}, true});
            area.front().points.reserve(polygon.vertices->size());
        }
        area.back().points.push_back(vertex.at);
    }
    return area;
}

Figure edgesOf(const PolygonBuffer& polygon) {
    Figure edges;
    for (const Vertex& vertex : *polygon.vertices) {
        if (vertex.kind != Vertex::Kind::PenDown)
            edges.emplace_back();
        edges.back().points.push_back(vertex.at);
    }
    std::erase_if(edges, [](const Polyline& line) { return line.points.size() < 2; });
    for (Polyline& line : edges) {
        line.closed = line.points.size() > 3 && line.points.front() == line.points.back();
        if (line.closed)
            line.points.pop_back();
    }
    return edges;
}

} // namespace pcl::pcl5::hpgl
