#pragma once

#include "engine/interpret/device.h"
#include "engine/interpret/state.h"

namespace pcl {

/// The logical page as raster sees it: rows run along X.
Frame rasterFrame(const State& state);

/// Where a raster that starts now would lie, and how it would be scaled and clipped.
RasterBlock placeRaster(const State& state, const Device& device, RasterFormatPtr format);

/// Whether a raster of this format is black, white and nothing else, in one plane.
bool isMonochrome(const RasterFormat& format, const Palette& palette);

/// Whether missing data shows as white.
bool fillIsWhite(const RasterFormat& format, const Palette& palette);

} // namespace pcl
