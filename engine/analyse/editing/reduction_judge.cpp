#include "engine/analyse/editing/reduction_judge.h"

#include "engine/analyse/diagnosis/each_page.h"
#include "engine/base/hash.h"

#include <utility>

namespace pcl {
namespace {

/// A problem's id and words, but for its numbers, which change as commands go. Two causes of one id differ in this.
std::string causeOf(const Problem& problem) {
    std::string cause = std::string(kindOf(problem.id).id) + problem.message;
    std::erase_if(cause, [](char letter) { return letter >= '0' && letter <= '9'; });
    return cause;
}

/// What must have been so of the whole job too.
std::string alarmOf(const Problem& problem) {
    return problem.severity() == Severity::Error ? causeOf(problem) : std::string(kindOf(problem.id).id);
}

Bytes inkOf(const Page& page, const RowRecord& row) {
    Bytes pixels = slice(row.bytes(), row.shift);
    while (page.componentOf(row).startsWhite() && asText(pixels).ends_with("\xFF\xFF\xFE"))
        pixels = pixels.first(pixels.size() - 3);
    return pixels;
}

} // namespace

ReductionJudge::ReductionJudge(const Job& whole, const ReductionGoal& goal) : goal_(goal) {
    if (!goal.problem && !goal.test)
        throw Failure("name a problem to keep, or a command that must accept the job");
    if (goal.test && !goal.test(whole.bytes()))
        throw Failure("the command does not exit with 0 for the whole job, so there is nothing to keep");
    whole_ = findingsOf(whole);
    std::ranges::sort(whole_.rows);
    for (const Problem& problem : whole_.problems)
        known_.insert(alarmOf(problem));
    if (!goal.problem)
        return;
    const std::string_view id = kindOf(*goal.problem).id;
    const auto first = std::ranges::find(whole_.problems, *goal.problem, &Problem::id);
    if (first == whole_.problems.end())
        throw Failure(fmt::format("{} does not have the problem {}", whole.source()->name, id));
    if (std::ranges::count(whole.source()->problems, *goal.problem, &Problem::id) > 0)
        throw Failure(fmt::format("{} is a problem of the file around the job, which a smaller job cannot keep", id));
    wanted_ = causeOf(*first);
    pageOfProblem_ = std::clamp(first->page, 1, whole.pageCount());
}

ReductionJudge::Findings ReductionJudge::findingsOf(const Job& job) {
    const auto examine = [](const Page& page) {
        Findings found{.problems = page.problems, .languageIds = page.languageIds};
        const std::uint8_t* previous = nullptr;
        for (const RowRecord& row : page.rows) {
            const Bytes ink = std::exchange(previous, row.pixels) == row.pixels ? Bytes{} : inkOf(page, row);
            const auto plane = static_cast<std::size_t>(page.componentOf(row).colorant) * 256 + page.planeOf(row);
            if (!ink.empty())
                found.rows.push_back(mixedHash(hashOf(ink), plane));
        }
        return found;
    };
    Findings all;
    forEachPage(
        job, examine,
        [&](Findings page) {
            std::ranges::move(page.problems, std::back_inserter(all.problems));
            all.rows.insert(all.rows.end(), page.rows.begin(), page.rows.end());
            all.languageIds |= page.languageIds;
            CancelScope::check();
        },
        {}, job.pageCount() == 1 ? 1 : 0);
    dropEchoes(all.problems);
    return all;
}

bool ReductionJudge::accepts(const Job& part) const {
    const Findings found = findingsOf(part);
    const auto isNew = [this](const Problem& problem) {
        return problem.severity() != Severity::Note && problem.id != ProblemId::BlankPage &&
               !known_.contains(alarmOf(problem));
    };
    return (found.languageIds & ~whole_.languageIds) == 0 && std::ranges::none_of(found.problems, isNew) &&
           (!goal_.problem || std::ranges::count(found.problems, wanted_, causeOf) > 0) &&
           std::ranges::all_of(found.rows,
                               [this](std::size_t row) { return std::ranges::binary_search(whole_.rows, row); }) &&
           (!goal_.test || goal_.test(part.bytes()));
}

} // namespace pcl
