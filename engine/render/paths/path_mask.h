#pragma once

#include "engine/page/marks.h"
#include "engine/render/tile.h"

namespace pcl {

/// The stroke that a path is drawn with, in pixels, which is never thinner than one. A filled path has one as well,
/// unless it is grid-centred: pixels on the grid's intersections take in a polygon's whole border.
std::optional<Stroke> strokeInPixels(const PathShape& shape, double scale);

/// Makes the stencil of a path, at least in `area` of the sheet. `scale` is pixels to the unit of the sheet.
void forEachPathTile(const PathShape& shape, double scale, Area area, const TileSink& sink);

} // namespace pcl
