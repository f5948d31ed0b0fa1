#pragma once

#include "engine/page/print_language.h"

/// Operators in words, for the tree and the dump.
namespace pcl::xl {

/// The operator's position, as an error page counts it: "#12".
std::string positionText(const Step& step);

Description describeOperator(const Page& page, StepIndex index);
FieldSource operatorFields(const Page& page, StepIndex index);

std::optional<StepGroup> operatorGroupAt(const Page& page, StepIndex step, StepIndex end);
Description describeOperatorGroup(const Page& page, const StepGroup& group);

void countOperators(const Page& page, Tally& tally);

/// The manual's table of operators, in Markdown.
std::string operatorList();

} // namespace pcl::xl
