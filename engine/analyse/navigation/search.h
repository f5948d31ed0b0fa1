#pragma once

#include "engine/base/bytes.h"
#include "engine/base/failure.h"
#include "engine/base/typed_bytes.h"

#include <optional>

namespace pcl {

/// The first place at or after `from` that holds the pattern; or with `backward`, the last before it.
std::optional<Offset> findBytes(Bytes job, Bytes pattern, Offset from, bool backward = false,
                                const Progress& progress = {});

} // namespace pcl
