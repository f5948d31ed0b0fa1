#include "engine/interpret/raster/placement.h"

namespace pcl {
namespace {

constexpr double unprintable = 50 * dot300;

/// The size of a source pixel. A destination side of 0 keeps the proportions; with both 0, the picture fits `room`.
Point scaledPixel(const RasterSettings& settings, Point room) {
    constexpr double smallest = 1e-3;
    const Point source{static_cast<double>(*settings.sourceWidth), static_cast<double>(*settings.sourceHeight)};
    Point pixel{settings.destination.x / source.x, settings.destination.y / source.y};
    if (pixel.x == 0 && pixel.y == 0)
        pixel.x = std::min(room.x / source.x, room.y / source.y);
    return {std::max(pixel.x == 0 ? pixel.y : pixel.x, smallest), std::max(pixel.y == 0 ? pixel.x : pixel.y, smallest)};
}

} // namespace

Frame rasterFrame(const State& state) {
    const int turns = state.format.orientation + state.layout.direction;
    return frameOn(state.logicalBox(), state.raster.presentation == 3 ? turns & 2 : turns);
}

RasterBlock placeRaster(const State& state, const Device& device, RasterFormatPtr format) {
    const RasterSettings& settings = state.raster;
    const Frame page = rasterFrame(state);
    const bool across = page.turns != state.logicalFrame().turns;
    const Point corner{settings.leftMargin.value_or(across ? unprintable : 0), page.fromSheet(state.cursorOnSheet()).y};

    RasterBlock block{.frame = {page.toSheet(corner), page.turns},
                      .sourceWidth = settings.sourceWidth,
                      .sourceHeight = settings.sourceHeight};
    const Box logical = block.frame.fromSheet(state.logicalBox());
    const Box sheet = block.frame.fromSheet(state.sheetBox());
    const Box printable = sheet.grown(-unprintable);
    block.pixel = {inch / format->xResolution, inch / format->yResolution};
    block.scaled = settings.scaled && block.sourceWidth > 0 && block.sourceHeight > 0;
    block.darkBackground = settings.darkBackground;
    if (block.scaled)
        block.pixel =
            scaledPixel(settings, {logical.right, device.clipsAtPrintableArea ? logical.bottom : printable.bottom});
    else if (block.sourceWidth && device.roundsWidthToBytes)
        block.sourceWidth = bytesForBits(*block.sourceWidth) * 8;

    Box clip = device.clipsToLogicalPage ? logical.intersected(sheet) : sheet;
    if (device.clipsAtPrintableArea && !block.sourceWidth)
        clip.right = printable.right;
    if (device.clipsToLogicalPage)
        clip = clip.intersected({sheet.left, printable.top, sheet.right, printable.bottom});
    if (block.sourceWidth)
        clip.right = std::min(clip.right, *block.sourceWidth * block.pixel.x);
    if (block.sourceHeight)
        clip.bottom = std::min(clip.bottom, *block.sourceHeight * block.pixel.y);
    block.fillWidth = std::max(device.clipsToLogicalPage ? clip.right : std::min(clip.right, logical.right), 0.0);
    block.clip = clip.empty() ? Box{} : block.frame.toSheet(clip);
    block.format = std::move(format);
    return block;
}

bool isMonochrome(const RasterFormat& format, const Palette& palette) {
    const Component& component = format.components.front();
    if (format.channels.size() > 1 || component.bitsPerPixel > 1)
        return false;
    const bool plainPalette =
        isBlackOrWhite(palette.at(0)) && isBlackOrWhite(palette.at(1)) && palette.at(0) != palette.at(1);
    return !palette.correction.tables && palette.correction.renderAlgorithm != 2 &&
           (component.colorant == Colorant::Black || plainPalette);
}

bool fillIsWhite(const RasterFormat& format, const Palette& palette) {
    return std::ranges::all_of(format.components, [&](const Component& component) {
        switch (component.colorant) {
        case Colorant::Index: return palette.at(0) == white;
        case Colorant::Rgb:
            return component.startsWhite() || (format.crd == 0 && palette.configuration.intensity(0, 0) == 255);
        default: return component.colorant < Colorant::Red;
        }
    });
}

} // namespace pcl
