#pragma once

#include "engine/page/marks.h"
#include "engine/render/tile.h"

namespace pcl {

/// Makes the stencil of a path, at least in `area` of the sheet. `scale` is pixels to the unit of the sheet.
void forEachPathTile(const PathShape& shape, double scale, Area area, const TileSink& sink);

} // namespace pcl
