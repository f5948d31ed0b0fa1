#pragma once

#include "engine/base/bytes.h"
#include "engine/base/path.h"

#include <functional>

// PCL sends TrueType glyphs one by one, with no font file around them that FreeType could open. Hints are skipped.
namespace pcl {

/// The `glyf` data of a glyph id; empty if it has not been downloaded.
using GlyphSource = std::function<Buffer(std::uint16_t)>;

/// In design units, with Y running up. Empty if the data is broken.
Path trueTypeOutline(Bytes glyph, const GlyphSource& components);

bool isSoundGlyph(Bytes glyph);

inline bool isCompositeGlyph(Bytes glyph) {
    return readS16(glyph, 0) < 0;
}

} // namespace pcl
