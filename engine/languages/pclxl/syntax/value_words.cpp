#include "engine/languages/pclxl/syntax/value_words.h"

#include "engine/base/text.h"
#include "engine/font/symbols/symbol_set.h"
#include "engine/page/paint/operation_formula.h"

#include <fmt/core.h>

namespace pcl::xl {
namespace {

/// Codes that are not plain ASCII are escaped, since their meaning depends on the font.
std::string quotedCodes(const Value& value, std::size_t most) {
    std::string text = "\"";
    for (std::size_t index = 0; index < std::min<std::size_t>(value.count, most); ++index) {
        const int code = value.whole(index);
        if (code == '"' || code == '\\')
            text += '\\';
        if (code >= ' ' && code <= '~')
            text += static_cast<char>(code);
        else
            text += code <= UINT8_MAX ? fmt::format("\\x{:02X}", code) : fmt::format("\\u{:04X}", code);
    }
    return text + (value.count > most ? "\"..." : "\"");
}

std::string numberWithName(Op op, const Value& value, std::size_t index) {
    const double number = value[index];
    if (value.number == Number::Real32 || number < 0)
        return fmt::format("{}", static_cast<float>(number));
    const auto whole = static_cast<std::uint32_t>(number);
    if (const std::string_view name = valueName(op, value.attribute, whole); !name.empty())
        return std::string(name);
    return value.attribute == Attribute::VUExtension ? fmt::format("0x{:08X}", whole) : std::to_string(whole);
}

} // namespace

std::string attributeName(Attribute attribute) {
    const std::string_view name = infoOf(attribute).name;
    return name.empty() ? fmt::format("Attribute {}", static_cast<int>(attribute)) : std::string(name);
}

std::string valueText(Op op, const Value& value, std::size_t most) {
    const bool isText = (infoOf(value.attribute).forms & form::text) != 0 || value.attribute == Attribute::MediaSize;
    if (value.layout == Layout::Array && isText && value.number <= Number::UInt16)
        return quotedCodes(value, most * 4);
    std::vector<std::string> numbers;
    for (std::size_t index = 0; index < std::min<std::size_t>(value.count, most); ++index)
        numbers.push_back(numberWithName(op, value, index));
    return joined(numbers, " ") + (value.count > most ? " ..." : "");
}

std::string attributeSummary(const Command& command) {
    constexpr std::size_t fewNumbers = 12;
    std::vector<std::string> parts;
    for (const Value& value : command.values()) {
        // Beside the text, its spacing would only crowd the line.
        if (value.attribute == Attribute::XSpacingData || value.attribute == Attribute::YSpacingData)
            continue;
        std::string text = valueText(command.op, value, fewNumbers);
        if (value.attribute == Attribute::ROP3 && value.layout == Layout::Scalar)
            text += fmt::format(" ({})", operationFormula(static_cast<std::uint8_t>(value.whole())));
        if (value.attribute == Attribute::SymbolSet && value.layout == Layout::Scalar && value.whole() != 0)
            text += fmt::format(" ({})", symbolSetCode(static_cast<SymbolSetId>(value.whole())));
        const bool speaksForItself =
            text.starts_with('"') || value.attribute == Attribute::VUExtension ||
            (text.starts_with('e') && value.attribute >= Attribute::MediaDestination) ||
            (command.valueCount == 1 && !command.data && command.info().optional[0] == Attribute::None);
        if (value.attribute == Attribute::NullBrush || value.attribute == Attribute::NullPen ||
            value.attribute == Attribute::SolidLine)
            parts.push_back(attributeName(value.attribute));
        else
            parts.push_back(speaksForItself ? text : attributeName(value.attribute) + " " + text);
    }
    return joined(parts);
}

} // namespace pcl::xl
