#pragma once

#include "engine/page/print_language.h"

namespace pcl::pcl5 {

Description describeCommand(const Page& page, StepIndex step);

FieldSource commandFields(const Page& page, StepIndex step);

/// Macro definitions, HP-GL/2 and font downloads are folded.
std::optional<StepGroup> commandGroupAt(const Page& page, StepIndex step, StepIndex end);
Description describeCommandGroup(const Page& page, const StepGroup& group);

} // namespace pcl::pcl5
