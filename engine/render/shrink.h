#pragma once

#include "engine/base/bitmap.h"

namespace pcl {

/// An RGB picture in which each pixel is the mean of `factor` by `factor` pixels. Past the edges lies white.
Bitmap shrunk(const Bitmap& picture, int factor);

} // namespace pcl
