#pragma once

#include "engine/page/print_language.h"

namespace pcl::pcl5 {

Description describeCommand(const Page& page, StepIndex step);

FieldSource commandFields(const Page& page, StepIndex step);

/// Macro definitions, HP-GL/2, font downloads and font selections are folded.
std::optional<StepGroup> commandGroupAt(const Page& page, StepIndex step, StepIndex end);
/// Within HP-GL/2, so are polygons and runs of lines.
std::optional<StepGroup> commandGroupWithin(const Page& page, const StepGroup& outer, StepIndex step);
Description describeCommandGroup(const Page& page, const StepGroup& group);

} // namespace pcl::pcl5
