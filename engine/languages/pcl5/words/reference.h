#pragma once

#include "engine/base/bytes.h"

#include <string>

namespace pcl::pcl5 {

/// The tables of PCL's commands and HP-GL/2's instructions, in Markdown.
std::string commandList();

/// The tables of the device profiles, in Markdown.
std::string deviceList();

} // namespace pcl::pcl5
