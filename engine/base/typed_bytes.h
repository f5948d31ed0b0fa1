#pragma once

#include "engine/base/bytes.h"

#include <string>

namespace pcl {

/// The bytes that a user means by "1B 2A 62" (with `hex`), or by text with `\e`, `\r`, `\n`, `\t`, `\\` and `\xNN`.
/// Throws Failure when it is empty or malformed.
Buffer typedBytes(std::string_view text, bool hex);

/// Bytes as text that `typedBytes` reads back.
std::string asTypedText(Bytes bytes);

} // namespace pcl
