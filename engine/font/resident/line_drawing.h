#pragma once

#include "engine/base/geometry.h"

#include <optional>
#include <vector>

namespace pcl {

/// A box-drawing, block or shade character for a cell of `width` ems; empty for any other character.
/// These are built, not taken from a stand-in, so that they meet their neighbours in every font.
std::vector<Box> lineDrawing(char32_t character, double width);

/// Where HP's text fonts have the ink of a piece from which jobs build roots and tall brackets, in ems.
std::optional<Box> mathPieceBox(char32_t character);

} // namespace pcl
