#pragma once

#include "engine/input/source.h"

namespace pcl {

/// Takes all containers off `file.bytes`, lists the jobs among what they hold, and gives the one that is chosen.
/// Throws Failure with the bare reason.
Source unwrapped(Source file, const OpenOptions& options);

} // namespace pcl
