#include "engine/render/drawing_effort.h"

#include "engine/base/limits.h"
#include "engine/render/paths/path_mask.h"
#include "engine/render/paths/stroke_edges.h"

#include <fmt/core.h>

#include <numeric>
#include <utility>

namespace pcl {
namespace {

/// Nanoseconds that the renderer takes on the computer of the manual's speed figures, rounded up.
namespace cost {
constexpr double mark = 300;
constexpr double row = 10;
constexpr double combinedRow = 40; ///< With a pattern, a clip mask or a logical operation.
constexpr double rasterRow = 100;
constexpr double monoPixel = 0.02;
constexpr double colourPixel = 0.15;
constexpr double combinedMonoPixel = 0.03;
constexpr double combinedColourPixel = 1.4;
constexpr double texel = 5; ///< Of a pattern whose rows do not soon repeat.
constexpr double largeGlyphPixel = 4;
constexpr double rasterPixel = 3;
constexpr double sample = 6; ///< Where scaling shrinks a raster.
constexpr double turnedPixel = 3;
constexpr double pointInStrip = 3;

struct Paths {
    double strip;
    double segmentInStrip;
    double edgeRow;
    double pixel;
};
constexpr Paths ofScanConverter{300, 80, 6, 0.04};
constexpr Paths ofCairo{1500, 400, 10, 0.25};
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

    /// Of clearing and joining one mask of a nest within a box, without its marks.
    double ofMask(const Box& box) const {
        const Box pixels = box.scaled(scale_);
        return box.empty() ? 0 : cost::mark + 4 * pixels.height() * (cost::row + pixels.width() * cost::monoPixel);
    }

private:
    /// What the compositor takes for so many rows and pixels.
    double painting(const Mark& mark, double rows, double pixels) const {
        const Paint& paint = mark.paint;
        if (!paint.pattern && !paint.sourceOpaque && paint.operation == defaultOperation && mark.clip == none &&
            (page_.coloured || paint.foreground == black))
            return rows * cost::row + pixels * (page_.coloured ? cost::colourPixel : cost::monoPixel);
        return rows * cost::combinedRow +
               pixels * (page_.coloured ? cost::combinedColourPixel : cost::combinedMonoPixel) +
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
        const double filling = rows * cost::rasterRow + area * (mono ? cost::monoPixel : cost::colourPixel);
        const double picking = samples > 1 ? inked * cost::sample : 0;
        const double turning = block.frame.turns == 0 ? 0 : inked * cost::turnedPixel;
        return (decoding + filling + picking) * samples + turning + painting(mark, pixels.height(), area);
    }

    double of(const TextShape& text, const Mark& mark, const Box& pixels) const {
        constexpr double largeSide = 512;
        // The line's height stands for each glyph's size, and a glyph is looked up once in each band that the line
        // meets.
        const double side = std::min(pixels.width(), pixels.height());
        const double glyph = cost::mark / 2 * (1 + pixels.height() / pathStripRows) +
                             painting(mark, side, side * side) +
                             (side > largeSide ? side * side * cost::largeGlyphPixel : 0);
        return glyph * static_cast<double>(text.glyphs.size());
    }

    double of(const PathShape& shape, const Mark& mark, const Box& pixels) const {
        const std::optional<Stroke> stroke = strokeInPixels(shape, scale_);
        const cost::Paths& costs = stroke && !isStraightEdged(*stroke) ? cost::ofCairo : cost::ofScanConverter;
        const auto points = static_cast<double>(shape.path.points.size());
        const double strips = pixels.height() / pathStripRows + 1;
        // The strips of a line of few points are narrow.
        const double area = pixels.width() * pixels.height() * (shape.stroke ? std::min(points / 64, 1.0) : 1);
        // A stroke is scanned some points at a time, each time over all the rows and columns that those reach.
        const double perRow = costs.edgeRow * ((shape.stroke ? 0 : 1) + (stroke ? 2 : 0)) +
                              (stroke ? stroke->width * cost::monoPixel + pixels.width() * costs.pixel / 48 : 0);
        const bool round = stroke && (stroke->join == Stroke::Join::Round || stroke->end == Stroke::End::Round);
        const double perStrip = costs.segmentInStrip * (1 + (round ? std::sqrt(stroke->width) : 0));
        double effort = strips * (costs.strip + points * cost::pointInStrip * (stroke && !shape.stroke ? 2 : 1)) +
                        area * costs.pixel + painting(mark, pixels.height(), area);
        forEachEdge(shape.path, pixels, stroke ? stroke->reach() : 0, [&](double top, double bottom) {
            effort += (bottom - top) * perRow + ((bottom - top) / pathStripRows + 1) * perStrip;
        });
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

    const Page& page_;
    double scale_;
};

/// A mask is drawn anew when a mark needs another one than the mark before did, as far as those that share it reach.
class ClipMeter {
public:
    ClipMeter(const Page& page, const EffortMeter& meter) : page_(page), meter_(meter) {}

    /// What the mark's mask would add.
    double of(const Mark& mark) {
        if (!isClipped(mark))
            return 0;
        // The marks of a mask come before those that use it.
        while (nests_.size() <= mark.clip) {
            const ClipMask& mask = page_.clips[nests_.size()];
            Nest nest = mask.parent == none ? Nest{} : nests_[mask.parent];
            ++nest.masks;
            for (const Mark& part : page_.marksOf(mask))
                nest.ofMarks += meter_.of(part);
            nests_.push_back(nest);
        }
        const Nest& nest = nests_[mark.clip];
        if (mark.clip != drawn_)
            return nest.ofMarks + nest.masks * meter_.ofMask(mark.bounds);
        return nest.masks * (meter_.ofMask(reach_.united(mark.bounds)) - meter_.ofMask(reach_));
    }

    void noteDrawn(const Mark& mark) {
        if (isClipped(mark))
            reach_ = std::exchange(drawn_, mark.clip) == mark.clip ? reach_.united(mark.bounds) : mark.bounds;
    }

private:
    /// A mask with those that it lies in.
    struct Nest {
        int masks = 0;
        double ofMarks = 0;
    };

    static bool isClipped(const Mark& mark) { return mark.clip != none && !mark.definesClip && !mark.bounds.empty(); }

    const Page& page_;
    const EffortMeter& meter_;
    std::vector<Nest> nests_;
    std::uint32_t drawn_ = none;
    Box reach_;
};

} // namespace

void limitDrawingEffort(Page& page) {
    const double seconds =
        limits::drawingSeconds + limits::drawingSecondsPerMegabyte * static_cast<double>(page.end - page.begin) / 1e6;
    const EffortMeter meter(page);
    ClipMeter clips(page, meter);
    double left = seconds * 1e9;
    for (Mark& mark : page.marks) {
        const double effort = meter.of(mark) + clips.of(mark);
        // The last tenth is for small marks, and is never used up, so that the rest of the page still shows.
        if (effort <= left - seconds * 1e8 || effort <= left / 100) {
            left -= effort;
            clips.noteDrawn(mark);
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
