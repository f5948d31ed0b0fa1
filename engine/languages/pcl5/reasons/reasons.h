#pragma once

#include "engine/languages/pcl5/printer/state.h"
#include "engine/page/page.h"

/// What PCL 5 tells the tools that answer "why?". `page/reason.h` has the idea.
namespace pcl::pcl5 {

// settings.cpp
Reach reachOf(Op op);
std::vector<std::string> settingsAskedBy(const Page& page, StepIndex step);
std::vector<std::string> settingsBehind(const State& state, Topic topic);
/// The value of a download such as "font 3", or nothing for any other setting.
std::optional<std::string> downloadValue(const State& state, std::string_view setting);
std::optional<Edit> sendAgain(const Page& page, StepIndex asked, StepIndex undoer);
/// A part of a sequence as a sequence of its own.
std::string standingAlone(const Command& command, Bytes job);

// explain.cpp
std::vector<Reason> explain(const State& state, Topic topic, const Page& page, StepIndex step);
/// Whether the command ejects a page that has marks, to start one of another kind.
bool setsUpPage(Op op);
/// Whether the page ends because a line would pass the text length.
bool endsByLineFeed(const Page& page);

// fonts.cpp
/// What was asked for, what was chosen, and the attribute that decided it.
std::vector<Reason> explainFont(const State& state, const Page& page, StepIndex step);

} // namespace pcl::pcl5
