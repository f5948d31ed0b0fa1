#include "engine/analyse/repair/repair.h"

#include "engine/analyse/diagnosis/causes.h"
#include "engine/analyse/diagnosis/damage.h"
#include "engine/analyse/diagnosis/diagnosis.h"
#include "engine/analyse/editing/edit.h"
#include "engine/analyse/statistics/survey.h"

namespace pcl {
namespace {

/// In the order of their offsets. A repair is made whole or not at all.
std::vector<Edit> editsOf(std::span<const Problem> problems, std::vector<Problem>* made = nullptr) {
    std::multimap<Offset, const Edit*> taken;
    const auto isTaken = [&](const Edit& edit) {
        const auto [first, end] = taken.equal_range(edit.offset);
        return std::any_of(first, end, [&](const auto& other) {
            return other.second->length == edit.length && other.second->replacement == edit.replacement;
        });
    };
    const auto clashes = [&](const Edit& edit) {
        const auto next = taken.lower_bound(edit.offset + std::max<std::uint64_t>(edit.length, 1));
        if (next == taken.begin() || isTaken(edit))
            return false;
        const Edit& before = *std::prev(next)->second;
        return before.offset + before.length > edit.offset || (before.offset == edit.offset && edit.length > 0);
    };
    for (const Problem& problem : problems) {
        if (std::ranges::any_of(problem.repair, clashes))
            continue;
        for (const Edit& edit : problem.repair)
            if (!isTaken(edit) && !clashes(edit))
                taken.emplace(edit.offset, &edit);
        if (made != nullptr)
            made->push_back(problem);
    }
    std::vector<Edit> edits;
    edits.reserve(taken.size());
    for (const auto& [offset, edit] : taken)
        edits.push_back(*edit);
    return edits;
}

Edit asOneEdit(const std::vector<Edit>& edits, Bytes job) {
    Edit whole{.offset = edits.empty() ? 0 : edits.front().offset};
    for (const Edit& edit : edits) {
        const Offset reached = whole.offset + whole.length;
        append(whole.replacement, slice(job, reached, edit.offset - reached));
        append(whole.replacement, edit.replacement);
        whole.length = edit.offset + edit.length - whole.offset;
    }
    return whole;
}

/// Where a byte was before some edits were made.
Offset offsetBefore(const std::vector<Edit>& edits, Offset offset) {
    for (const Edit& edit : edits) {
        if (offset <= edit.offset)
            break;
        offset = offset < edit.offset + edit.replacement.size() ? edit.offset
                                                                : offset - edit.replacement.size() + edit.length;
    }
    return offset;
}

class Mender {
public:
    Mender(const Job& job, const std::vector<ProblemId>& only, const Progress& progress)
        : device_(job.device()), only_(only), progress_(progress), result_{job.source()},
          problems_(surveyJob(job, progress).problems) {}

    Mended run() {
        constexpr int mostRounds = 12;
        for (int round = 0; round < mostRounds && (undoDamage() || makeRepairs());)
            ++round;
        result_.left = groupProblems(problems_);
        std::erase_if(result_.left, [](const Problem& problem) { return problem.severity() == Severity::Note; });
        return std::move(result_);
    }

private:
    bool isWanted(const Problem& problem) const { return only_.empty() || std::ranges::count(only_, problem.id) > 0; }

    std::vector<Problem> problemsOf(const SourcePtr& source) const {
        return surveyJob(*indexedJob(source, device_, progress_), progress_).problems;
    }

    bool undoDamage() {
        const auto damage = std::ranges::find_if(problems_, isDamage, &Problem::id);
        SourcePtr whole = damage != problems_.end() && isWanted(*damage) ? repaired(*result_.source) : nullptr;
        if (!whole)
            return false;
        result_.fixed.push_back(*damage);
        result_.source = std::move(whole);
        problems_ = problemsOf(result_.source);
        return true;
    }

    bool makeRepairs() {
        std::vector<Problem> chosen;
        std::ranges::copy_if(problems_, std::back_inserter(chosen),
                             [&](const Problem& problem) { return !problem.repair.empty() && isWanted(problem); });
        if (std::ranges::any_of(chosen, isMisreading, &Problem::id))
            std::erase_if(chosen, [](const Problem& problem) { return !isMisreading(problem.id); });
        std::vector<Problem> made;
        std::vector<Edit> edits = editsOf(chosen, &made);
        if (edits.empty())
            return false;
        SourcePtr source = edited(*result_.source, asOneEdit(edits, result_.source->bytes));
        std::vector<Problem> after = problemsOf(source);
        const auto remains = [&](const Problem& old) {
            return std::ranges::any_of(after, [&](const Problem& now) {
                return now.id == old.id && now.message == old.message && offsetBefore(edits, now.offset) == old.offset;
            });
        };
        if (std::ranges::all_of(made, remains))
            return false;
        for (Problem& problem : made) {
            for (std::size_t round = rounds_.size(); round > 0; --round)
                problem.offset = offsetBefore(rounds_[round - 1], problem.offset);
            result_.fixed.push_back(std::move(problem));
        }
        rounds_.push_back(std::move(edits));
        result_.source = std::move(source);
        problems_ = std::move(after);
        return true;
    }

    const Device& device_;
    const std::vector<ProblemId>& only_;
    const Progress& progress_;
    Mended result_;
    std::vector<Problem> problems_;
    std::vector<std::vector<Edit>> rounds_;
};

} // namespace

bool isFixable(const Problem& problem, bool repairable) {
    return !problem.repair.empty() || (repairable && isDamage(problem.id));
}

std::string repairWords(const Problem& problem) {
    if (!problem.repair.empty())
        return problem.repair.front().description;
    return problem.id == ProblemId::NewlineConversion ? "Take out the CR before each LF"
                                                      : "Turn each character back into one byte";
}

Edit repairOf(std::span<const Problem> problems, Bytes job) {
    Edit edit = asOneEdit(editsOf(problems), job);
    edit.description = problems.empty() ? "" : repairWords(problems.front());
    return edit;
}

Edit editBetween(Bytes before, Bytes after) {
    const auto head = static_cast<std::size_t>(std::ranges::mismatch(before, after).in1 - before.begin());
    before = before.subspan(head);
    after = after.subspan(head);
    const auto tail = static_cast<std::size_t>(
        std::mismatch(before.rbegin(), before.rend(), after.rbegin(), after.rend()).first - before.rbegin());
    after = after.first(after.size() - tail);
    return {head, before.size() - tail, Buffer(after.begin(), after.end())};
}

Mended mend(const Job& job, const std::vector<ProblemId>& only, const Progress& progress) {
    return Mender(job, only, progress).run();
}

} // namespace pcl
