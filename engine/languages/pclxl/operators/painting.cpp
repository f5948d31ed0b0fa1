#include "engine/base/text.h"
#include "engine/languages/pclxl/operators/families.h"
#include "engine/languages/pclxl/syntax/points.h"
#include "engine/languages/pclxl/vector/shapes.h"

#include <utility>

namespace pcl::xl {
namespace {

/// False, with a problem, when the page's paths have taken all the work that they may.
bool admitPainting(Machine& machine, std::size_t points) {
    machine.page()->plotPoints += points;
    if (machine.page()->plotPoints <= limits::plotPointsPerPage)
        return true;
    machine.recorder.report(ProblemId::LimitExceeded, "The page's paths are past the limit of {} points.",
                            limits::plotPointsPerPage);
    return false;
}

/// Whether the figure is so thin that it could slip between the centres of a printer's dots.
bool isSliver(const Path& outlines, int resolution) {
    double area = 0;
    double perimeter = 0;
    outlines.forEachSubpath([&](const Subpath& outline) {
        double doubled = 0;
        Point from = outline.points.back();
        for (const Point to : outline.points) {
            doubled += dot(normalOf(from), to);
            perimeter += lengthOf(to - from);
            from = to;
        }
        area += std::abs(doubled) / 2;
    });
    return area > 1e-6 && 2 * area / perimeter < inch / resolution * 0.7;
}

void fillWithBrush(Machine& machine, Shape shape) {
    const GraphicsState& graphics = machine.graphics;
    machine.addMark(std::move(shape), paintOf(machine, graphics.brush, graphics.operation, graphics.paintOpaque));
}

void fillPath(Machine& machine) {
    const GraphicsState& graphics = machine.graphics;
    const Path& path = graphics.path.path();
    if (const std::optional<Box> box = asRectangle(path)) {
        if (!box->empty())
            fillWithBrush(machine, RuleShape{*box});
        return;
    }
    if (!admitPainting(machine, path.points.size()))
        return;
    PathShape shape{
        .path = path.flattened(curveTolerance), .evenOdd = graphics.fillsEvenOdd, .window = graphics.clip.window};
    shape.gridCentred = !isSliver(shape.path, machine.page()->resolution);
    if (admitPainting(machine, shape.path.points.size()))
        fillWithBrush(machine, std::move(shape));
}

/// A line has no source, and a printer knows only a few logical operations for it. It takes any other for a copy.
Paint penPaint(Machine& machine) {
    constexpr std::uint8_t copy = 240;
    const GraphicsState& graphics = machine.graphics;
    const bool known = std::ranges::count(std::array{0, 160, 170, int{copy}, 250, 255}, graphics.operation) > 0;
    return paintOf(machine, graphics.pen, known ? graphics.operation : copy, graphics.paintOpaque || !known);
}

void strokePath(Machine& machine) {
    // Lines go into several marks, so that a band of the page need not look at all of them.
    constexpr std::size_t pointsPerMark = 4096;
    const GraphicsState& graphics = machine.graphics;
    if (!admitPainting(machine, 0))
        return;
    const std::optional<Path> lines =
        penLines(graphics.path.path(), graphics.penStyle, graphics.transform, limits::pathPoints);
    if (!lines)
        machine.recorder.report(ProblemId::LimitExceeded, "The line, with its dashes, is past the limit of {} points.",
                                limits::pathPoints);
    if (!admitPainting(machine,
                       lines ? lines->points.size() + graphics.path.path().points.size() : limits::pathPoints) ||
        !lines)
        return;
    const Paint paint = penPaint(machine);
    const Stroke stroke = strokeOf(graphics.penStyle, graphics.transform);
    Path part;
    const auto mark = [&] {
        machine.addMark(PathShape{.path = std::exchange(part, {}), .stroke = stroke, .window = graphics.clip.window},
                        paint);
    };
    lines->forEachSubpath([&](const Subpath& line) {
        if (part.points.size() >= pointsPerMark)
            mark();
        part.moveTo(line.points.front());
        for (const Point point : line.points.subspan(1))
            part.lineTo(point);
        if (line.closed)
            part.close();
    });
    if (!part.empty())
        mark();
}

void paintPath(Machine& machine, const Command& /*command*/) {
    const GraphicsState& graphics = machine.graphics;
    if (graphics.path.path().empty() || (graphics.brush.null && graphics.pen.null))
        return;
    machine.state.marked = true;
    if (machine.page() != nullptr && !graphics.brush.null)
        fillPath(machine);
    if (machine.page() != nullptr && !graphics.pen.null)
        strokePath(machine);
}

/// Unlike PaintPath, these leave no path behind them.
void paintShape(Machine& machine, const Command& command) {
    CurrentPath& path = machine.graphics.path;
    path = {};
    if (!addShape(machine, command))
        return;
    paintPath(machine, command);
    const Point cursor = *std::exchange(path, {}).cursor();
    path.moveTo(cursor);
}

void beginScan(Machine& machine, const Command& /*command*/) {
    machine.graphics.path = {};
}

/// Adds the runs of one scan line, and gives the bytes that it took. Nothing after an error.
std::optional<std::size_t> readScanLine(Machine& machine, Bytes data, Path& runs) {
    constexpr std::size_t head = 7;
    constexpr int signedWords = 3;
    const ByteOrder order = *machine.state.session.dataOrder;
    const std::size_t count = data.size() < head ? 0 : readUnsigned(&data[4], 2, order);
    PointList pairs{.type = readU8(data, 6), .order = order};
    pairs.data = slice(data, head, count * pairs.bytesPerPoint());
    if (data.size() < head || pairs.size() < count) {
        machine.fail("MissingData", "The data ends inside a scan line.");
        return std::nullopt;
    }
    if (count == 0 || (pairs.type != 0 && pairs.type != 2)) {
        machine.fail("IllegalDataValue", "A scan line must have at least one pair, of type eUByte or eUInt16.");
        return std::nullopt;
    }
    // Each number counts from the one before it.
    Point at = PointList{data, signedWords, order}[0];
    for (std::size_t index = 0; index < count && machine.page() != nullptr; ++index) {
        const auto [gap, length] = pairs[index];
        const Path run = rectangleShape({at.x + gap, at.y, at.x + gap + length, at.y + 1});
        runs.verbs.insert(runs.verbs.end(), run.verbs.begin(), run.verbs.end());
        runs.points.insert(runs.points.end(), run.points.begin(), run.points.end());
        at.x += gap + length;
    }
    return head + pairs.data.size();
}

void scanLines(Machine& machine, const Command& command) {
    constexpr int signedWords = 3;
    const std::optional<Bytes> data = machine.takeData(command);
    if (!data)
        return;
    if (readU8(*data, 0) != signedWords) {
        machine.fail("IllegalDataValue", "The starts of scan lines must be of type eSInt16.");
        return;
    }
    Path runs;
    Bytes rest = data->subspan(1);
    std::optional<std::size_t> used = 0;
    for (int line = command.wholeOr(Attribute::NumberOfScanLines, 1); line > 0 && used; --line) {
        used = readScanLine(machine, rest, runs);
        rest = rest.subspan(used.value_or(0));
    }
    if (used && !rest.empty())
        machine.fail("ExtraData", "ScanLineRel has {} left after its lines.", counted(rest.size(), "byte"));
    const GraphicsState& graphics = machine.graphics;
    machine.state.marked = true;
    if (!runs.empty() && !graphics.brush.null && admitPainting(machine, runs.points.size()))
        fillWithBrush(machine, PathShape{.path = graphics.transform(std::move(runs)),
                                         .gridCentred = true,
                                         .window = graphics.clip.window});
}

} // namespace

Bindings paintingBindings() {
    return {{Op::PaintPath, paintPath}, {Op::Chord, paintShape},     {Op::Ellipse, paintShape},
            {Op::Pie, paintShape},      {Op::Rectangle, paintShape}, {Op::RoundRectangle, paintShape},
            {Op::BeginScan, beginScan}, {Op::ScanLineRel, scanLines}};
}

} // namespace pcl::xl
