#pragma once

#include "engine/page/page.h"

/// What a line of PJL was meant to do, and whether it does.
namespace pcl::pjl {

Reach reachOfLine(Bytes line);

/// The variable that a line sets, as a setting.
std::vector<std::string> settingsAskedByLine(Bytes line);

/// Reports a line that a printer would not take as it was meant.
void checkIntent(Page& page, StepIndex line);

} // namespace pcl::pjl
