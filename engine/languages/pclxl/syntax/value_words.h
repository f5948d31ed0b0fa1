#pragma once

#include "engine/languages/pclxl/syntax/command.h"

namespace pcl::xl {

/// "BoundingBox", or "Attribute 200" for one that has no name.
std::string attributeName(Attribute attribute);

/// The numbers, with their names or as text in quotes. An array is cut with "..." after `most` of them.
std::string valueText(Op op, const Value& value, std::size_t most);

/// The attributes in one line, such as "Point 300, 450".
std::string attributeSummary(const Command& command);

} // namespace pcl::xl
