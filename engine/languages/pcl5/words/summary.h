#pragma once

#include "engine/page/print_language.h"

namespace pcl::pcl5 {

/// The settings under which a page is printed.
std::vector<Setting> settingsOf(const Page& page);

/// The kind of device that the page seems made for.
std::string deviceKind(const Page& page);

void countCommands(const Page& page, Tally& tally);

} // namespace pcl::pcl5
