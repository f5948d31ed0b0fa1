#pragma once

#include "engine/base/bytes.h"

#include <string>
#include <vector>

// The fuzz targets of PCL XL. `robustness/targets.cpp` lists them.
namespace pcl::test {

/// Cuts the input into commands in both byte orders, and puts them into words.
void cutOperators(Bytes input);

void drawXl(Bytes input);

/// Jobs with a filter on their last line, as `useTools` takes them.
std::vector<std::string> xlToolSeeds();

} // namespace pcl::test
