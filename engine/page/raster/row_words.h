#pragma once

#include "engine/codec/opcodes.h"
#include "engine/page/page.h"

namespace pcl {

/// The row's place in its raster, in rows of its component.
int rowNumber(const Page& page, const RowRecord& row);

/// "Cyan", or "Cyan, plane 1" where it has several.
std::string planeName(const Component& component, int plane);

/// "Cyan, plane 1, row 412".
std::string rowTitle(const Page& page, const RowRecord& row);

/// None for a method that has no opcodes, such as CCITT, and for bytes that a printer does not use.
std::vector<Opcode> opcodesOf(const Page& page, const RowRecord& row);

/// The opcodes as fields, each tied to its bytes.
Fields opcodeFields(const Page& page, const RowRecord& row);

} // namespace pcl
