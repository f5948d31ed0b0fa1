#pragma once

#include "engine/analyse/editing/reduce.h"

namespace pcl {

/// Says whether a job that was cut down still shows what the whole did, and is no more broken than that was.
class ReductionJudge {
public:
    /// Throws Failure when the whole job does not meet the goal.
    ReductionJudge(const Job& whole, const ReductionGoal& goal);

    /// The first that has the problem, or 1.
    int pageOfProblem() const { return pageOfProblem_; }
    bool accepts(const Job& part) const;

private:
    struct Findings {
        std::vector<Problem> problems;
        std::vector<std::size_t> rows; ///< A hash of each row that has ink.
        unsigned languageIds = 0;
    };

    static Findings findingsOf(const Job& job);

    const ReductionGoal& goal_;
    Findings whole_; ///< Its rows are sorted.
    std::set<std::string> known_;
    std::string wanted_;
    int pageOfProblem_ = 1;
};

} // namespace pcl
