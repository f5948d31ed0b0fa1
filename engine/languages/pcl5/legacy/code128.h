#pragma once

#include <string_view>
#include <vector>

namespace pcl::pcl5 {

/// The widths in modules of the bars and spaces for a label of ASCII that is not empty. The symbology has no longest
/// label, but zint stops at 60 characters.
std::vector<int> code128Runs(std::string_view label);

} // namespace pcl::pcl5
