#include "engine/render/paths/path_mask.h"

#include "engine/base/cancelling.h"
#include "engine/platform/processor.h"
#include "engine/render/paths/cairo_piece.h"
#include "engine/render/paths/path_slice.h"
#include "engine/render/paths/small_polygon.h"
#include "engine/render/paths/stroke_edges.h"
#include "engine/render/projection.h"

namespace pcl {
namespace {

/// cairo's time grows with how often the lines of one stroke cross, so long ones are stroked a few points at a time.
constexpr std::size_t pointsPerStroke = 48;

/// The pixels of a filled, upright rectangle, which needs no stencil. Drivers make shaded backgrounds of those.
std::optional<Area> solidArea(const PathShape& shape, double scale) {
    const std::vector<Point>& points = shape.path.points;
    if (shape.stroke || points.size() < 4 || points.size() > 5 ||
        std::ranges::count(shape.path.verbs, Path::Verb::Move) > 1)
        return std::nullopt;
    std::array<Point, 5> corners;
    for (std::size_t index = 0; index < corners.size(); ++index)
        corners[index] = inGridPixels(points[index % points.size()], scale);
    const Box box = boxBetween(corners[0], corners[2]);
    const bool closed = shape.path.verbs.back() == Path::Verb::Close;
    if (box.empty() || corners[4] != corners[0] || corners[1] == corners[3] || !followsAxes(corners) ||
        !(closed || shape.gridCentred))
        return std::nullopt;
    const Box inked = box.grown(shape.gridCentred ? 0 : 0.5);
    const auto edge = [](double position) { return pixelAfter(inSteps(position)); };
    return Area{edge(inked.left), edge(inked.top), edge(inked.right), edge(inked.bottom)};
}

template <typename Draw>
void forEachBatch(std::span<const Subpath> lines, Draw draw) {
    while (!lines.empty()) {
        std::size_t count = 0;
        for (std::size_t points = 0; count < lines.size() && points < pointsPerStroke; ++count)
            points += lines[count].points.size();
        draw(lines.first(count));
        lines = lines.subspan(count);
        if (!lines.empty())
            CancelScope::check();
    }
}

/// Draws paths a strip at a time. Each thread keeps one, since a small polygon takes less time than its memory would.
class StripDrawer {
public:
    void draw(const PathShape& shape, double scale, Area window, Area area, const TileSink& sink) {
        constexpr int pieceWidth = 8192;
        const std::optional<Stroke> stroke = strokeInPixels(shape, scale);
        if (stroke && !shape.stroke && polygon_.draw(shape, *stroke, scale, area, window, converter_)) {
            sink(converter_.tile());
            return;
        }
        Path tips;
        if (shape.stroke) {
            Stroke onSheet = *stroke;
            onSheet.width /= scale;
            tips = tipsOf(shape.path, onSheet, 1 / scale);
        }
        for (int top = area.top & -pathStripRows; top < area.bottom; top += pathStripRows) {
            CancelScope::check();
            slice_.start(scale, top, top + pathStripRows);
            slice_.cutOutlines(shape.stroke ? tips : shape.path);
            if (stroke)
                slice_.cutLines(shape.path, stroke->reach() + 1, pointsPerStroke);
            const Area strip = slice_.area().intersected(window);
            const Area wanted = strip.intersected(area);
            for (int left = wanted.left & -pieceWidth; left < wanted.right && !wanted.empty(); left += pieceWidth) {
                const Area piece = strip.intersected({left, strip.top, left + pieceWidth, strip.bottom});
                sink(stroke && !isStraightEdged(*stroke) ? drawWithCairo(*stroke, piece)
                                                         : convert(shape, stroke, piece.intersected(wanted), window));
            }
        }
    }

private:
    Tile convert(const PathShape& shape, const std::optional<Stroke>& stroke, Area piece, Area window) {
        converter_.start(piece, window);
        for (const Subpath& outline : slice_.outlines())
            for (std::size_t index = 1; index < outline.points.size(); ++index)
                converter_.addEdge(outline.points[index - 1], outline.points[index]);
        converter_.fill(
            {shape.evenOdd && !shape.stroke, !std::ranges::all_of(slice_.outlines(), followsAxes, &Subpath::points)});
        forEachBatch(slice_.lines(), [&](std::span<const Subpath> lines) { strokeLines(lines, *stroke, converter_); });
        return converter_.tile();
    }

    [[gnu::noinline]] Tile drawWithCairo(const Stroke& stroke, Area area) {
        CairoPiece piece(area, stroke);
        if (!slice_.outlines().empty())
            piece.fill(slice_.outlines());
        forEachBatch(slice_.lines(), [&piece](std::span<const Subpath> lines) { piece.stroke(lines); });
        piece.copyTo(mask_);
        return {area, &mask_};
    }

    SmallPolygon polygon_;
    PathSlice slice_;
    ScanConverter converter_;
    Bitmap mask_;
};

} // namespace

std::optional<Stroke> strokeInPixels(const PathShape& shape, double scale) {
    if (!shape.stroke && shape.gridCentred)
        return std::nullopt;
    Stroke stroke = shape.stroke.value_or(Stroke{.mitreLimit = 2});
    stroke.width = std::clamp(stroke.width * scale, 1.0, farthestPixel / 16);
    stroke.mitreLimit = std::min(stroke.mitreLimit, farthestPixel / stroke.width); // A tip must fit the grid too.
    if (!stroke.skewed())
        return stroke;
    for (Point* axis : {&stroke.xAxis, &stroke.yAxis})
        *axis = *axis * std::max(1 / (lengthOf(*axis) * stroke.width), 1.0);
    // A pen that is flattened to a line has no space to be round in.
    const double area = stroke.xAxis.x * stroke.yAxis.y - stroke.xAxis.y * stroke.yAxis.x;
    return std::abs(area) > 1e-9 ? stroke : Stroke{1, stroke.end, stroke.join, stroke.mitreLimit};
}

void forEachPathTile(const PathShape& shape, double scale, Area area, const TileSink& sink) {
    thread_local StripDrawer drawer;
    const Area window = nearestPixels(shape.window, scale);
    area = area.intersected(window);
    if (area.empty())
        return;
    if (const std::optional<Area> solid = solidArea(shape, scale))
        sink({solid->intersected(area)});
    else
        withBestInstructions([&] { drawer.draw(shape, scale, window, area, sink); });
}

} // namespace pcl
