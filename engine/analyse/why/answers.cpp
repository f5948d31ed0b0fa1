#include "engine/analyse/why/answers.h"

#include "engine/analyse/why/history.h"
#include "engine/base/text.h"

namespace pcl {

void AnswerList::add(Answer answer) {
    constexpr std::size_t mostAnswers = 12;
    answer.message = displayable(answer.message);
    const auto saysIt = [&](const Answer& other) { return other.message.find(answer.message) != std::string::npos; };
    if (!answer.message.empty() && answers_.size() < mostAnswers && std::ranges::none_of(answers_, saysIt))
        answers_.push_back(std::move(answer));
}

void AnswerList::add(const Problem& problem) {
    add(Answer{fmt::format("{}. {}", kindOf(problem.id).title, problem.message), problem.offset, problem.page,
               kindOf(problem.id).id});
}

void AnswerList::add(const Reason& reason) {
    const bool hasStep = reason.step < page_.steps.size();
    const std::optional<Offset> offset =
        reason.offset || !hasStep ? reason.offset : std::optional(page_.steps[reason.step].offset);
    add(Answer{reason.message, offset, reason.offset ? std::max(job_.pageAt(*offset), 1) : page_.number});
    if (!reason.setting.empty())
        addOriginOrDefault(reason.setting, hasStep ? reason.step : page_.ejectStep);
}

void AnswerList::addAt(StepIndex step, std::string message) {
    add(Answer{std::move(message), page_.steps[step].offset, page_.number});
}

bool AnswerList::addOrigin(const std::string& setting, StepIndex step) {
    const std::vector<SettingChange> history = historyOf(job_, page_, step, setting);
    const std::vector<std::string> sentences = historyWords(history, setting);
    for (std::size_t index = 0; index < history.size(); ++index) {
        // A request that a later one only repeats adds nothing.
        const SettingChange& change = history[index];
        if (index == 0 || change.way != history[index - 1].way || change.after != history[index - 1].after)
            add(Answer{sentences[index], change.offset, change.page});
    }
    return !history.empty();
}

void AnswerList::addOriginOrDefault(const std::string& setting, StepIndex step) {
    if (addOrigin(setting, step))
        return;
    const std::optional<std::string> value = stateBefore(job_, page_, step)->valueOf(setting);
    if (!value)
        return;
    const bool unset = value == "not set" || value == "default";
    add(Answer{value == noDownload
                   ? fmt::format("No command before this defines {}.", setting)
                   : fmt::format("No command sets {}, so the printer's default is used{}.", settingWords(setting),
                                 unset ? "" : ". pclscope takes that to be " + *value),
               std::nullopt, page_.number});
}

} // namespace pcl
