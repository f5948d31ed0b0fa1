#pragma once

#include "engine/languages/pcl5/printer/state.h"
#include "engine/page/page.h"

namespace pcl::pcl5 {

/// `state` is that of a step of `page`.
std::vector<Resource> listResources(const PagePtr& page, const State& state);

} // namespace pcl::pcl5
