#include "engine/analyse/diagnosis/undone_settings.h"

#include "engine/analyse/why/history.h"
#include "engine/base/text.h"

#include <ranges>

namespace pcl {
namespace {

/// Looks at the commands between one mark and the next. The state is only asked where a command that sets something
/// is followed by one that could restore it, which few jobs have.
class UndoneSettings {
public:
    UndoneSettings(const Job& job, Page& page) : job_(job), page_(page), inTrailer_(page.number > 1) {}

    void check() {
        StepIndex next = 0;
        for (const Mark& mark : page_.marks) {
            if (mark.step >= page_.ejectStep || looksLeft_ == 0)
                return;
            const StepIndex inking = inkingStep(mark);
            for (; next < inking; ++next)
                if (!page_.steps[next].has(role::transfer))
                    take(next);
            examine(inking);
            requests_.clear();
            restorers_.clear();
            inTrailer_ = false;
        }
    }

private:
    struct Request {
        StepIndex step = 0;
        std::uint8_t family = 0;
        bool atRisk = false;
    };

    /// A raster has its effect with its first row, and settings may come between its start and that.
    StepIndex inkingStep(const Mark& mark) const {
        const auto* raster = std::get_if<RasterShape>(&mark.shape);
        const auto rows = raster == nullptr ? std::span<const RowRecord>() : page_.rowsOf(page_.blocks[raster->block]);
        return rows.empty() ? mark.step : rows.front().step;
    }

    Reach reachOf(StepIndex step) const { return page_.steps[step].language().reachOf(page_.steps[step], page_.job()); }

    void take(StepIndex index) {
        constexpr std::size_t mostKept = 64;
        const Step& step = page_.steps[index];
        const Reach reach = reachOf(index);
        if (step.outcome != Step::Outcome::Ran || (requests_.empty() && reach.sets == 0 && reach.restores == 0))
            return;
        // What comes between a page and the next reset belongs to a job that has ended.
        const bool endsJob = inTrailer_ && (reach.restores | Reach::ticket) == Reach::all;
        inTrailer_ = inTrailer_ && !endsJob;
        std::erase_if(requests_, [&](const Request& request) {
            return endsJob || (!request.atRisk && (request.family & reach.uses) != 0);
        });
        for (Request& request : requests_)
            request.atRisk = request.atRisk || (request.family & reach.restores) != 0;
        if (reach.restores != 0 && !requests_.empty() && restorers_.size() < mostKept)
            restorers_.push_back(index);
        if (reach.sets != 0 && reach.sets != Reach::download && step.depth == 0 && requests_.size() < mostKept)
            requests_.push_back({index, reach.sets});
    }

    bool isUsedFrom(StepIndex first, std::uint8_t family) const {
        constexpr std::ptrdiff_t mostMarks = 1000;
        const auto from =
            std::ranges::lower_bound(page_.marks, first, {}, [&](const Mark& mark) { return inkingStep(mark); });
        return (family & (Reach::ticket | Reach::sheet)) != 0 ||
               std::any_of(from, from + std::min(mostMarks, page_.marks.end() - from),
                           [&](const Mark& mark) { return (reachOf(inkingStep(mark)).uses & family) != 0; });
    }

    void examine(StepIndex marking) {
        if (std::ranges::none_of(requests_, &Request::atRisk))
            return;
        std::set<std::string> askedLater;
        std::vector<std::pair<Request, std::string>> suspects;
        for (const Request& request : requests_ | std::views::reverse)
            for (std::string& setting : page_.steps[request.step].language().settingsAskedBy(page_, request.step))
                if (askedLater.insert(setting).second && request.atRisk)
                    suspects.emplace_back(request, std::move(setting));
        for (auto suspect = suspects.rbegin(); suspect != suspects.rend() && looksLeft_ > 0; ++suspect) {
            --looksLeft_;
            if (isUsedFrom(marking, suspect->first.family))
                examine(suspect->first.step, suspect->second, marking);
        }
    }

    void examine(StepIndex asked, const std::string& setting, StepIndex marking) {
        const auto valueBefore = [&](StepIndex step) { return stateBefore(job_, page_, step)->valueOf(setting); };
        const std::optional<std::string> wanted = valueBefore(asked + 1);
        const std::optional<std::string> got = valueBefore(marking);
        const bool onlyNames = setting.starts_with(ticketPrefix) && settingsOf({{setting, {}}}).empty();
        if (!wanted || !got || wanted == got || wanted == "not set" || onlyNames ||
            setting.find(':') == std::string::npos)
            return;
        const auto undoer = std::ranges::find_if(restorers_, [&](StepIndex step) {
            return step > asked && (reachOf(step).restores & reachOf(asked).sets) != 0 &&
                   valueBefore(step + 1) != wanted;
        });
        if (undoer == restorers_.end() || valueBefore(*undoer) != wanted)
            return;
        const Step& step = page_.steps[*undoer];
        Problem problem{ProblemId::SettingUndone, step.offset, step.length,
                        fmt::format("{} undoes {} at offset {} before anything is printed, so {} is {}, and not {}.",
                                    commandWords(page_, *undoer), commandWords(page_, asked), page_.steps[asked].offset,
                                    settingWords(setting), *got, *wanted),
                        page_.number};
        problem.setting = setting;
        problem.cause = page_.steps[asked].offset;
        if (std::optional<Edit> edit = page_.steps[asked].language().sendAgain(page_, asked, restorers_.back()))
            problem.repair.push_back(std::move(*edit));
        page_.problems.push_back(std::move(problem));
    }

    const Job& job_;
    Page& page_;
    bool inTrailer_;
    int looksLeft_ = 16;
    std::vector<Request> requests_;
    std::vector<StepIndex> restorers_;
};

} // namespace

void checkUndoneSettings(const Job& job, Page& page) {
    UndoneSettings(job, page).check();
}

} // namespace pcl
