#include "engine/languages/pcl5/hpgl/figures/ink.h"

#include "engine/languages/pcl5/model/patterns.h"

namespace pcl::pcl5::hpgl {
namespace {

/// Null for solid, which also stands in for a pattern that does not exist.
PatternPtr patternOf(const Plot& plot, const Screen& screen) {
    const int option = roundToInt(screen.options().first);
    switch (screen.kind) {
    case Screen::Kind::Shading: return option >= 100 ? nullptr : shadePattern(option);
    case Screen::Kind::Raster: return plot.plotter.rasterFills[option - 1];
    case Screen::Kind::PclHatch: return hatchPattern(option);
    case Screen::Kind::PclPattern: {
        const StoredPattern* stored = plot.machine.state.patterns.find(static_cast<std::uint32_t>(option));
        return stored != nullptr ? stored->pattern : nullptr;
    }
    default: return nullptr;
    }
}

} // namespace

std::size_t penIndex(const Palette& palette, int pen) {
    return pen <= 0 ? 0 : static_cast<std::size_t>(pen - 1) % (palette.entries.size() - 1) + 1;
}

double widthOfPen(const Plot& plot, int pen) {
    constexpr double widest = 16 * inch;
    const PenWidths& widths = plot.plotter.widths;
    const auto own = widths.ofPen->find(static_cast<int>(penIndex(*plot.machine.state.colour.palette, pen)));
    const double width = own == widths.ofPen->end() ? widths.common : own->second;
    return std::min(plot.space.onSheet(widths.relative ? plot.space.ofDiagonal(width) : width * unitsPerMillimetre),
                    widest);
}

std::optional<Paint> inkOf(const Plot& plot, int pen, const Screen& screen) {
    const State& state = plot.machine.state;
    const Palette& palette = *state.colour.palette;
    Paint paint{.operation = state.model.operation,
                .patternOpaque = !plot.plotter.whiteIsTransparent,
                .grey = state.colour.grey,
                .pattern = patternOf(plot, screen),
                .patternFrame = {plot.space.toSheet(plot.plotter.anchorCorner), plot.space.sheetTurns},
                .palette = state.colour.palette};
    // A raster fill of pens 0 and 1 is drawn with pen 1, unless its option asks for the current pen.
    if (screen.kind == Screen::Kind::Raster && paint.pattern && screen.options().second == 0)
        pen = 1;
    if (paint.pattern && paint.pattern->coloured)
        return paint;
    const Rgb colour = palette.entries[penIndex(palette, pen)];
    paint.foreground = palette.correction.lookedUp(colour);
    const bool unseen = colour == white && plot.plotter.whiteIsTransparent && !state.progress.definingClip;
    return unseen ? std::nullopt : std::optional(std::move(paint));
}

} // namespace pcl::pcl5::hpgl
