#pragma once

#include "engine/interpret/machine.h"

namespace pcl {

/// The function that acts on a command, or null for one that is only decoded.
Handler handlerOf(Op op);

Bindings joinedBindings(std::initializer_list<Bindings> families);

} // namespace pcl
