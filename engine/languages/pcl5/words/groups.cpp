#include "engine/languages/pcl5/words/describe.h"

#include "engine/base/text.h"
#include "engine/languages/pcl5/syntax/steps.h"

namespace pcl::pcl5 {
namespace {

enum class GroupKind : std::uint8_t { MacroDefinition, Hpgl, Font };

} // namespace

std::optional<StepGroup> commandGroupAt(const Page& page, StepIndex step, StepIndex end) {
    const std::vector<Step>& steps = page.steps;
    const auto lastWhile = [&](auto belongs) {
        StepIndex last = step;
        while (last + 1 < end && steps[last + 1].depth == steps[step].depth && belongs(steps[last + 1]))
            ++last;
        return last;
    };
    const auto lastOf = [&](Op one, Op other) {
        return lastWhile([=](const Step& next) { return opOf(next) == one || opOf(next) == other; });
    };
    const auto through = [&](StepIndex last, Op closing) {
        const bool closes =
            last + 1 < end && opOf(steps[last + 1]) == closing && steps[last + 1].depth == steps[step].depth;
        return closes ? last + 1 : last;
    };
    const auto group = [step](GroupKind kind, StepIndex last, StepIndex fewest) {
        return last - step + 1 >= fewest ? std::optional(StepGroup{step, last, static_cast<std::uint32_t>(kind)})
                                         : std::nullopt;
    };

    const Command command = commandOf(steps[step]);
    if (command.op == Op::MacroControl && command.whole() == 0) {
        const StepIndex stored = lastWhile([](const Step& next) { return next.outcome == Step::Outcome::Stored; });
        return group(GroupKind::MacroDefinition, through(stored, Op::MacroControl), 2);
    }
    if (command.op == Op::EnterHpgl || command.op == Op::Hpgl)
        return group(GroupKind::Hpgl, through(lastOf(Op::Hpgl, Op::Padding), Op::EnterPcl), 2);
    if (command.op == Op::FontHeader || command.op == Op::CharacterCode)
        return group(GroupKind::Font, lastOf(Op::CharacterCode, Op::CharacterData), 3);
    return std::nullopt;
}

Description describeCommandGroup(const Page& page, const StepGroup& group) {
    const std::span<const Step> steps = page.stepsBetween(group.first, group.last);
    const auto countOf = [&](Op op, std::string_view noun) {
        return counted(std::ranges::count(steps, op, opOf), noun);
    };
    switch (static_cast<GroupKind>(group.kind)) {
    case GroupKind::MacroDefinition: return {"", "Macro definition", counted(steps.size(), "command")};
    case GroupKind::Hpgl: return {"", "HP-GL/2", countOf(Op::Hpgl, "instruction")};
    default: return {"", "Font download", countOf(Op::CharacterData, "character")};
    }
}

} // namespace pcl::pcl5
