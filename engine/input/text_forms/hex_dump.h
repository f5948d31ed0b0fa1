#pragma once

#include "engine/input/unwrapped.h"

#include <optional>

namespace pcl {

/// The bytes that a pasted hex dump shows. Nothing if the file is not one, as plain text is not.
std::optional<Unwrapped> readHexDump(Bytes file);

} // namespace pcl
