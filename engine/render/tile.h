#pragma once

#include "engine/base/bitmap.h"

#include <functional>

namespace pcl {

/// A piece of a mark's source image, in pixels of the sheet.
struct Tile {
    Area area;
    const Bitmap* pixels = nullptr; ///< A stencil or colours, the size of `area`. Null for ink all over.
};

using TileSink = std::function<void(const Tile&)>;

} // namespace pcl
