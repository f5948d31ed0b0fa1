#pragma once

#include "engine/interpret/machine.h"

namespace pcl {

/// Downloading and deleting fonts, characters and symbol sets.
Bindings fontDownloadBindings();

} // namespace pcl
