#pragma once

#include "engine/base/bytes.h"

#include <string>

namespace pcl {

/// A change to a job's bytes.
struct Edit {
    Offset offset = 0;
    std::uint64_t length = 0;
    Buffer replacement;
    std::string description; ///< For an undo menu.
};

} // namespace pcl
