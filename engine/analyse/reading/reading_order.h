#pragma once

#include "engine/analyse/reading/glyphs.h"

namespace pcl {

/// The glyphs of one flow as lines: from top to bottom, and where there are columns, one column after the other.
std::vector<GlyphLine> linesInOrder(const Page& page, std::vector<Glyph> glyphs);

} // namespace pcl
