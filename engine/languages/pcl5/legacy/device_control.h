#pragma once

#include "engine/languages/pcl5/printer/machine.h"

namespace pcl::pcl5 {

/// Print modes, status requests and GPIS: what steers or asks the device and leaves the page as it is.
Bindings deviceControlBindings();

} // namespace pcl::pcl5
