#include "engine/languages/pcl5/hpgl/syntax/hpgl_instructions.h"

#include "engine/base/text.h"
#include "engine/languages/pcl5/hpgl/syntax/hpgl_parser.h"
#include "engine/languages/pcl5/hpgl/syntax/hpgl_scanner.h"

#include <fmt/core.h>

namespace pcl::pcl5 {
namespace {

std::string pairText(double x, double y) {
    return numberText(x) + "," + numberText(y);
}

Field stepField(const PolylineStep& step) {
    if (step.kind == PolylineStep::Kind::SelectPen)
        return {"Pen", numberText(step.point.x), step.offset, step.length};
    return {fmt::format("{} {}", step.kind == PolylineStep::Kind::Move ? "Move" : "Draw", step.absolute ? "to" : "by"),
            pairText(step.point.x, step.point.y), step.offset, step.length};
}

/// Takes the number at `index`, or the point or the setting that starts there.
Field numberField(const HpglInstruction& instruction, std::size_t& index) {
    const HpglParameter* parameter = instruction.info->parameter(index);
    const HpglNumber& number = instruction.numbers[index++];
    if (parameter == nullptr)
        return {"Not used", numberText(number.value), number.offset, number.length};
    const std::string_view name = parameter->name;
    const std::string_view meaning = parameter->meaningOf(number.value);
    if ((name.ends_with('X') || (name == "Kind" && !meaning.empty())) && index < instruction.numbers.size()) {
        const HpglNumber& second = instruction.numbers[index++];
        const std::uint64_t length = second.offset + second.length - number.offset;
        if (name == "Kind")
            return {upperCase(meaning.substr(0, 1)).append(meaning.substr(1)), numberText(second.value), number.offset,
                    length};
        return {std::string(name == "X" ? "Point" : name.substr(0, name.size() - 2)),
                pairText(number.value, second.value), number.offset, length};
    }
    return {std::string(name), numberText(number.value) + (meaning.empty() ? "" : fmt::format(" ({})", meaning)),
            number.offset, number.length};
}

Field textField(const HpglInstruction& instruction) {
    const bool isLabel = instruction.info->has(hpgl_policy::text);
    const Bytes text = isLabel ? instruction.text.first(LabelSyntax{}.textLength(instruction.text)) : instruction.text;
    return {instruction.info->has(hpgl_policy::character) ? "Character" : "Text", '"' + printable(text) + '"',
            instruction.textOffset, text.size()};
}

/// The first `most` parameters, and then a count of the rest.
Fields parameterFields(const HpglInstruction& instruction, std::size_t most) {
    Fields fields;
    if (!instruction.text.empty())
        fields.push_back(textField(instruction));
    std::size_t number = 0;
    while (number < instruction.numbers.size() && fields.size() < most)
        fields.push_back(numberField(instruction, number));
    std::size_t step = 0;
    while (step < instruction.steps.size() && fields.size() < most)
        fields.push_back(stepField(instruction.steps[step++]));
    if (number < instruction.numbers.size())
        fields.push_back({"And", counted(instruction.numbers.size() - number, "more number")});
    if (step < instruction.steps.size())
        fields.push_back({"And", counted(instruction.steps.size() - step, "more point")});
    return fields;
}

} // namespace

std::string hpglMnemonic(Bytes instruction) {
    if (HpglScanner::startsDeviceControl(instruction))
        return "Esc" + printable(instruction.subspan(1, 2));
    return HpglScanner::startsMnemonic(instruction) ? upperCase(asText(instruction.first(2)))
                                                    : printable(slice(instruction, 0, 1));
}

std::string hpglName(Bytes instruction) {
    return std::string(hpglInfo(instruction).name);
}

std::string hpglSummary(Bytes instruction) {
    constexpr std::size_t mostParameters = 8;
    const HpglInstruction parsed = parseHpgl(instruction, 0);
    std::vector<std::string> parts;
    for (Field& field : parameterFields(parsed, mostParameters)) {
        const bool speaksForItself = field.name == "Point" || field.name == "Text" || field.name == "Value" ||
                                     (field.name == "Pen" && parsed.info->op == HpglOp::SelectPen);
        if (!field.name.starts_with("P1") && !field.name.starts_with("P2") && field.name[1] != ' ')
            field.name[0] = static_cast<char>(field.name[0] | 0x20);
        parts.push_back(speaksForItself ? field.value : field.name + " " + field.value);
    }
    return joined(parts, "; ");
}

Fields hpglFields(Bytes instruction, Offset offset) {
    constexpr std::size_t mostFields = 1000;
    const HpglInstruction parsed = parseHpgl(instruction, offset);
    Fields fields = parameterFields(parsed, mostFields);
    if (const auto& fault = parsed.fault)
        fields.push_back({"Fault", fault->field + " " + fault->reason, fault->offset, fault->length});
    return fields;
}

} // namespace pcl::pcl5
