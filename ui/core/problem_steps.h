#pragma once

#include "engine/page/page.h"

namespace pcl::ui {

/// The worst problem of each step that has any.
std::map<StepIndex, const Problem*> problemsByStep(const Page& page);

} // namespace pcl::ui
