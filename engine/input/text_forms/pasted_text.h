#pragma once

#include "engine/base/bytes.h"

#include <string>

namespace pcl {

/// The ASCII of a text without what editors, web pages and terminals add: UTF-16, a byte-order mark, other line endings
/// than LF, no-break spaces and colour codes.
std::string pastedText(Bytes file);

} // namespace pcl
