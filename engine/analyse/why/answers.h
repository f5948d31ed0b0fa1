#pragma once

#include "engine/analyse/why/why.h"

namespace pcl {

/// Gathers answers about one page in the order in which they are given, each once.
class AnswerList {
public:
    AnswerList(const Job& job, const Page& page) : job_(job), page_(page) {}

    void add(Answer answer);
    void add(const Problem& problem);
    /// With the origin of the setting that is behind it.
    void add(const Reason& reason);
    void addAt(StepIndex step, std::string message);
    /// What gave a setting the value that it has before a step. False when no command has touched it.
    bool addOrigin(const std::string& setting, StepIndex step);
    /// The same, or else that the default holds.
    void addOriginOrDefault(const std::string& setting, StepIndex step);

    bool empty() const { return answers_.empty(); }
    std::vector<Answer> take() { return std::move(answers_); }

private:
    const Job& job_;
    const Page& page_;
    std::vector<Answer> answers_;
};

} // namespace pcl
