// The search is Zeller and Hildebrandt's delta debugging, over pages, then over each level of the tree of commands.

#include "engine/analyse/editing/reduce.h"

#include "engine/analyse/editing/edit.h"
#include "engine/analyse/editing/job_parts.h"
#include "engine/analyse/editing/reduction_judge.h"
#include "engine/base/cancelling.h"
#include "engine/base/hash.h"
#include "engine/base/text.h"

#include <numeric>
#include <utility>

namespace pcl {
namespace {

class Reducer {
public:
    Reducer(const Job& job, const ReductionGoal& goal, const Progress& progress)
        : original_(job), progress_(progress), scope_(progress, removed_, job.bytes().size()), judge_(job, goal) {
        // A fault in a table of offsets would be gone if the table were written anew.
        if (const std::optional<Buffer> whole = job.language()->mended(job.bytes()))
            mends_ = judge_.accepts(*jobOf(*whole));
    }

    Buffer run() {
        constexpr int deepestLevel = 4;
        dropPages();
        for (std::size_t before = SIZE_MAX; std::exchange(before, best().bytes().size()) > best().bytes().size();) {
            for (int level = 1; level <= deepestLevel; ++level) {
                const JobParts parts(best(), level);
                shrink(parts.count(),
                       [&](const Choice& kept) { return offer(parts.joined(kept), parts.commandsIn(kept)); });
                if (parts.areFinest())
                    break;
            }
        }
        return {best().bytes().begin(), best().bytes().end()};
    }

private:
    /// The numbers of the parts that stay, in order.
    using Choice = std::vector<std::size_t>;

    const Job& best() const { return best_ ? *best_ : original_; }
    JobPtr jobOf(Buffer bytes) const {
        return indexedJob(withBytes(*original_.source(), std::move(bytes)), original_.device());
    }

    /// Makes the bytes the best job so far, if they are. With fewer commands than they should have, two runs of text
    /// have become one, which could never be parted again.
    bool offer(Buffer bytes, std::uint64_t fewestCommands = 0) {
        reportProgress(progress_, removed_, original_.bytes().size());
        if (std::optional<Buffer> whole = mends_ ? original_.language()->mended(bytes) : std::nullopt)
            bytes = std::move(*whole);
        if (bytes.empty() || bytes.size() >= best().bytes().size() || !tried_.insert(hashOf(bytes)).second)
            return false;
        JobPtr job = jobOf(std::move(bytes));
        std::uint64_t commands = 0;
        for (int page = 1; page <= job->pageCount(); ++page)
            commands += job->entry(page).commands;
        if (commands < fewestCommands || !judge_.accepts(*job))
            return false;
        best_ = std::move(job);
        removed_ = original_.bytes().size() - best_->bytes().size();
        return true;
    }

    void dropPages() {
        const auto offerPages = [this](const Choice& kept) {
            Buffer bytes;
            for (const std::size_t index : kept) {
                const PageEntry entry = original_.entry(static_cast<int>(index) + 1);
                append(bytes, slice(original_.bytes(), entry.begin, entry.end - entry.begin));
            }
            return offer(std::move(bytes));
        };
        // A fault mostly needs its own page, and the job's header and trailer at most.
        const std::size_t count = original_.pageCount();
        const std::size_t own = judge_.pageOfProblem() - 1;
        const std::set<std::size_t> likely{0, own, count - 1};
        if (!offerPages({likely.begin(), likely.end()}))
            shrink(count, offerPages);
    }

    /// Takes out runs of parts, from the end, and then runs of half that length.
    void shrink(std::size_t count, const std::function<bool(const Choice&)>& isBetter) {
        constexpr std::size_t fewParts = 64;
        Choice kept(count);
        std::iota(kept.begin(), kept.end(), 0);
        const auto dropRuns = [&](std::size_t length, std::size_t stride) {
            for (std::size_t end = kept.size(); end > 0;) {
                const std::size_t first = end - std::min(end, length);
                Choice rest = kept;
                rest.erase(rest.begin() + static_cast<std::ptrdiff_t>(first),
                           rest.begin() + static_cast<std::ptrdiff_t>(end));
                const bool gone = isBetter(rest);
                if (gone)
                    kept = std::move(rest);
                end = gone ? first : end - std::min(end, stride);
            }
        };
        for (std::size_t length = std::bit_floor(count); length > 0; length /= 2)
            dropRuns(length, length);
        // What opens and closes something can only go together.
        for (std::size_t length = 2; length <= 4 && kept.size() <= fewParts; ++length)
            dropRuns(length, 1);
    }

    const Job& original_;
    const Progress& progress_;
    std::uint64_t removed_ = 0;
    CancelScope scope_;
    ReductionJudge judge_;
    bool mends_ = false;
    JobPtr best_;
    std::set<std::size_t> tried_; ///< Hashes of the jobs that have been judged.
};

} // namespace

Buffer reduceJob(const Job& job, const ReductionGoal& goal, const Progress& progress) {
    if (job.language() == nullptr)
        throw Failure(job.source()->name + " is in a language whose commands pclscope does not know");
    return Reducer(job, goal, progress).run();
}

ProblemId problemNamed(std::string_view id) {
    const auto kind = std::ranges::find(problemKinds(), id, &ProblemKind::id);
    if (kind == problemKinds().end())
        throw Failure(fmt::format("there is no problem \"{}\"; `check` gives the ids of a job's", displayable(id)));
    return static_cast<ProblemId>(kind - problemKinds().begin());
}

} // namespace pcl
