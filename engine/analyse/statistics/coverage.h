#pragma once

#include "engine/page/page.h"

namespace pcl {

struct PlaneCoverage {
    Colorant colorant = Colorant::Black;
    int plane = 0;
    std::string name;
    double share = 0; ///< Of the sheet that has ink in this plane, 0 to 1.
};

/// The page's planes, in the order of their data.
std::vector<PlaneCoverage> coverageOf(const Page& page);

} // namespace pcl
