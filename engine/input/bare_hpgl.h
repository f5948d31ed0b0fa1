#pragma once

#include <string_view>

namespace pcl {

/// Whether a file starts with HP-GL instructions, as plotter drivers and instruments send them.
bool isBareHpgl(std::string_view head);

} // namespace pcl
