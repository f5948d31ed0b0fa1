#pragma once

#include "engine/analyse/reading/glyphs.h"

namespace pcl {

/// Leaves one character where several were printed on top of each other. That is how jobs make bold, underline and
/// strike out without a font for it, and how they put an accent on a letter.
void resolveOverstrikes(GlyphLine& line);

} // namespace pcl
