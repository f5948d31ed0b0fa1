#include "engine/languages/pcl5/hpgl/plot.h"

#include "engine/languages/pcl5/hpgl/syntax/hpgl_instructions.h"

namespace pcl::pcl5::hpgl {

void Plot::reject(const Rejection& rejection) const {
    const Command& command = machine.command();
    const bool hasBytes = rejection.length > 0;
    machine.ignore();
    machine.reportAt(ProblemId::HpglInvalid, hasBytes ? rejection.offset : command.offset,
                     hasBytes ? rejection.length : command.length, "{} is skipped. {} {}.",
                     hpglMnemonic(machine.data(command)), rejection.field, rejection.reason);
}

bool Plot::accepts(std::size_t index, double least, double most) const {
    const double value = real(index, least);
    const bool inRange = value >= least && value <= most;
    if (!inRange)
        rejectValue(index);
    return inRange;
}

} // namespace pcl::pcl5::hpgl
