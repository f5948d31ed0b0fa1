#pragma once

#include "engine/interpret/machine.h"

namespace pcl {

/// Print modes, status requests and GPIS: what steers or asks the device and leaves the page as it is.
Bindings deviceControlBindings();

} // namespace pcl
