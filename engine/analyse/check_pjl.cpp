#include "engine/analyse/checks.h"
#include "engine/analyse/describe.h"
#include "engine/base/text.h"

namespace pcl::checks {
namespace {

/// The PJL variable that a command overrides, if the header gave it another value.
std::optional<std::string_view> overriddenVariable(const Command& command, const PjlSettings& header) {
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

void checkAgreement(Page& page, const Command& command) {
    const PjlSettings& header = *page.state.pjl;
    const auto name = overriddenVariable(command, header);
    if (!name)
        return;
    const PjlSettings::Setting& setting = header.variables.find(*name)->second;
    if (setting.offset < command.offset)
        report(page, ProblemId::SettingsDisagree, command, "PJL sets {}={} at offset {}, but {} asks for {}.", *name,
               setting.value, setting.offset, sequenceText(command, page.job()),
               describeStep(page, page.stepAt(command.offset)).meaning);
}

void checkAscii(Page& page, const Command& line) {
    const Bytes bytes = line.bytes(page.job());
    const auto first = std::ranges::find_if(bytes, [](std::uint8_t byte) { return byte >= 0x7F; });
    if (first != bytes.end())
        page.addProblem(ProblemId::PjlNonAscii, line.offset + (first - bytes.begin()), 1, [&] {
            return fmt::format("The line {} has the byte {:02X}.", printable(asBytes(trimmed(asText(bytes))), 80),
                               *first);
        });
}

} // namespace

void pjl(Page& page) {
    const bool hasSettings = !page.state.pjl->variables.empty();
    for (StepIndex index = 0; index < page.steps.size(); ++index) {
        const Step& step = page.steps[index];
        if (step.command.op == Op::Pjl)
            checkAscii(page, step.command);
        else if (hasSettings && step.outcome == Step::Outcome::Ran && step.depth == 0 && index < page.ejectStep)
            checkAgreement(page, step.command);
    }
}

} // namespace pcl::checks
