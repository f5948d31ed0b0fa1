#pragma once

#include "engine/page/page.h"

namespace pcl {

/// Steps that print on one baseline, with those that lead up to them and end the line. They have one caller.
struct TextLine {
    StepIndex first = 0;
    StepIndex last = 0;
};

/// In the order of their steps. They do not overlap.
std::vector<TextLine> textLinesOf(const Page& page);

} // namespace pcl
