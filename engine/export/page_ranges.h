#pragma once

#include <string_view>
#include <vector>

namespace pcl {

/// The pages that "1-3,7,9-" names, in order. Throws Failure when it is malformed or names a page that is not there.
std::vector<int> parsePageRanges(std::string_view text, int pageCount);

} // namespace pcl
