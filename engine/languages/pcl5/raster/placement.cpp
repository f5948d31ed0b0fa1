#include "engine/languages/pcl5/raster/placement.h"

namespace pcl::pcl5 {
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

RasterBlock placeRaster(const State& state, const Profile& device, RasterFormatPtr format) {
    const RasterSettings& settings = state.raster;
    const Frame page = rasterFrame(state);
    const bool across = page.turns != state.logicalFrame().turns;
    const Point corner{settings.leftMargin.value_or(across ? unprintable : 0), page.fromSheet(state.cursorOnSheet()).y};

    RasterBlock block{.frame = {page.toSheet(corner), page.turns},
                      .sourceWidth = settings.sourceWidth,
                      .sourceHeight = settings.sourceHeight};
    const Box logical = block.frame.fromSheet(state.logicalBox());
    const Box sheet = block.frame.fromSheet(state.sheetBox());
    const Box printable = block.frame.fromSheet(state.printableBox());
    block.pixel = {inch / format->xResolution, inch / format->yResolution};
    block.scaled = settings.scaled && block.sourceWidth > 0 && block.sourceHeight > 0;
    block.darkBackground = settings.darkBackground;
    if (block.scaled)
        block.pixel =
            scaledPixel(settings, {logical.right, device.clipsAtPrintableArea ? logical.bottom : printable.bottom});
    if (!block.scaled && block.sourceHeight)
        block.sourceHeight = std::max(*block.sourceHeight - state.rasterMode.stripsBefore, 0);
    if (!block.scaled && block.sourceWidth && device.roundsWidthToBytes)
        block.sourceWidth = bytesForBits(*block.sourceWidth) * 8;

    Box clip = device.clipsToLogicalPage ? logical.intersected(sheet) : sheet;
    if (device.clipsAtPrintableArea && !block.sourceWidth)
        clip.right = printable.right;
    if (device.clipsToLogicalPage)
        clip = clip.intersected(printable);
    if (block.sourceWidth)
        clip.right = std::min(clip.right, *block.sourceWidth * block.pixel.x);
    if (block.sourceHeight)
        clip.bottom = std::min(clip.bottom, *block.sourceHeight * block.pixel.y);
    block.fillWidth = std::max(device.clipsToLogicalPage ? clip.right : std::min(clip.right, logical.right), 0.0);
    block.clip = clip.empty() ? Box{} : block.frame.toSheet(clip);
    block.format = std::move(format);
    return block;
}

} // namespace pcl::pcl5
