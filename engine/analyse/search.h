#pragma once

#include "engine/base/bytes.h"
#include "engine/base/failure.h"

#include <optional>

namespace pcl {

/// The bytes that a user means by "1B 2A 62" (with `hex`), or by text with `\e`, `\r`, `\n`, `\t`, `\\` and `\xNN`.
/// Throws Failure when it is empty or malformed.
Buffer searchPattern(std::string_view text, bool hex);

/// The first place at or after `from` that holds the pattern; or with `backward`, the last before it.
std::optional<Offset> findBytes(Bytes job, Bytes pattern, Offset from, bool backward = false,
                                const Progress& progress = {});

} // namespace pcl
