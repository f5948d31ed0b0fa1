#pragma once

#include "engine/interpret/machine.h"

namespace pcl {

/// Bar codes and large characters, whose text comes in angle brackets.
Bindings labelBindings();

} // namespace pcl
