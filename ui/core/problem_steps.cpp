#include "ui/core/problem_steps.h"

#include "engine/analyse/navigation/stepping.h"

namespace pcl::ui {

std::map<StepIndex, const Problem*> problemsByStep(const Page& page) {
    std::map<StepIndex, const Problem*> worst;
    for (const Problem& problem : page.problems) {
        const auto step = stepHolding(page, problem.offset);
        if (step && (!worst.contains(*step) || worst[*step]->severity() < problem.severity()))
            worst[*step] = &problem;
    }
    return worst;
}

} // namespace pcl::ui
