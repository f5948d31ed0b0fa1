#pragma once

#include "engine/languages/pcl5/printer/machine.h"

namespace pcl::pcl5 {

/// Bar codes and large characters, whose text comes in angle brackets.
Bindings labelBindings();

} // namespace pcl::pcl5
