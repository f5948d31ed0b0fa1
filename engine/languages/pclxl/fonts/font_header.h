#pragma once

#include "engine/base/field.h"
#include "engine/font/downloaded/font_header.h"
#include "engine/languages/pclxl/syntax/errors.h"

/// The header of a downloaded font in format 0: eight bytes, and then segments that each have a name and a size.
/// Its numbers have the high byte first in either binding.
namespace pcl::xl {

struct SoftHeader {
    pcl::FontHeader metrics; ///< Its technology, its units to the em and its table of widths.
    SymbolSetId symbolSet = 0;
    int orientation = 0;
    Buffer verticalSubstitutes; ///< Segment VT: pairs of glyph ids.
    Buffer galley;              ///< Segment GC: what to print for a missing character.
};

/// What is wrong with the first eight bytes, once they are there.
std::optional<Error> checkHeaderStart(Bytes header);

std::variant<SoftHeader, Error> parseSoftHeader(Bytes header);

/// Their offsets count from the header's start.
Fields softHeaderFields(Bytes header);

} // namespace pcl::xl
