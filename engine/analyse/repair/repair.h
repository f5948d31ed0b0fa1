#pragma once

#include "engine/job/job.h"

namespace pcl {

/// Whether the problem has one right repair. `repairable` says whether the job's damage, if any, can be undone.
bool isFixable(const Problem& problem, bool repairable);

/// What the repair of a fixable problem does.
std::string repairWords(const Problem& problem);

/// The repairs of some problems as one edit. Of two that touch the same bytes, it makes the first.
Edit repairOf(std::span<const Problem> problems, Bytes job);

/// The one edit that turns some bytes into others.
Edit editBetween(Bytes before, Bytes after);

struct Mended {
    SourcePtr source;           ///< The job's own when nothing was mended.
    std::vector<Problem> fixed; ///< With their offsets in the job as it was, or as it was before its damage.
    std::vector<Problem> left;  ///< The warnings and errors of the new job, one of each kind.
};

/// Makes each repair that has one right answer, or those of the problems in `only`. Causes are mended first, and the
/// job is then checked again, since their effects may be gone and further faults may have come to light.
Mended mend(const Job& job, const std::vector<ProblemId>& only = {}, const Progress& progress = {});

} // namespace pcl
