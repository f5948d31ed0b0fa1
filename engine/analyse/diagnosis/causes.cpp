#include "engine/analyse/diagnosis/causes.h"

#include "engine/analyse/navigation/stepping.h"
#include "engine/analyse/why/history.h"

namespace pcl {
namespace {

int rankOf(const Problem& problem) {
    using enum ProblemId;
    constexpr std::array results{BlankPage,   PaperTooSmall,  RasterOffPage, TextCutOff,
                                 FontMissing, PatternMissing, MacroMissing};
    if (problem.severity() == Severity::Note)
        return 4;
    if (isDamage(problem.id))
        return 0;
    if (problem.severity() == Severity::Error || isMisreading(problem.id))
        return 1;
    return std::ranges::count(results, problem.id) == 0 ? 2 : 3;
}

/// Gives the deletion, if that is what the problem comes from.
std::optional<Problem> traceCause(const Job& job, Problem& problem) {
    const PagePtr page = job.decodePage(problem.page);
    const StepIndex step = stepHolding(*page, problem.offset).value_or(page->stepAt(problem.offset));
    const std::vector<SettingChange> history = historyOf(job, *page, step, problem.setting);
    if (history.empty())
        return std::nullopt;
    const SettingChange& latest = history.front();
    problem.message += " " + historyWords(history, problem.setting).front();
    problem.cause = latest.offset;
    if (latest.after != noDownload || latest.before == noDownload)
        return std::nullopt;
    Problem deletion{
        ProblemId::DownloadDeleted, latest.offset, latest.length,
        fmt::format("{} deletes {}, which is needed at offset {}.", latest.command, problem.setting, problem.offset),
        latest.page};
    deletion.setting = problem.setting;
    deletion.cause = history.back().offset;
    return deletion;
}

} // namespace

bool isDamage(ProblemId id) {
    using enum ProblemId;
    return id == NewlineConversion || id == Utf8Conversion || id == Utf16Conversion || id == EscapesStripped;
}

bool isMisreading(ProblemId id) {
    using enum ProblemId;
    constexpr std::array kinds{ByteOrderMark,  MistypedCommand,   EscapeSpeltOut,     PjlAsText,  PjlMistyped,
                               LanguageAsText, MalformedSequence, MacroEndsPage,      CidInvalid, LockedOut,
                               ByteCount,      StrayRasterText,   UnrecognisedPrefix, CrdInvalid};
    return std::ranges::count(kinds, id) > 0;
}

void sortCausesFirst(std::vector<Problem>& problems) {
    std::ranges::stable_sort(problems, {}, [](const Problem& any) { return std::pair(rankOf(any), any.offset); });
}

void traceCauses(const Job& job, std::vector<Problem>& problems) {
    std::set<ProblemId> traced;
    std::vector<Problem> deletions;
    for (Problem& problem : problems)
        if (!problem.setting.empty() && !problem.cause && traced.insert(problem.id).second)
            if (std::optional<Problem> deletion = traceCause(job, problem))
                deletions.push_back(std::move(*deletion));
    std::ranges::move(deletions, std::back_inserter(problems));
}

} // namespace pcl
