#pragma once

#include "engine/job/job.h"

namespace pcl {

/// What a job must keep while it is cut down. It needs one of these, and may have both.
struct ReductionGoal {
    std::optional<ProblemId> problem;
    std::function<bool(Bytes job)> test;
};

/// Takes whole pages, groups and commands out of an indexed job, until no more can go. What is left has no warning or
/// error that the job did not have, but for a blank page, and its rows decode as they did. `progress` is told how many
/// bytes have gone. Throws Failure when the job itself does not meet the goal.
Buffer reduceJob(const Job& job, const ReductionGoal& goal, const Progress& progress = {});

/// Throws Failure when no problem has that id.
ProblemId problemNamed(std::string_view id);

} // namespace pcl
