#pragma once

#include "engine/base/bitmap.h"
#include "engine/interpret/page.h"

namespace pcl {

/// Something that the printer holds: a font, pattern, palette, macro or clip mask.
struct Resource {
    std::string group; ///< "Fonts", "Patterns", "Palettes", "Macros" or "Clip mask".
    std::string title;
    std::string details;
    std::optional<Offset> definedAt;
    std::function<Bitmap()> picture; ///< A glyph sheet, a tile, swatches or a mask. A macro has none.
};

/// `state` is that of a step of `page`.
std::vector<Resource> listResources(const PagePtr& page, const State& state);

} // namespace pcl
