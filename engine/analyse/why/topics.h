#pragma once

#include "engine/base/problem.h"
#include "engine/page/reason.h"

namespace pcl {

/// What bears on a symptom, in any language.
struct TopicInfo {
    Topic topic;
    std::string_view name;                   ///< On the command line.
    std::string_view symptom;                ///< In the window.
    std::vector<std::string_view> variables; ///< Of the ticket.
    std::vector<ProblemId> problems;

    /// Whether it is decided once for a sheet, and not by what is drawn.
    bool ofSheet() const { return topic >= Topic::Paper && topic <= Topic::Copies; }
};

/// In the order of `Topic`.
const std::vector<TopicInfo>& topics();

inline const TopicInfo& infoOf(Topic topic) {
    return topics()[static_cast<std::size_t>(topic)];
}

/// Throws Failure when there is none of that name.
Topic topicNamed(std::string_view name);

} // namespace pcl
