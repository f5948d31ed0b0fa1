#include "engine/languages/pcl5/hpgl/groups/groups.h"

#include <bit>

namespace pcl::pcl5::hpgl {
namespace {

constexpr std::array<Rgb, 8> standardPens{
    {white, black, {255, 0, 0}, {0, 255, 0}, {255, 255, 0}, {0, 0, 255}, {255, 0, 255}, {0, 255, 255}}};

Rgb standardPen(std::size_t pen) {
    return pen < standardPens.size() ? standardPens[pen] : black;
}

/// Null for a palette of Simple Color, which is fixed.
Palette* paletteToChange(const Plot& plot) {
    Shared<Palette>& palette = plot.machine.state.colour.palette;
    if (palette->programmable())
        return &palette.edit();
    plot.machine.ignore();
    return nullptr;
}

void colourRange(Plot& plot) {
    ImageConfiguration range;
    for (std::size_t primary = 0; primary < 3 && plot.count() > 0; ++primary) {
        range.blackReference[primary] = plot.whole(2 * primary);
        range.whiteReference[primary] = plot.whole(2 * primary + 1);
        if (range.blackReference[primary] == range.whiteReference[primary]) {
            plot.rejectValue(2 * primary + 1);
            return;
        }
    }
    if (Palette* palette = paletteToChange(plot)) {
        palette->configuration.blackReference = range.blackReference;
        palette->configuration.whiteReference = range.whiteReference;
    }
}

void numberOfPens(Plot& plot) {
    constexpr int mostPens = 256;
    Palette* palette = plot.accepts(0, 2) ? paletteToChange(plot) : nullptr;
    if (palette == nullptr)
        return;
    const std::size_t pens = std::bit_ceil(static_cast<unsigned>(std::min(plot.whole(0, 8), mostPens)));
    while (palette->entries.size() < pens)
        palette->entries.push_back(standardPen(palette->entries.size()));
    palette->entries.resize(pens);
}

void penColour(Plot& plot) {
    Palette* palette = paletteToChange(plot);
    if (palette == nullptr || !plot.accepts(0, 0, static_cast<double>(palette->entries.size() - 1)))
        return;
    const ImageConfiguration& range = palette->configuration;
    if (plot.count() == 0)
        for (std::size_t pen = 0; pen < palette->entries.size(); ++pen)
            palette->entries[pen] = standardPen(pen);
    else if (plot.count() == 1)
        palette->entries[plot.whole(0)] = standardPen(plot.whole(0));
    else
        palette->entries[plot.whole(0)] = {range.intensity(0, plot.real(1)), range.intensity(1, plot.real(2)),
                                           range.intensity(2, plot.real(3))};
}

void mergeControl(Plot& plot) {
    constexpr int merging = 168;
    if (plot.accepts(1, 0, 255))
        plot.machine.state.model.operation =
            plot.whole(0) == 0 ? defaultOperation : static_cast<std::uint8_t>(plot.whole(1, merging));
}

void pixelPlacement(Plot& plot) {
    plot.machine.state.model.gridCentred = plot.whole(0) == 1;
}

} // namespace

void installDefaultPens(Machine& machine) {
    if (!machine.device.has(Op::ConfigureImage))
        return;
    Shared<Palette>& current = machine.state.colour.palette;
    // Where the printer is not known, a job for a black one goes on with one plane of raster, which means the same in
    // this palette.
    const int planes = machine.device.followsDialect && current->configuration.bitsPerIndex == 1 &&
                               current->configuration.encoding == ImageConfiguration::Encoding::IndexedByPlane
                           ? 1
                           : 3;
    current = Shared(Palette{.entries = {standardPens.begin(), standardPens.end()},
                             .configuration = {.simpleColour = 0, .bitsPerIndex = planes},
                             .correction = {.renderAlgorithm = current->correction.renderAlgorithm},
                             .definedAt = machine.command().offset});
}

Actions paletteActions() {
    return {
        {HpglOp::ColourRange, colourRange},   {HpglOp::NumberOfPens, numberOfPens},     {HpglOp::PenColour, penColour},
        {HpglOp::MergeControl, mergeControl}, {HpglOp::PixelPlacement, pixelPlacement},
    };
}

} // namespace pcl::pcl5::hpgl
