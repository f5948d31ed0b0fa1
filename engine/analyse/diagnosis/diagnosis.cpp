#include "engine/analyse/diagnosis/diagnosis.h"

#include "engine/analyse/diagnosis/blank_page.h"
#include "engine/analyse/diagnosis/causes.h"
#include "engine/analyse/diagnosis/damage.h"
#include "engine/analyse/diagnosis/undone_settings.h"

namespace pcl {
namespace {

/// Whether binary data that is read as commands and text could bring the problem about by chance.
bool couldBeEcho(ProblemId id) {
    using enum ProblemId;
    if (isDamage(id))
        return false;
    constexpr std::array causes{ContainerDamaged, CaptureGap,      NewlineConversion, Utf8Conversion,
                                EscapesStripped,  StrayRasterText, LimitExceeded,     CrdInvalid,
                                CrdUnsupported,   PjlNonAscii,     SettingsDisagree,  UnrecognisedPrefix};
    return id != CapturePartial && std::ranges::count(causes, id) == 0;
}

/// Where the file lacks a part of the job, what looks wrong around that place is no fault of the driver's.
void dropEchoesOfLoss(std::vector<Problem>& problems) {
    using enum ProblemId;
    const auto isLoss = [](const Problem& any) {
        return any.id == ContainerDamaged || any.id == CaptureGap || any.id == CapturePartial;
    };
    std::vector<Problem> losses;
    std::ranges::copy_if(problems, std::back_inserter(losses), isLoss);
    std::erase_if(problems, [&](const Problem& problem) {
        const auto explains = [&](const Problem& loss) {
            const bool lacksSettings = loss.id == CapturePartial && loss.offset == 0;
            const bool reachesIt = problem.page == loss.page && problem.offset + problem.length >= loss.offset;
            return lacksSettings || reachesIt;
        };
        return !isLoss(problem) && problem.id != LimitExceeded && std::ranges::any_of(losses, explains);
    });
}

void addSourceProblems(Page& page, bool lastPage) {
    for (Problem problem : page.source->problems) {
        problem.page = page.number;
        if (problem.offset >= page.begin && (problem.offset < page.end || lastPage))
            page.problems.push_back(std::move(problem));
    }
    if (page.number == 1)
        if (std::optional<Problem> damage = findDamage(*page.source))
            page.problems.push_back(std::move(*damage));
}

} // namespace

void dropEchoes(std::vector<Problem>& problems) {
    dropEchoesOfLoss(problems);
    Offset garbledFrom = UINT64_MAX;
    bool damaged = false;
    std::vector<std::pair<Offset, Offset>> strayBytes;
    for (const Problem& problem : problems) {
        damaged = damaged || isDamage(problem.id);
        if (problem.id == ProblemId::StrayRasterText)
            garbledFrom = std::min(garbledFrom, problem.offset);
        else if (problem.id == ProblemId::ByteCount || problem.id == ProblemId::UnrecognisedPrefix)
            strayBytes.emplace_back(problem.offset, problem.offset + problem.length);
    }
    std::erase_if(problems, [&](const Problem& problem) {
        // People come with the printer's error page, so it is shown beside its cause.
        if (problem.errorPage && problem.errorPage->stops)
            return false;
        if (!couldBeEcho(problem.id))
            return damaged && problem.id == ProblemId::StrayRasterText;
        const auto holds = [&](const auto& range) {
            return problem.offset >= range.first && problem.offset < range.second;
        };
        return damaged || problem.offset > garbledFrom ||
               (problem.id != ProblemId::ByteCount && problem.id != ProblemId::TruncatedData &&
                std::ranges::any_of(strayBytes, holds));
    });
}

void diagnose(const Job& job, Page& page) {
    addSourceProblems(page, job.entry(page.number).last);
    for (const PrintLanguage* language : languagesOn(page))
        language->check(page);
    checkUndoneSettings(job, page);
    if (job.language() != nullptr)
        checkBlankPage(page);
    dropEchoes(page.problems);
    std::ranges::stable_sort(page.problems, {}, &Problem::offset);
}

PagePtr inspectPage(const Job& job, int number) {
    const std::shared_ptr<Page> page = job.decodePage(number);
    diagnose(job, *page);
    return page;
}

std::vector<Problem> groupProblems(std::span<const Problem> problems) {
    std::vector<Problem> causes(problems.begin(), problems.end());
    dropEchoes(causes);
    std::ranges::stable_sort(causes, {}, &Problem::offset);
    std::vector<Problem> groups;
    for (Problem& problem : causes) {
        if (const auto group = std::ranges::find(groups, problem.id, &Problem::id); group != groups.end())
            group->count += problem.count;
        else
            groups.push_back(std::move(problem));
    }
    sortCausesFirst(groups);
    return groups;
}

} // namespace pcl
