#pragma once

#include "engine/base/bitmap.h"
#include "engine/interpret/marks.h"

namespace pcl {

/// Makes `mask` the stencil of a path in `area` of the sheet. `scale` is pixels to the unit of the sheet.
void drawPathMask(const PathShape& shape, double scale, Area area, Bitmap& mask);

} // namespace pcl
