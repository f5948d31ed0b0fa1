#include "engine/languages/pcl5/hpgl/syntax/hpgl_parser.h"

#include "engine/base/limits.h"
#include "engine/base/text.h"
#include "engine/languages/pcl5/hpgl/syntax/hpgl_polyline.h"
#include "engine/languages/pcl5/hpgl/syntax/hpgl_scanner.h"

#include <fmt/core.h>

namespace pcl::pcl5 {
namespace {

bool isDecimal(std::uint8_t byte) {
    return byte >= '0' && byte <= '9';
}

/// Reads the number at `at` and moves past it. A value out of range stays so, but finite.
double readDecimal(Bytes bytes, std::size_t& at) {
    constexpr double finestPlace = 1e12;
    const bool negative = bytes[at] == '-';
    at += negative || bytes[at] == '+' ? 1 : 0;
    double value = 0;
    for (; isDecimal(readU8(bytes, at)); ++at)
        value = std::min(value * 10 + (bytes[at] - '0'), finestPlace);
    if (readU8(bytes, at) == '.') {
        double fraction = 0;
        double scale = 1;
        for (++at; isDecimal(readU8(bytes, at)); ++at) {
            if (scale < finestPlace) {
                fraction = fraction * 10 + (bytes[at] - '0');
                scale *= 10;
            }
        }
        value += fraction / scale;
    }
    return negative ? -value : value;
}

void spoil(HpglInstruction& instruction, Rejection fault) {
    instruction.fault = std::move(fault);
    instruction.skipped = true;
}

/// Reads on while the numbers are short, whole, and parted by one comma, as nearly all are in a drawing.
std::size_t readPlainNumbers(Bytes bytes, std::size_t at, Offset offset, std::vector<HpglNumber>& numbers) {
    constexpr std::size_t mostDigits = 9;
    const std::size_t size = std::min(bytes.size(), limits::pathPoints);
    while (at < size) {
        std::size_t end = at;
        unsigned value = 0;
        for (; end < size && isDecimal(bytes[end]); ++end)
            value = value * 10 + (bytes[end] - '0');
        if (end == at || end - at > mostDigits || end == size || (bytes[end] != ',' && bytes[end] != ';'))
            break;
        HpglNumber& number = numbers.emplace_back();
        number.value = value;
        number.offset = offset + at;
        number.length = static_cast<std::uint32_t>(end - at);
        at = bytes[end] == ',' ? end + 1 : end;
    }
    return at;
}

void readNumbers(Bytes bytes, std::size_t at, Offset offset, HpglInstruction& instruction) {
    at = readPlainNumbers(bytes, at, offset, instruction.numbers);
    while (at < bytes.size() && bytes[at] != ';' && !instruction.skipped && !instruction.pastLimit) {
        const std::size_t start = at;
        const std::uint8_t byte = bytes[at];
        if (byte <= ' ' || byte == ',') {
            ++at;
        } else if (byte == '"' && instruction.info->has(hpgl_policy::quoted)) {
            instruction.text = slice(bytes, at + 1, LabelSyntax{'"'}.textLength(slice(bytes, at + 1)));
            instruction.textOffset = offset + at + 1;
            at += instruction.text.size() + 2;
        } else if (isDecimal(byte) || byte == '-' || byte == '+' || byte == '.') {
            const double value = readDecimal(bytes, at);
            instruction.pastLimit = instruction.numbers.size() == 2 * limits::pathPoints;
            if (!instruction.pastLimit)
                instruction.numbers.push_back({value, offset + start, static_cast<std::uint32_t>(at - start)});
        } else {
            spoil(instruction, {printable(bytes.subspan(at, 1)), "is not part of a number", offset + at, 1});
        }
    }
}

void checkCount(HpglInstruction& instruction, Offset offset, std::size_t length) {
    const HpglInfo& info = *instruction.info;
    std::vector<HpglNumber>& numbers = instruction.numbers;
    const HpglParameter* next = info.parameter(numbers.size());
    if (next == nullptr || next->startsGroup)
        return;
    instruction.fault = {std::string(next->name), "is missing", offset, length};
    // Of a list of points, a printer draws those that are whole.
    instruction.skipped = info.repeated == 0 || numbers.size() < info.parameters.size();
    while (!instruction.skipped && !info.parameter(numbers.size())->startsGroup)
        numbers.pop_back();
}

void checkValues(HpglInstruction& instruction) {
    const HpglInfo& info = *instruction.info;
    for (std::size_t index = 0; index < instruction.numbers.size() && !instruction.skipped; ++index) {
        const double value = instruction.numbers[index].value;
        const bool tooLarge = std::abs(value) > largestHpglNumber;
        const HpglParameter* parameter = tooLarge || info.hasClosedChoice ? info.parameter(index) : nullptr;
        if (parameter != nullptr && (tooLarge || (parameter->onlyChoices && parameter->meaningOf(value).empty())))
            spoil(instruction, outOfRange(instruction, index));
    }
}

} // namespace

HpglInstruction parseHpgl(Bytes bytes, Offset offset, std::vector<HpglNumber> spare) {
    HpglInstruction instruction;
    instruction.info = &hpglInfo(bytes);
    instruction.numbers = std::move(spare);
    instruction.numbers.clear();
    instruction.textOffset = offset + 2;
    const HpglInfo& info = *instruction.info;
    if (info.op == HpglOp::Unknown) {
        if (HpglScanner::startsMnemonic(bytes))
            readNumbers(bytes, 2, offset, instruction);
        spoil(instruction, {"It", "is not an HP-GL/2 instruction", offset, bytes.size()});
    } else if (info.has(hpgl_policy::text) || info.op == HpglOp::DeviceControl) {
        instruction.text = slice(bytes, 2);
    } else if (info.has(hpgl_policy::encoded)) {
        decodePolyline(slice(bytes, 2), offset + 2, instruction);
    } else {
        if (info.has(hpgl_policy::character) && HpglScanner::namesCharacter(bytes))
            instruction.text = slice(bytes, 2, 1);
        readNumbers(bytes, 2 + instruction.text.size(), offset, instruction);
        if (!instruction.skipped)
            checkCount(instruction, offset, bytes.size());
        checkValues(instruction);
    }
    return instruction;
}

Rejection outOfRange(const HpglInstruction& instruction, std::size_t index) {
    const HpglNumber& number = instruction.numbers[index];
    return {std::string(instruction.info->parameter(index)->name),
            fmt::format("is {}, which is out of range", numberText(number.value)), number.offset, number.length};
}

} // namespace pcl::pcl5
