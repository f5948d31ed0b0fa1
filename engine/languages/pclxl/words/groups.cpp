#include "engine/base/text.h"
#include "engine/languages/pclxl/syntax/steps.h"
#include "engine/languages/pclxl/syntax/value_words.h"
#include "engine/languages/pclxl/words/describe.h"

// A group's kind is the scope that it spans, or `Page` for a path.
namespace pcl::xl {
namespace {

bool buildsPath(const Step& step) {
    return infoOf(opOf(step)).has(flag::path);
}

bool addsSegments(const Step& step) {
    return buildsPath(step) && opOf(step) != Op::SetCursor && opOf(step) != Op::SetCursorRel &&
           opOf(step) != Op::NewPath;
}

bool usesPath(const Step& step) {
    return opOf(step) == Op::PaintPath || opOf(step) == Op::SetClipReplace || opOf(step) == Op::SetClipIntersect;
}

std::string nameIn(const Page& page, const Step& step, Attribute attribute) {
    const Command command = commandOf(step, page.job());
    return command.has(attribute) ? valueText(command.op, command[attribute], 16) : "";
}

} // namespace

std::optional<StepGroup> operatorGroupAt(const Page& page, StepIndex step, StepIndex end) {
    const std::vector<Step>& steps = page.steps;
    StepIndex last = step;
    const auto takes = [&](auto belongs) {
        const bool next = last + 1 < end && steps[last + 1].depth == steps[step].depth && belongs(steps[last + 1]);
        last += next ? 1 : 0;
        return next;
    };
    for (const Scope scope : {Scope::FontHeader, Scope::Characters, Scope::Stream, Scope::Pattern, Scope::Scan}) {
        if (opOf(steps[step]) != bracketsOf(scope).first)
            continue;
        while (opOf(steps[last]) != bracketsOf(scope).second &&
               takes([scope](const Step& next) { return infoOf(opOf(next)).scope == scope; })) {
        }
        return StepGroup{step, last, static_cast<std::uint32_t>(scope)};
    }
    if (!buildsPath(steps[step]) || (step > 0 && buildsPath(steps[step - 1])))
        return std::nullopt;
    while (takes(buildsPath)) {
    }
    takes(usesPath);
    if (last == step || std::ranges::none_of(page.stepsBetween(step, last), addsSegments))
        return std::nullopt;
    return StepGroup{step, last, static_cast<std::uint32_t>(Scope::Page)};
}

Description describeOperatorGroup(const Page& page, const StepGroup& group) {
    const std::span<const Step> steps = page.stepsBetween(group.first, group.last);
    const auto countOf = [&](Op op, std::string_view noun) {
        return counted(std::ranges::count(steps, op, opOf), noun);
    };
    switch (static_cast<Scope>(group.kind)) {
    case Scope::FontHeader: return {"", "Font header", nameIn(page, steps.front(), Attribute::FontName)};
    case Scope::Characters:
        return {"", "Characters",
                nameIn(page, steps.front(), Attribute::FontName) + ", " + countOf(Op::ReadChar, "character")};
    case Scope::Stream:
        return {"", "User stream",
                nameIn(page, steps.front(), Attribute::StreamName) + ", " + countOf(Op::ReadStream, "block")};
    case Scope::Pattern: return {"", "Pattern", nameIn(page, steps.front(), Attribute::PatternDefineID)};
    case Scope::Scan: return {"", "Scan lines", countOf(Op::ScanLineRel, "block")};
    default: break;
    }
    const bool clips = usesPath(steps.back()) && opOf(steps.back()) != Op::PaintPath;
    return {"", clips ? "Clip path" : "Path", counted(steps.size(), "operator")};
}

} // namespace pcl::xl
