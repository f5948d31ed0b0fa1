#pragma once

#include "engine/languages/pclxl/printer/state.h"

namespace pcl::xl {

SnapshotPtr snapshotOf(const State& state);

} // namespace pcl::xl
