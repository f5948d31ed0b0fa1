#include "engine/languages/pclxl/words/describe.h"

#include "engine/base/text.h"
#include "engine/languages/pclxl/syntax/steps.h"
#include "engine/languages/pclxl/syntax/value_words.h"
#include "engine/page/words.h"

namespace pcl::xl {
namespace {

std::string operatorMeaning(const Page& page, StepIndex index) {
    const Step& step = page.steps[index];
    const Bytes bytes = step.bytes(page.job());
    if (const auto explained = page.explanations.find(index); explained != page.explanations.end())
        return displayable(explained->second);
    if (opOf(step) == Op::Header)
        return printable(asBytes(trimmed(asText(bytes))));
    if (!isOperator(opOf(step)))
        return hexBytes(bytes);
    const Command command = commandOf(step, page.job());
    if (const std::span<const RowRecord> rows = page.rowsOf(index); !rows.empty())
        return fmt::format(
            "{}{} from row {}, {}",
            command.op == Op::VendorUnique ? valueText(command.op, command[Attribute::VUExtension], 1) + ", " : "",
            counted(rows.size(), "row"), rows.front().strip, methodTable[methodIndex(rows.front().method)].name);
    const std::string summary = attributeSummary(command);
    return summary.empty() && command.data ? counted(command.data->size(), "byte") : summary;
}

std::string operatorRemark(const Page& page, const Step& step) {
    for (const Problem& problem : page.problems)
        if (problem.errorPage && step.holds(problem.offset))
            return fmt::format("{}{}", problem.errorPage->stops ? "a printer stops here: " : "",
                               problem.errorPage->error);
    if (step.outcome != Step::Outcome::Ran)
        return std::string(outcomeRemark(step));
    if ((step.form & step_form::inPieces) != 0)
        return "goes on in the next ReadStream";
    return infoOf(opOf(step)).has(flag::inert) ? "not acted on" : "";
}

std::string_view kindOfBytes(const Step& step) {
    const Op op = opOf(step);
    const OperatorInfo& info = infoOf(op);
    if (op == Op::Text || op == Op::TextPath)
        return "Text";
    if (info.scope == Scope::FontHeader || info.scope == Scope::Characters)
        return "Fonts";
    if (info.scope == Scope::Pattern)
        return "Patterns";
    if (info.scope == Scope::Stream)
        return "User streams";
    if (step.has(role::transfer))
        return "Raster commands";
    if (info.has(flag::path | flag::marks) && op != Op::SetCursor && op != Op::SetCursorRel)
        return "Paths";
    return op == Op::WhiteSpace ? "Padding" : "Other commands";
}

std::string namesIn(std::span<const Attribute> attributes) {
    std::vector<std::string> names;
    for (const Attribute attribute : attributes)
        if (attribute != Attribute::None)
            names.push_back(attributeName(attribute));
    return joined(names);
}

} // namespace

std::string positionText(const Step& step) {
    return isOperator(opOf(step)) ? fmt::format("#{}", static_cast<std::uint32_t>(step.value)) : "";
}

Description describeOperator(const Page& page, StepIndex index) {
    const Step& step = page.steps[index];
    return {positionText(step), std::string(infoOf(opOf(step)).name), operatorMeaning(page, index),
            operatorRemark(page, step), !infoOf(opOf(step)).has(flag::data)};
}

void countOperators(const Page& page, Tally& tally) {
    std::array<std::uint64_t, 256> bytesByOp{};
    std::array<const Step*, 256> examples{};
    std::uint64_t& operators = tally.counts["operators"];
    for (const Step& step : page.steps) {
        if (!step.inStream() || !language().owns(step))
            continue;
        operators += isOperator(opOf(step)) ? 1 : 0;
        if (step.has(role::transfer)) {
            ++tally.transfers;
            tally.transferBytes += step.length - step.head;
            tally.bytesByKind["Raster data"] += step.length - step.head;
            tally.bytesByKind[kindOfBytes(step)] += step.head;
        } else {
            bytesByOp[step.opcode] += step.length;
            examples[step.opcode] = &step;
        }
    }
    for (const Step* example : examples)
        if (example != nullptr)
            tally.bytesByKind[kindOfBytes(*example)] += bytesByOp[example->opcode];
}

std::string operatorList() {
    std::string text =
        "\n## PCL XL operators\n\n| Tag | Operator | Needs | Also takes | Remark |\n|---|---|---|---|---|\n";
    for (int tag = 0; tag <= UINT8_MAX; ++tag) {
        const Op op{static_cast<std::uint8_t>(tag)};
        if (const OperatorInfo& info = infoOf(op); isOperator(op) && !info.name.empty())
            text += fmt::format("| `{:02X}` | {} | {} | {} | {} |\n", tag, info.name, namesIn(info.required),
                                info.has(flag::open) ? "any" : namesIn(info.optional),
                                info.has(flag::inert) ? "not acted on" : "");
    }
    return text;
}

} // namespace pcl::xl
