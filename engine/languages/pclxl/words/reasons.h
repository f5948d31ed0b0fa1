#pragma once

#include "engine/page/page.h"

/// What PCL XL tells the tools that answer "why?". `page/reason.h` has the idea.
namespace pcl::xl {

Reach reachOf(const Step& step);
std::vector<std::string> settingsAskedBy(const Step& step, Bytes job);
std::vector<std::string> settingsBehind(Topic topic);
std::vector<Reason> explain(const Snapshot& state, Topic topic, const Page& page, StepIndex step);

} // namespace pcl::xl
