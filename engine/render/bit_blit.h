#pragma once

#include "engine/base/bitmap.h"

namespace pcl {

/// Adds the ink of `from`, starting at a pixel of it, to `area` of `to`. Both are mono and hold all of that.
void orArea(Bitmap& to, Area area, const Bitmap& from, int fromX, int fromY);

/// Swaps ink and paper in an area of a mono bitmap.
void invertArea(Bitmap& bitmap, Area area);

} // namespace pcl
