#pragma once

#include "engine/analyse/comparison/compare.h"

namespace pcl {

/// The commands of two pages, aligned. Raster data is compared as it decodes. Either page may be null.
std::vector<CommandPair> alignCommands(const Page* a, const Page* b);

} // namespace pcl
