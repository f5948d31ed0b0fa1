#pragma once

#include "engine/languages/pcl5/printer/machine.h"

namespace pcl::pcl5 {

/// Downloading and deleting fonts, characters and symbol sets.
Bindings fontDownloadBindings();

} // namespace pcl::pcl5
