#include "engine/languages/pcl5/hpgl/figures/drawing.h"

#include "engine/languages/pcl5/hpgl/figures/hatching.h"
#include "engine/languages/pcl5/hpgl/figures/ink.h"

namespace pcl::pcl5::hpgl {
namespace {

/// Up to this width, a printer ignores the line attributes.
constexpr double thinLine = 0.3501 * millimetre;

std::optional<Nib> currentNib(const Plot& plot, const Screen& screen) {
    std::optional<Paint> paint = inkOf(plot, plot.plotter.pen.number, screen);
    if (!paint)
        return std::nullopt;
    const double width = widthOfPen(plot, plot.plotter.pen.number);
    constexpr LineShape plain{.mitreLimit = 1.5};
    return Nib{width, width > thinLine ? plot.plotter.lineShape : plain, std::move(*paint)};
}

template <typename PhaseOf>
void markInLineType(const Plot& plot, Figure lines, const Nib& nib, PhaseOf phaseOf, Joints joints = {}) {
    const DashPattern pattern = currentDashes(plot);
    if (pattern.solid() || (nib.shape.end != LineEnd::Butt && pattern.isFinerThan(nib.width / 10))) {
        markLines(plot, std::move(lines), nib, joints);
        return;
    }
    const Box visible = nib.reachAround(plot.space.window);
    double count = 0;
    for (const Polyline& line : lines)
        count += pattern.countIn(line, visible);
    // A wide dash is more work, as it crosses more rows of pixels.
    if (!mayDraw(plot, count * (2 + nib.width / millimetre)))
        return;
    std::vector<Dash> dashes;
    for (const Polyline& line : lines) {
        if (line.points.size() == 1)
            dashes.push_back({line});
        pattern.cut(line, phaseOf(pattern, line), visible, dashes);
    }
    markDashes(plot, std::move(dashes), nib, joints);
}

void hatch(const Plot& plot, const Figure& area, bool evenOdd, const Hatching& hatching, Nib nib) {
    // The ends of wide lines would show past the edge, so these are cut out of the area.
    if (nib.width > thinLine && nib.width < hatching.spacing && !plot.plotter.lineType.number) {
        const Stretch range = hatching.rangeOver(area);
        if (mayDraw(plot, (range.to - range.from + 1) * static_cast<double>(pointCount(area))))
            markArea(plot, hatching.stripesIn(area, nib.width), {evenOdd}, nib.paint);
        return;
    }
    if (!mayDraw(plot, hatching.crossings(area)))
        return;
    nib.shape = {};
    // The dashes line up with the anchor corner, and those of every other line with their gaps.
    markInLineType(plot, hatching.linesIn(area, evenOdd), nib, [&](const DashPattern& pattern, const Polyline& line) {
        const Point start = line.points.front();
        return pattern.phaseAfter(std::round(hatching.lineAt(start)) / 2,
                                  dot(start - hatching.anchor, hatching.direction));
    });
}

/// The spacing counts user units along the X axis.
double hatchSpacing(const Plot& plot) {
    const double given = plot.plotter.fill.options().first;
    return given > 0 ? given * lengthOf(plot.space.fromUser.xAxis) : plot.space.ofDiagonal(1);
}

Hatching hatchingAt(const Plot& plot, double degrees) {
    const Affine& toSheet = plot.space.toSheet;
    const Point direction = unitOf(toSheet.vector(unitAt(degrees)));
    const double spacing = dot(toSheet.vector(unitAt(degrees + 90)), normalOf(direction)) * hatchSpacing(plot);
    return {toSheet(plot.plotter.anchorCorner), direction, std::min(std::abs(spacing), largestHpglNumber)};
}

} // namespace

DashPattern currentDashes(const Plot& plot) {
    const LineType& type = plot.plotter.lineType;
    return {type, plot.space.onSheet(type.inMillimetres ? type.length * unitsPerMillimetre
                                                        : plot.space.ofDiagonal(type.length))};
}

void drawLines(const Plot& plot, Figure lines, double phase, Joints joints) {
    if (const std::optional<Nib> nib = currentNib(plot, plot.plotter.lineScreen))
        markInLineType(
            plot, plot.space.toSheet(std::move(lines)), *nib,
            [phase](const DashPattern&, const Polyline&) { return phase; }, joints);
}

void fillArea(const Plot& plot, Figure area, FillRule rule) {
    constexpr double finestHatching = inch / 1200;
    const Screen& fill = plot.plotter.fill;
    const bool hatched = fill.kind == Screen::Kind::Hatching || fill.kind == Screen::Kind::CrossHatching;
    const std::optional<Nib> nib = currentNib(plot, hatched ? plot.plotter.lineScreen : fill);
    if (!nib)
        return;
    area = plot.space.toSheet(std::move(area));
    const double spacing = hatched ? plot.space.onSheet(hatchSpacing(plot)) : 0;
    if (spacing < finestHatching || (spacing <= nib->width && !plot.plotter.lineType.number)) {
        markArea(plot, std::move(area), rule, nib->paint);
        return;
    }
    area = areaInside(std::move(area), plot.space.window.grown(nib->width));
    if (const std::optional<Paint> ground = inkOf(plot, 0);
        ground && !plot.plotter.whiteIsTransparent && !plot.machine.state.progress.definingClip)
        markArea(plot, area, rule, *ground);
    for (int set = 0; set < (fill.kind == Screen::Kind::CrossHatching ? 2 : 1) && !area.empty(); ++set)
        hatch(plot, area, rule.evenOdd, hatchingAt(plot, fill.options().second + 90 * set), *nib);
}

} // namespace pcl::pcl5::hpgl
