#pragma once

#include "engine/base/bitmap.h"

namespace pcl {

/// An RGB picture in which each pixel is the mean of `factor` by `factor` pixels. Past the edges lies white.
Bitmap shrunk(const Bitmap& picture, int factor);

/// The pixels of the finer picture that `average` needs for an area.
Area finerArea(Area area, double ratio);

/// Fills `area` of a picture whose pixels are `ratio` times as large as those of `fine`, each with the mean of what
/// it covers. `fine` holds `fineArea`, and `into` is white RGB with its first row at `intoTop`.
void average(const Bitmap& fine, Area fineArea, double ratio, Area area, Bitmap& into, int intoTop);

} // namespace pcl
