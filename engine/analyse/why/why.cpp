#include "engine/analyse/why/why.h"

#include "engine/analyse/diagnosis/causes.h"
#include "engine/analyse/diagnosis/diagnosis.h"
#include "engine/analyse/editing/edit.h"
#include "engine/analyse/repair/repair.h"
#include "engine/analyse/why/answers.h"
#include "engine/analyse/why/history.h"
#include "engine/analyse/why/lost_ink.h"
#include "engine/base/limits.h"
#include "engine/base/text.h"

namespace pcl {
namespace {

/// The step before which the page has the settings that it is printed with.
StepIndex printingStep(const Page& page) {
    return std::min(page.ejectStep, static_cast<StepIndex>(page.steps.size()));
}

std::vector<Reason> endOf(const Page& page) {
    if (page.ejectStep == none)
        return {{Topic::PageEnd, "The job draws nothing and ejects no page."}};
    std::vector<Reason> reasons = page.state->explain(Topic::PageEnd, page, page.ejectStep);
    if (reasons.empty())
        reasons.push_back({Topic::PageEnd,
                           fmt::format("{} ends page {}.", commandWords(page, page.ejectStep), page.number),
                           page.ejectStep});
    return reasons;
}

class Inquiry {
public:
    Inquiry(const Job& job, const Page& page, Topic topic)
        : job_(job), page_(page), info_(infoOf(topic)), settings_(page.state->settingsBehind(topic)),
          answers_(job, page) {}

    std::vector<Answer> answer() {
        if (info_.topic == Topic::PageEnd)
            addAll(endOf(page_));
        addProblems();
        if (info_.ofSheet())
            addSheetSettings();
        else if (info_.topic == Topic::Blank)
            addWhyPageIsThere();
        else if (info_.topic != Topic::PageEnd)
            addDrawing();
        for (const std::string_view variable : info_.variables)
            answers_.addOrigin(std::string(ticketPrefix).append(variable), printingStep(page_));
        if (info_.topic == Topic::Duplex && page_.sheet.duplex && page_.ejectStep != none)
            answers_.addAt(page_.ejectStep, fmt::format("Page {} is on the {} of sheet {}.", page_.number,
                                                        page_.sheet.backSide ? "back" : "front", page_.sheet.number));
        if (info_.topic == Topic::Tray &&
            !historyOf(job_, page_, printingStep(page_), settings_.empty() ? "" : settings_.front()).empty())
            answers_.add(Answer{"Each model numbers its trays in its own way. One that lacks this number takes its "
                                "default tray, or prints a warning.",
                                std::nullopt, page_.number});
        if (answers_.empty())
            answers_.add(Answer{fmt::format("Nothing on page {} would cause that. If the page looks right here, look "
                                            "at the printer's own settings and at what comes between.",
                                            page_.number),
                                std::nullopt, page_.number});
        return answers_.take();
    }

private:
    void addAll(const std::vector<Reason>& reasons) {
        for (const Reason& reason : reasons)
            answers_.add(reason);
    }

    /// The page's own problems, and those of the job's header and of the page before, whose effects may last.
    std::vector<Problem> problemsAround() const {
        std::vector<Problem> problems = page_.problems;
        for (const int number : std::set{1, page_.number - 1}) {
            if (number < 1 || number == page_.number)
                continue;
            const PagePtr earlier = inspectPage(job_, number);
            std::ranges::copy_if(earlier->problems, std::back_inserter(problems), [&](const Problem& problem) {
                return isDamage(problem.id) || problem.id == ProblemId::SettingUndone ||
                       problem.id == ProblemId::DownloadReplaced ||
                       (problem.id == ProblemId::PageOverflow && number + 1 == page_.number) ||
                       (isMisreading(problem.id) && (info_.ofSheet() || number + 1 == page_.number));
            });
        }
        traceCauses(job_, problems);
        return problems;
    }

    bool isBehind(const std::string& setting) const {
        return std::ranges::count(settings_, setting) > 0 ||
               (setting.starts_with(ticketPrefix) &&
                std::ranges::count(info_.variables, std::string_view(setting).substr(ticketPrefix.size())) > 0);
    }

    /// Tries the repair, to see whether a misread command was meant to set one of the topic's settings.
    bool repairMatters(const Problem& problem) {
        constexpr Offset longestTried = 64 * limits::mebibyte;
        if (problem.repair.empty() || page_.end > longestTried || --trialsLeft_ < 0)
            return false;
        const Bytes start = slice(job_.bytes(), 0, page_.end + 4096);
        const SourcePtr source = withBytes(*job_.source(), Buffer(start.begin(), start.end()));
        const JobPtr mended = indexedJob(edited(*source, repairOf({&problem, 1}, start)), job_.device());
        const SnapshotPtr state = mended->decodePage(std::min(page_.number, mended->pageCount()))->state;
        std::vector<std::string> settings = settings_;
        for (const std::string_view variable : info_.variables)
            settings.push_back(std::string(ticketPrefix).append(variable));
        return std::ranges::any_of(
            settings, [&](const std::string& name) { return state->valueOf(name) != page_.state->valueOf(name); });
    }

    /// Whether a command that is at fault asks for one of the topic's settings, or names one of its variables.
    bool concernsTopic(const Problem& problem) const {
        const std::string bytes =
            upperCase(asText(slice(job_.bytes(), problem.offset, std::min<Offset>(problem.length, 1024))));
        if (bytes.starts_with("@PJL"))
            return std::ranges::any_of(info_.variables,
                                       [&](std::string_view name) { return bytes.find(name) != std::string::npos; });
        const StepIndex step = page_.stepAt(problem.offset);
        return problem.page == page_.number && step < page_.steps.size() &&
               std::ranges::any_of(
                   page_.steps[step].language().settingsAskedBy(page_, step),
                   [&](const std::string& setting) { return isBehind(setting); });
    }

    bool bearsOnTopic(const Problem& problem) {
        if (std::ranges::count(info_.problems, problem.id) > 0 || isDamage(problem.id) || isBehind(problem.setting) ||
            (problem.errorPage && problem.errorPage->stops))
            return true;
        if (problem.severity() != Severity::Note && concernsTopic(problem))
            return true;
        if (problem.id == ProblemId::SettingUndone)
            return info_.topic == Topic::Font && problem.setting.find("font: ") != std::string::npos;
        const bool bySetting = info_.ofSheet() || info_.topic == Topic::PageEnd;
        return isMisreading(problem.id) && (!bySetting || repairMatters(problem));
    }

    void addProblems() {
        std::vector<Problem> problems = problemsAround();
        std::erase_if(problems, [&](const Problem& problem) { return !bearsOnTopic(problem); });
        for (const Problem& problem : groupProblems(problems))
            answers_.add(problem);
    }

    void addSheetSettings() {
        for (const std::string& setting : settings_) {
            const StepIndex late = lateRequestFor(setting);
            // Some languages give the number of copies with the eject itself.
            if (late == page_.ejectStep && late != none &&
                stateBefore(job_, page_, late)->valueOf(setting) != page_.state->valueOf(setting)) {
                answers_.addAt(late, fmt::format("{} sets {} to {}.", commandWords(page_, late), settingWords(setting),
                                                 page_.state->valueOf(setting).value_or("")));
                continue;
            }
            if (late != none && stateBefore(job_, page_, late + 1)->valueOf(setting) != page_.state->valueOf(setting) &&
                (late == page_.ejectStep || historyOf(job_, page_, printingStep(page_), setting).empty()))
                answers_.addAt(late, fmt::format("{} comes too late for page {}, which has been drawn on by then. It "
                                                 "only counts for the pages after it.",
                                                 commandWords(page_, late), page_.number));
            if (&setting == &settings_.front() && !ticketAsks())
                answers_.addOriginOrDefault(setting, printingStep(page_));
            else
                answers_.addOrigin(setting, printingStep(page_));
        }
    }

    bool ticketAsks() const {
        const JobTicket* ticket = page_.state->ticket();
        return ticket != nullptr && !ticket->value(info_.variables.front()).empty();
    }

    /// The first command that asks for a setting at the page's eject or after it.
    StepIndex lateRequestFor(const std::string& setting) const {
        for (StepIndex step = printingStep(page_); step < page_.steps.size(); ++step)
            if (page_.steps[step].depth == 0 &&
                std::ranges::count(page_.steps[step].language().settingsAskedBy(page_, step), setting) > 0)
                return step;
        return none;
    }

    void addWhyPageIsThere() {
        const bool blank = std::ranges::count(page_.problems, ProblemId::BlankPage, &Problem::id) > 0;
        if (!blank)
            answers_.add(Answer{
                fmt::format("Page {} is not blank{}.", page_.number,
                            page_.marks.empty() ? "" : ": it starts with " + markWords(page_, page_.marks.front())),
                page_.marks.empty() ? page_.begin : page_.steps[page_.marks.front().step].offset, page_.number});
        if (blank)
            addLosses();
        if (page_.number > 1) {
            const PagePtr before = job_.decodePage(page_.number - 1);
            AnswerList earlier(job_, *before);
            for (const Reason& reason : endOf(*before))
                earlier.add(reason);
            for (Answer& answer : earlier.take())
                answers_.add(std::move(answer));
        }
        addAll(endOf(page_));
    }

    void addLosses() {
        for (const Reason& reason : lostInk(page_)) {
            answers_.add(reason);
            if (reason.topic == Topic::Colour)
                for (const std::string& setting : page_.state->settingsBehind(Topic::Colour))
                    answers_.addOrigin(setting, reason.step);
        }
    }

    /// The first mark in each font, or for other topics the first of each kind.
    std::vector<StepIndex> tellingSteps() const {
        constexpr std::size_t mostSteps = 4;
        std::set<std::tuple<std::size_t, const void*, double>> seen;
        std::vector<StepIndex> steps;
        for (const Mark& mark : page_.marks) {
            const auto* text = std::get_if<TextShape>(&mark.shape);
            const bool byFont = info_.topic == Topic::Font || info_.topic == Topic::Garbage;
            if ((byFont && text == nullptr) || (mark.step > page_.ejectStep && !byFont && !steps.empty()))
                continue;
            if (seen.emplace(mark.shape.index(), byFont ? text->face.get() : nullptr, byFont ? text->emHeight : 0)
                    .second)
                steps.push_back(mark.step);
            if (steps.size() == mostSteps)
                break;
        }
        return steps;
    }

    void addDrawing() {
        constexpr int mostRecorded = 3;
        int recorded = 0;
        for (const Reason& reason : page_.reasons)
            if ((reason.topic == info_.topic || (reason.topic == Topic::Position && info_.topic == Topic::Missing)) &&
                ++recorded <= mostRecorded)
                answers_.add(reason);
        if (info_.topic == Topic::Missing) {
            addLosses();
            addAll(page_.state->explain(info_.topic, page_, printingStep(page_)));
            for (const std::string& setting : settings_)
                answers_.addOrigin(setting, printingStep(page_));
            return;
        }
        const std::vector<StepIndex> steps = tellingSteps();
        if (steps.empty() && info_.topic == Topic::Font)
            answers_.add(Answer{fmt::format("Page {} has no text in a font. Any letters on it were sent as raster or "
                                            "drawings, so the computer chose their font.",
                                            page_.number),
                                std::nullopt, page_.number});
        // What is said of each mark comes before the origins, of which there can be many.
        std::vector<Reason> reasons;
        for (const StepIndex step : steps)
            std::ranges::copy(job_.stateAt(page_, step)->explain(info_.topic, page_, step),
                              std::back_inserter(reasons));
        std::ranges::stable_partition(reasons, [](const Reason& reason) { return !reason.setting.empty(); });
        addAll(reasons);
        for (const StepIndex step : steps)
            for (const std::string& setting : job_.stateAt(page_, step)->settingsBehind(info_.topic))
                answers_.addOrigin(setting, step);
    }

    const Job& job_;
    const Page& page_;
    const TopicInfo& info_;
    std::vector<std::string> settings_;
    AnswerList answers_;
    int trialsLeft_ = 4;
};

} // namespace

std::vector<Answer> why(const Job& job, const Page& page, Topic topic) {
    return Inquiry(job, page, topic).answer();
}

std::vector<Answer> originOf(const Job& job, const Page& page, StepIndex step, const std::string& setting) {
    AnswerList answers(job, page);
    answers.addOriginOrDefault(setting, step);
    return answers.take();
}

std::vector<Answer> originOfPageSetting(const Job& job, const Page& page, const std::string& name) {
    const std::string wanted = upperCase(name);
    const auto origin = [&](const std::string& setting, StepIndex step) { return originOf(job, page, step, setting); };
    const StepIndex firstRow = page.rows.empty() ? printingStep(page) : page.rows.front().step;
    if (name.starts_with("PJL "))
        return origin(std::string(ticketPrefix) + name.substr(4), printingStep(page));
    for (const TopicInfo& info : topics())
        if (info.ofSheet() && upperCase(info.name) == wanted)
            return why(job, page, info.topic);
    for (const Field& group : page.state->fields())
        for (const Field& field : group.children)
            if (upperCase(field.name).ends_with(wanted))
                return origin(group.name + ": " + field.name, printingStep(page));
    // What is left describes the raster, or else comes from the ticket alone.
    const std::vector<std::string> ofRaster = page.state->settingsBehind(Topic::Colour);
    return page.rows.empty() || ofRaster.empty() ? origin(std::string(ticketPrefix) + wanted, printingStep(page))
                                                 : origin(ofRaster.front(), firstRow);
}

int pageShowing(Topic topic, std::span<const Problem> problems) {
    const TopicInfo& info = infoOf(topic);
    if (info.ofSheet() || topic == Topic::PageEnd)
        return 1;
    const auto shows = std::ranges::find_if(problems, [&](const Problem& problem) {
        if (topic == Topic::Blank)
            return problem.id == ProblemId::BlankPage;
        return problem.severity() != Severity::Note &&
               (isMisreading(problem.id) || std::ranges::count(info.problems, problem.id) > 0);
    });
    return shows == problems.end() ? 1 : shows->page;
}

} // namespace pcl
