#pragma once

#include "engine/interpret/job.h"

namespace pcl {

/// A page with all its problems, in the order of their offsets: the interpreter's, and those found by looking at it.
PagePtr inspectPage(const Job& job, int number);

/// One problem for each id, at its first offset and with the count of all; the worst first. Where the job was damaged
/// on the way, the echoes of the damage are left out.
std::vector<Problem> groupProblems(std::span<const Problem> problems);

} // namespace pcl
