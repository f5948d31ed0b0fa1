#include "engine/render/drawing_effort.h"

#include "engine/base/limits.h"

#include <fmt/core.h>

#include <numeric>

namespace pcl {
namespace {

/// Nanoseconds that the renderer takes on the computer of the manual's speed figures, rounded up.
namespace cost {
constexpr double mark = 500;
constexpr double row = 10;
constexpr double combinedRow = 100; ///< With a pattern, a clip mask or a logical operation.
constexpr double monoPixel = 0.02;
constexpr double colourPixel = 0.3;
constexpr double combinedPixel = 2;
constexpr double texel = 5; ///< Of a pattern whose rows do not soon repeat.
constexpr double largeGlyphPixel = 4;
constexpr double rasterPixel = 3;
constexpr double sample = 6; ///< Where scaling shrinks a raster.
constexpr double turnedPixel = 10;
constexpr double maskPixel = 0.25;
constexpr double edgeRow = 10;
constexpr double edgePair = 1;
constexpr double pointInStrip = 3;
constexpr double segmentInStrip = 400;
constexpr double strip = 1500;
} // namespace cost

class EffortMeter {
public:
    explicit EffortMeter(const Page& page) : page_(page), scale_(std::max(page.resolution, 300) / inch) {
        // A page of more pixels may take longer, or else one honest picture could be too much for it.
        constexpr double mostPixels = 100e6;
        while (page.size().x * page.size().y * scale_ * scale_ > mostPixels)
            scale_ /= 2;
    }

    /// In nanoseconds.
    double of(const Mark& mark) const {
        if (mark.bounds.empty())
            return 0;
        const Box pixels = mark.bounds.scaled(scale_).grown(0.5);
        return cost::mark + std::visit([&](const auto& shape) { return of(shape, mark, pixels); }, mark.shape);
    }

    /// Of clearing and joining one mask of a nest, without its marks.
    double ofMask() const { return page_.size().x * page_.size().y * scale_ * scale_ * 4 * cost::monoPixel; }

private:
    /// What the compositor takes for so many rows and pixels.
    double painting(const Mark& mark, double rows, double pixels) const {
        const Paint& paint = mark.paint;
        if (!paint.pattern && !paint.sourceOpaque && paint.operation == defaultOperation && mark.clip == none &&
            (page_.coloured || paint.foreground == black))
            return rows * cost::row + pixels * (page_.coloured ? cost::colourPixel : cost::monoPixel);
        return rows * cost::combinedRow + pixels * cost::combinedPixel / (page_.coloured ? 1 : 3) +
               cost::texel * std::min(pixels, rows * texelsInRow(paint));
    }

    double texelsInRow(const Paint& paint) const {
        if (!paint.pattern)
            return 0;
        const double period =
            std::max(paint.pattern->width, paint.pattern->height) * scale_ * inch / paint.pattern->xResolution;
        return std::abs(period - std::round(period)) < 1e-6 ? 8 * period / std::gcd(roundToInt(period), 8) : HUGE_VAL;
    }

    double of(const RuleShape& /*rule*/, const Mark& mark, const Box& pixels) const {
        return painting(mark, pixels.height(), pixels.width() * pixels.height());
    }

    double of(const RasterShape& raster, const Mark& mark, const Box& pixels) const {
        const RasterBlock& block = page_.blocks[raster.block];
        const Palette& palette = *mark.paint.palette;
        const bool mono = isMonochrome(*block.format, palette);
        const double area = pixels.width() * pixels.height();
        const double rows = block.frame.fromSheet(mark.bounds).height() * scale_;
        const double data = std::min(area, block.dataWidth * scale_ * rows);
        const double inked = fillIsWhite(*block.format, palette) ? data : area;
        const auto samplesOf = [&](double pixel) {
            return block.scaled ? std::clamp(std::ceil(1 / (pixel * scale_)), 1.0, 8.0) : 1;
        };
        const double samples = samplesOf(block.pixel.x) * samplesOf(block.pixel.y);
        const double decoding =
            data * cost::rasterPixel * (mono ? 0.2 : static_cast<double>(block.format->components.size()));
        const double filling = rows * cost::combinedRow + area * (mono ? cost::monoPixel : cost::colourPixel);
        const double picking = samples > 1 ? inked * cost::sample : 0;
        const double turning = block.frame.turns == 0 ? 0 : inked * cost::turnedPixel;
        return (decoding + filling + picking) * samples + turning + painting(mark, pixels.height(), area);
    }

    double of(const TextShape& text, const Mark& mark, const Box& pixels) const {
        constexpr double largeSide = 512;
        // The line's height stands for each glyph's size, and a glyph is looked up once in each band that the line
        // meets.
        const double side = std::min(pixels.width(), pixels.height());
        const double glyph = cost::mark / 4 * (1 + pixels.height() / pathStripRows) +
                             painting(mark, side, side * side) +
                             (side > largeSide ? side * side * cost::largeGlyphPixel : 0);
        return glyph * static_cast<double>(text.glyphs.size());
    }

    double of(const PathShape& shape, const Mark& mark, const Box& pixels) const {
        const auto points = static_cast<double>(shape.path.points.size());
        const double strips = pixels.height() / pathStripRows + 1;
        // The strips of a line of few points are narrow.
        const double area = pixels.width() * pixels.height() * (shape.stroke ? std::min(points / 64, 1.0) : 1);
        double effort = strips * (cost::strip + points * cost::pointInStrip) + area * cost::maskPixel +
                        painting(mark, pixels.height(), area);
        if (!shape.stroke)
            effort += filling(shape.path, pixels);
        if (shape.stroke || !shape.gridCentred)
            effort += stroking(shape.path, shape.stroke.value_or(Stroke{}), pixels);
        return effort;
    }

    /// Calls `visit(top, bottom)` with the rows of each segment, as far as they lie in `pixels`.
    template <typename Visit>
    void forEachEdge(const Path& path, const Box& pixels, double reach, Visit visit) const {
        path.forEachSubpath([&](const Subpath& line) {
            for (std::size_t index = line.closed ? 0 : 1; index < line.points.size(); ++index) {
                const auto [top, bottom] =
                    std::minmax(line.points[index].y, line.points[(index == 0 ? line.points.size() : index) - 1].y);
                visit(std::clamp(top * scale_ - reach, pixels.top, pixels.bottom),
                      std::clamp(bottom * scale_ + reach, pixels.top, pixels.bottom));
            }
        });
    }

    double stroking(const Path& path, const Stroke& stroke, const Box& pixels) const {
        const double width = stroke.width * scale_;
        const double roundness =
            stroke.join == Stroke::Join::Round || stroke.end == Stroke::End::Round ? std::sqrt(width) : 0;
        double effort = 0;
        forEachEdge(path, pixels, stroke.reach() * scale_, [&](double top, double bottom) {
            effort += (bottom - top) * (2 * cost::edgeRow + width * cost::monoPixel) +
                      ((bottom - top) / pathStripRows + 1) * cost::segmentInStrip * (1 + roundness);
        });
        return effort;
    }

    /// Any two edges that share a row may cross, and cairo sorts them again when they do.
    double filling(const Path& path, const Box& pixels) const {
        constexpr std::size_t fewPoints = 64;
        const auto rowOf = [&](double y) { return static_cast<std::size_t>(roundToInt(y - pixels.top)); };
        double effort = 0;
        forEachEdge(path, pixels, 0, [&](double top, double bottom) {
            effort += (bottom - top) * cost::edgeRow + ((bottom - top) / pathStripRows + 1) * cost::segmentInStrip / 2;
        });
        if (path.points.size() < fewPoints)
            return effort;
        std::vector<std::pair<int, int>> startsAndEnds(rowOf(pixels.bottom) + 1);
        forEachEdge(path, pixels, 0, [&](double top, double bottom) {
            if (rowOf(top) < rowOf(bottom)) {
                ++startsAndEnds[rowOf(top)].first;
                ++startsAndEnds[rowOf(bottom)].second;
            }
        });
        double active = 0;
        for (const auto& [starts, ends] : startsAndEnds) {
            active += starts - ends;
            effort += starts * active * cost::edgePair;
        }
        return effort;
    }

    const Page& page_;
    double scale_;
};

} // namespace

void limitDrawingEffort(Page& page) {
    const double seconds =
        limits::drawingSeconds + limits::drawingSecondsPerMegabyte * static_cast<double>(page.end - page.begin) / 1e6;
    const EffortMeter meter(page);
    std::vector<double> nests; // Of each mask, with those that it lies in.
    std::uint32_t drawnClip = none;
    double left = seconds * 1e9;
    for (Mark& mark : page.marks) {
        // A mask is drawn anew when a mark needs another one than the mark before did. Its marks come before that.
        while (mark.clip != none && nests.size() <= mark.clip) {
            const ClipMask& mask = page.clips[nests.size()];
            double nest = meter.ofMask() + (mask.parent == none ? 0 : nests[mask.parent]);
            for (const Mark& part : page.marksOf(mask))
                nest += meter.of(part);
            nests.push_back(nest);
        }
        const bool changesClip =
            mark.clip != none && mark.clip != drawnClip && !mark.definesClip && !mark.bounds.empty();
        const double effort = meter.of(mark) + (changesClip ? nests[mark.clip] : 0);
        // The last tenth is for small marks, and is never used up, so that the rest of the page still shows.
        if (effort <= left - seconds * 1e8 || effort <= left / 100) {
            left -= effort;
            drawnClip = changesClip ? mark.clip : drawnClip;
            continue;
        }
        mark.bounds = {};
        const Step& cause = page.steps[mark.step];
        page.addProblem(ProblemId::LimitExceeded, cause.offset, cause.length, [&] {
            return fmt::format("The mark is left out: the page would be past its limit of about {} seconds of drawing.",
                               roundToInt(seconds));
        });
    }
}

} // namespace pcl
