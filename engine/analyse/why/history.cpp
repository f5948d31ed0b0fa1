#include "engine/analyse/why/history.h"

#include "engine/base/text.h"
#include "engine/job/printer.h"
#include "engine/page/words.h"

namespace pcl {
namespace {

SnapshotPtr stateAtStartOf(const Job& job, int page) {
    return page > 1 ? job.stateAt(page - 1, none)
                    : Printer(*job.source(), job.device(), job.language()).interpreter().snapshot();
}

/// Walks back through the job. It stops at each command that asks for the setting; where the value turns out to have
/// changed between two stops, it finds the step that did so by halving.
class HistoryWalk {
public:
    HistoryWalk(const Job& job, const std::string& setting) : job_(job), setting_(setting) {}

    std::vector<SettingChange> from(const Page& page, StepIndex end) {
        constexpr int nearPages = 2;
        constexpr int mostPages = 6;
        value_ = valueBefore(page, end);
        walk(page, end, 2);
        int number = page.number;
        for (int walked = 0; walked < mostPages && number > 1 && !done(1); ++walked) {
            number = walked < nearPages ? number - 1 : pageOfLastChange(number - 1);
            const PagePtr earlier = job_.decodePage(number);
            walk(*earlier, static_cast<StepIndex>(earlier->steps.size()), 1);
        }
        return std::move(changes_);
    }

private:
    std::string valueOf(const SnapshotPtr& state) const { return state->valueOf(setting_).value_or(value_); }
    std::string valueBefore(const Page& page, StepIndex step) const { return valueOf(stateBefore(job_, page, step)); }

    bool done(int requests) const {
        constexpr std::size_t mostChanges = 5;
        return changes_.size() >= mostChanges ||
               std::ranges::count(changes_, SettingChange::Way::Asked, &SettingChange::way) >= requests;
    }

    /// Decoding every page back to the first would take as long as checking the job.
    int pageOfLastChange(int last) const {
        int first = 1;
        if (last == 1 || valueOf(stateAtStartOf(job_, 2)) == value_)
            return first;
        while (first < last) {
            const int middle = (first + last + 1) / 2;
            if (valueOf(stateAtStartOf(job_, middle)) == value_)
                last = middle - 1;
            else
                first = middle;
        }
        return first;
    }

    bool asks(const Page& page, StepIndex index) const {
        const Step& step = page.steps[index];
        return !step.has(role::transfer) && step.outcome != Step::Outcome::Stored &&
               step.outcome != Step::Outcome::Carried && step.language().reachOf(step, page.job()).sets != 0 &&
               std::ranges::count(step.language().settingsAskedBy(page, index), setting_) > 0;
    }

    void walk(const Page& page, StepIndex end, int requests) {
        constexpr int mostStops = 64;
        StepIndex known = end;
        int stops = 0;
        for (StepIndex step = end; step-- > 0 && !done(requests) && stops < mostStops;) {
            if (!asks(page, step))
                continue;
            ++stops;
            if (const StepIndex caller = page.steps[step].caller; leftNoTrace(page, caller, known)) {
                step = caller + 1;
                continue;
            }
            findSideEffects(page, std::min(page.lastStepUnder(step) + 1, known), known);
            record(page, step,
                   page.steps[step].outcome == Step::Outcome::Ignored ? SettingChange::Way::Refused
                                                                      : SettingChange::Way::Asked);
            known = step;
        }
        if (!done(requests))
            findSideEffects(page, 0, known);
    }

    /// Whether a macro has ended, and left the setting as it was.
    bool leftNoTrace(const Page& page, StepIndex caller, StepIndex known) const {
        return caller != none && page.lastStepUnder(caller) < known &&
               valueBefore(page, caller) == valueBefore(page, page.lastStepUnder(caller) + 1);
    }

    void findSideEffects(const Page& page, StepIndex first, StepIndex end) {
        constexpr int mostInARow = 2;
        const std::string atFirst = valueBefore(page, first);
        for (int found = 0; found < mostInARow && first < end && atFirst != value_; ++found) {
            for (StepIndex differs = first; end - differs > 1;) {
                const StepIndex middle = differs + (end - differs) / 2;
                (valueBefore(page, middle) == value_ ? end : differs) = middle;
            }
            // A line of the header changes the language's defaults on purpose.
            const Step& changer = page.steps[--end];
            const bool onPurpose = changer.language().reachOf(changer, page.job()).sets == Reach::ticket;
            record(page, end, onPurpose ? SettingChange::Way::Asked : SettingChange::Way::SideEffect);
        }
        value_ = atFirst;
    }

    void record(const Page& page, StepIndex index, SettingChange::Way way) {
        const Step& step = page.steps[index];
        const auto problem =
            std::ranges::find_if(page.problems, [&](const Problem& any) { return step.holds(any.offset); });
        changes_.push_back({way, page.number, step.offset, step.length, commandWords(page, index),
                            valueBefore(page, index), value_, problem == page.problems.end() ? "" : problem->message});
        value_ = changes_.back().before;
    }

    const Job& job_;
    const std::string& setting_;
    std::string value_; ///< At the place that the walk has reached.
    std::vector<SettingChange> changes_;
};

/// "Paper Source" becomes "paper source", and "VMI" stays.
std::string inLowerCase(std::string_view name) {
    std::string words(name);
    const auto isLower = [](char letter) { return letter >= 'a' && letter <= 'z'; };
    for (std::size_t at = 0; at + 1 < words.size(); ++at)
        if (words[at] >= 'A' && words[at] <= 'Z' && isLower(words[at + 1]))
            words[at] |= 0x20;
    return words;
}

} // namespace

std::vector<SettingChange> historyOf(const Job& job, const Page& page, StepIndex step, const std::string& setting) {
    return HistoryWalk(job, setting).from(page, std::min(step, static_cast<StepIndex>(page.steps.size())));
}

SnapshotPtr stateBefore(const Job& job, const Page& page, StepIndex step) {
    if (step == 0 || page.steps.empty())
        return stateAtStartOf(job, page.number);
    return job.stateAt(page, step >= page.steps.size() ? none : step - 1);
}

std::string commandWords(const Page& page, StepIndex step) {
    constexpr std::size_t longestLine = 60;
    const Description words = describeStep(page, step);
    if (page.steps[step].has(role::jobControl))
        return words.sequence + " " + printable(asBytes(words.meaning), longestLine);
    const std::string sequence = sequenceText(page.steps[step], page.job());
    return words.name.empty() || words.name == sequence ? sequence : fmt::format("{} ({})", sequence, words.name);
}

std::string settingWords(std::string_view setting) {
    const std::size_t colon = setting.find(": ");
    if (colon == std::string_view::npos)
        return std::string(setting);
    const std::string_view name = setting.substr(colon + 2);
    if (setting.starts_with(ticketPrefix))
        return "PJL's " + std::string(name);
    const std::string_view group = setting.substr(0, colon);
    if (group.ends_with(" font"))
        return "the " + inLowerCase(group) + (name == "Font" ? "" : "'s " + inLowerCase(name));
    return (name.find(" or ") == std::string_view::npos ? "the " : "") + inLowerCase(name);
}

std::vector<std::string> historyWords(const std::vector<SettingChange>& history, std::string_view setting) {
    const std::string noun = settingWords(setting);
    const bool download = setting.find(": ") == std::string_view::npos;
    std::vector<std::string> sentences;
    bool superseded = false;
    for (const SettingChange& change : history) {
        std::string text = fmt::format("{} at offset {} ", change.command, change.offset);
        const char* tense = superseded ? "had set" : "sets";
        if (change.way == SettingChange::Way::Refused)
            text += fmt::format("would set {}, but is ignored.{}{}", noun, change.refusal.empty() ? "" : " ",
                                change.refusal);
        else if (download && change.after == noDownload)
            text += fmt::format("deletes {}.", noun);
        else if (download)
            text += fmt::format("{} {}.", change.before == noDownload ? "defines" : "replaces", noun);
        else if (change.way == SettingChange::Way::Asked)
            text += fmt::format("{} {} to {}.", tense, noun, change.after);
        else
            text += fmt::format("{} {} from {} to {}.", superseded ? "had changed" : "changes", noun, change.before,
                                change.after);
        sentences.push_back(std::move(text));
        superseded = superseded || change.way != SettingChange::Way::Refused;
    }
    return sentences;
}

} // namespace pcl
