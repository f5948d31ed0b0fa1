#pragma once

#include "engine/languages/pcl5/printer/profile.h"
#include "engine/languages/pcl5/printer/state.h"

namespace pcl::pcl5 {

/// The logical page as raster sees it: rows run along X.
Frame rasterFrame(const State& state);

/// Where a raster that starts now would lie, and how it would be scaled and clipped.
RasterBlock placeRaster(const State& state, const Profile& device, RasterFormatPtr format);

} // namespace pcl::pcl5
