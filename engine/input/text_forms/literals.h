#pragma once

#include "engine/input/text_forms/decoded_block.h"

namespace pcl {

/// Each list of bytes as C and its relatives write them, such as `{0x1b, 'E', 27, 033, (byte) -61}`.
DecodedBlocks readNumberLists(std::string_view text);

/// Each quoted string that starts with an escape, such as Python's `b'\x1bE'`. Neighbours are joined, as in C.
DecodedBlocks readStringLiterals(std::string_view text);

} // namespace pcl
