#pragma once

#include "engine/render/options.h"
#include "engine/render/tile.h"

namespace pcl {

/// A glyph as it lies on the sheet, with its curves.
Path outlineOf(const TextShape& text, const PlacedGlyph& placed);

/// Makes the source image of a mark, at least where it lies in `area` of the sheet, and hands it over in pieces.
void forEachTile(const Page& page, const Mark& mark, const RenderOptions& options, Area area, const TileSink& sink);

} // namespace pcl
