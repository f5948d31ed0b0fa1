#include "engine/base/text.h"
#include "engine/languages/pcl5/checks/checks.h"
#include "engine/languages/pcl5/printer/snapshot.h"
#include "engine/languages/pcl5/words/describe.h"

namespace pcl::pcl5::checks {
namespace {

/// The PJL variable that a command overrides, if the header gave it another value.
std::optional<std::string_view> overriddenVariable(const Command& command, const JobTicket& header) {
    const auto unless = [&](bool agrees, std::string_view name) {
        return agrees || header.value(name).empty() ? std::nullopt : std::optional(name);
    };
    const int value = command.whole();
    switch (command.op) {
    case Op::PageSize: {
        const Paper* paper = paperByPjlName(header.value("PAPER"));
        return unless(paper == nullptr || paper->code == value, "PAPER");
    }
    case Op::Orientation:
        return unless((header.value("ORIENTATION") == "LANDSCAPE") == (value % 2 == 1), "ORIENTATION");
    case Op::Copies: return unless(header.number("COPIES") == value, "COPIES");
    case Op::Duplex:
        if (const auto name = unless((header.value("DUPLEX") == "ON") == (value != 0), "DUPLEX"))
            return name;
        return unless(value == 0 || (header.value("BINDING") == "SHORTEDGE") == (value == 2), "BINDING");
    case Op::RasterResolution: return unless(header.number("RESOLUTION").value_or(value) >= value, "RESOLUTION");
    default: return std::nullopt;
    }
}

void checkAgreement(Page& page, const Command& command, const JobTicket& header) {
    const auto name = overriddenVariable(command, header);
    if (!name)
        return;
    const JobTicket::Variable& setting = header.variables.find(*name)->second;
    if (setting.offset < command.offset)
        report(page, ProblemId::SettingsDisagree, command, "PJL sets {}={} at offset {}, but {} asks for {}.", *name,
               setting.value, setting.offset, sequenceText(command, page.job()),
               describeCommand(page, page.stepAt(command.offset)).meaning);
}

} // namespace

void ticketAgreement(Page& page) {
    const JobTicket& header = *stateOf(page).pjl;
    if (header.variables.empty())
        return;
    for (StepIndex index = 0; index < page.steps.size() && index < page.ejectStep; ++index)
        if (const Step& step = page.steps[index]; step.outcome == Step::Outcome::Ran && step.depth == 0)
            checkAgreement(page, commandOf(step), header);
}

} // namespace pcl::pcl5::checks
