#pragma once

#include "engine/languages/pcl5/printer/machine.h"

namespace pcl::pcl5 {

/// The function that acts on a command, or null for one that is only decoded.
Handler handlerOf(Op op);

Bindings joinedBindings(std::initializer_list<Bindings> families);

} // namespace pcl::pcl5
