#pragma once

#include "engine/page/interpreter.h"

namespace pcl::pjl {

/// Stands in for the interpreter of a job that no language reads. It has a ticket and nothing else.
std::unique_ptr<Interpreter> startIdlePrinter(const PrintContext& context);

} // namespace pcl::pjl
