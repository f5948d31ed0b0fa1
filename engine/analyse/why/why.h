#pragma once

#include "engine/analyse/why/topics.h"
#include "engine/job/job.h"

// Answers that start from a symptom. They are worked out when they are asked for, from one page and the states around
// it, so the index keeps nothing for them. The page must come from `inspectPage`.
namespace pcl {

struct Answer {
    std::string message;          ///< A sentence or two.
    std::optional<Offset> offset; ///< Of the command. There is none where a default is the cause.
    int page = 1;
    std::string_view problem; ///< Its id, if the answer is one of the page's problems.
};

/// The likeliest first. There is always at least one.
std::vector<Answer> why(const Job& job, const Page& page, Topic topic);

/// What is drawn at a place on the sheet, and what was lost there.
std::vector<Answer> whyAt(const Job& job, const Page& page, Point place);

/// What gave a setting the value that it has before a step, latest first; or that it has its default.
std::vector<Answer> originOf(const Job& job, const Page& page, StepIndex step, const std::string& setting);

/// The same for one of the page's `Snapshot::settings`.
std::vector<Answer> originOfPageSetting(const Job& job, const Page& page, const std::string& name);

/// The first page that shows the symptom, by the job's problems; or else the first page.
int pageShowing(Topic topic, std::span<const Problem> problems);

} // namespace pcl
