#pragma once

#include "engine/job/job.h"

namespace pcl {

/// A page with all its problems, in the order of their offsets: the interpreter's, and those found by looking at it.
PagePtr inspectPage(const Job& job, int number);
/// Makes such a page of one that has just been decoded. It changes nothing but the problems.
void diagnose(const Job& job, Page& page);

/// Removes the problems that only follow from another: from damage on the way, or from data that is read as text.
void dropEchoes(std::vector<Problem>& problems);

/// One problem for each id, at its first offset and with the count of all; the likeliest cause first, and without
/// echoes.
std::vector<Problem> groupProblems(std::span<const Problem> problems);

} // namespace pcl
