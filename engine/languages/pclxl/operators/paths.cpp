#include "engine/languages/pclxl/operators/families.h"
#include "engine/languages/pclxl/syntax/points.h"
#include "engine/languages/pclxl/vector/shapes.h"

namespace pcl::xl {
namespace {

void setCursor(Machine& machine, const Command& command) {
    machine.graphics.path.moveTo(machine.graphics.transform(command[Attribute::Point].point()));
}

void moveCursor(Machine& machine, const Command& command) {
    if (const std::optional<Point> cursor = machine.needCursor())
        machine.graphics.path.moveTo(*cursor + machine.graphics.transform.vector(command[Attribute::Point].point()));
}

void newPath(Machine& machine, const Command& /*command*/) {
    machine.graphics.path = {};
}

void closeSubpath(Machine& machine, const Command& /*command*/) {
    machine.graphics.path.close();
}

/// Adds segments of `size` points each. In a relative one, all of them count from where that segment starts.
template <typename Points>
void addSegments(Machine& machine, const Points& points, std::size_t size, bool relative) {
    CurrentPath& path = machine.graphics.path;
    if (points.size() == 0 || !machine.needCursor() || !admitPoints(machine, points.size()))
        return;
    Affine transform = machine.graphics.transform;
    for (std::size_t first = 0; first + size <= points.size(); first += size) {
        transform.origin = relative ? *path.cursor() : transform.origin;
        if (size == 1)
            path.lineTo(transform(points[first]));
        else
            path.curveTo(transform(points[first]), transform(points[first + 1]), transform(points[first + 2]));
    }
}

/// The points are either attributes, for one segment, or data.
void segments(Machine& machine, const Command& command) {
    using enum Attribute;
    const bool curves = command.op == Op::BezierPath || command.op == Op::BezierRelPath;
    const bool relative = command.op == Op::LineRelPath || command.op == Op::BezierRelPath;
    const std::size_t size = curves ? 3 : 1;
    const bool inAttributes =
        command.has(EndPoint) && (!curves || (command.has(ControlPoint1) && command.has(ControlPoint2)));
    if (command.has(EndPoint) && (command.has(NumberOfPoints) || command.has(PointType)))
        machine.fail("IllegalAttributeCombination", "{} has both an EndPoint and points in data.", command.info().name);
    if (command.has(NumberOfPoints) && command.has(PointType)) {
        const auto count = static_cast<std::size_t>(command[NumberOfPoints].whole());
        if (count % size != 0)
            machine.fail("IllegalDataLength", "Each curve takes 3 points, and NumberOfPoints is {}.", count);
        PointList points{.type = command[PointType].whole()};
        points.data = machine.takeData(command, count * points.bytesPerPoint());
        points.order = machine.state.session.dataOrder.value_or(points.order);
        addSegments(machine, points, size, relative);
    } else if (!inAttributes) {
        machine.fail("MissingAttribute", "{} needs {}EndPoint, or NumberOfPoints with PointType.", command.info().name,
                     curves ? "both control points and " : "");
    } else if (curves) {
        addSegments(
            machine,
            std::array{command[ControlPoint1].point(), command[ControlPoint2].point(), command[EndPoint].point()}, size,
            relative);
    } else {
        addSegments(machine, std::array{command[EndPoint].point()}, size, relative);
    }
}

std::optional<Path> arcOf(Machine& machine, const Command& command, const Box& box) {
    const Arc arc{box, command[Attribute::StartPoint].point(), command[Attribute::EndPoint].point(),
                  command.op == Op::ArcPath && command.wholeOr(Attribute::ArcDirection, 1) == 0};
    const Point centre{(box.left + box.right) / 2, (box.top + box.bottom) / 2};
    if (!ordered(box).empty() && (arc.start == centre || arc.end == centre)) {
        machine.fail("IllegalAttributeValue", "StartPoint and EndPoint give directions, so neither may be the centre.");
        return std::nullopt;
    }
    if (command.op == Op::ArcPath)
        return arcShape(arc);
    return command.op == Op::Pie || command.op == Op::PiePath ? pieShape(arc) : chordShape(arc);
}

std::optional<Path> shapeOf(Machine& machine, const Command& command, const Box& box) {
    switch (command.op) {
    case Op::Rectangle:
    case Op::RectanglePath: return rectangleShape(box);
    case Op::Ellipse:
    case Op::EllipsePath: return ellipseShape(box);
    case Op::RoundRectangle:
    case Op::RoundRectanglePath:
        if (ordered(box) != box)
            machine.fail("IllegalAttributeValue", "The BoundingBox of a round rectangle must start at its top left.");
        return roundRectangleShape(ordered(box), command[Attribute::EllipseDimension].point());
    default: return arcOf(machine, command, box);
    }
}

void shapePath(Machine& machine, const Command& command) {
    addShape(machine, command);
}

} // namespace

bool admitPoints(Machine& machine, std::size_t count) {
    const std::size_t held = machine.graphics.path.path().points.size();
    if (held + count > limits::pathPoints) {
        machine.recorder.report(ProblemId::LimitExceeded, "The path is past the limit of {} points.",
                                limits::pathPoints);
        return false;
    }
    return true;
}

bool addShape(Machine& machine, const Command& command) {
    GraphicsState& graphics = machine.graphics;
    const Box box = command[Attribute::BoundingBox].box();
    std::optional<Path> shape = shapeOf(machine, command, box);
    if (!shape || !admitPoints(machine, shape->points.size()))
        return false;
    graphics.path.add(graphics.transform(std::move(*shape)));
    if (command.op != Op::ArcPath)
        graphics.path.moveTo(graphics.transform(Point{ordered(box).left, ordered(box).top}));
    return true;
}

Bindings pathBindings() {
    return {{Op::SetCursor, setCursor},       {Op::SetCursorRel, moveCursor},     {Op::NewPath, newPath},
            {Op::CloseSubPath, closeSubpath}, {Op::LinePath, segments},           {Op::LineRelPath, segments},
            {Op::BezierPath, segments},       {Op::BezierRelPath, segments},      {Op::ArcPath, shapePath},
            {Op::ChordPath, shapePath},       {Op::EllipsePath, shapePath},       {Op::PiePath, shapePath},
            {Op::RectanglePath, shapePath},   {Op::RoundRectanglePath, shapePath}};
}

} // namespace pcl::xl
