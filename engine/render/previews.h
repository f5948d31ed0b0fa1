#pragma once

#include "engine/page/marks.h"

// Pictures of what a printer holds, for the list of resources.
namespace pcl {

struct ListedGlyph {
    std::uint32_t code = 0;
    FacePtr face;
    std::uint32_t glyph = 0;
};

/// The first thousand or so, in rows of sixteen.
Bitmap glyphSheet(std::span<const ListedGlyph> all);

/// One tile, in its colours.
Bitmap patternPicture(const PatternPtr& pattern, const Shared<Palette>& palette);

Bitmap swatches(const Palette& palette);

} // namespace pcl
