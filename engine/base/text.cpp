#include "engine/base/text.h"

#include <fmt/core.h>

#include <algorithm>
#include <bit>

namespace pcl {
namespace {

char upperAscii(char letter) {
    return letter >= 'a' && letter <= 'z' ? static_cast<char>(letter - 32) : letter;
}

/// The length of the harmless UTF-8 character that starts `text`, or 0.
std::size_t harmlessLength(Bytes text) {
    if (text[0] < 0x80)
        return text[0] >= 0x20 && text[0] != 0x7F ? 1 : 0;
    const auto length = static_cast<std::size_t>(std::countl_one(text[0]));
    if (length < 2 || length > 4 || length > text.size())
        return 0;
    char32_t character = text[0] & (0x7FU >> length);
    for (const std::uint8_t byte : text.subspan(1, length - 1)) {
        if ((byte & 0xC0) != 0x80)
            return 0;
        character = character << 6 | (byte & 0x3FU);
    }
    const auto within = [character](char32_t low, char32_t high) { return character >= low && character <= high; };
    const char32_t lowest = length == 2 ? 0xA0 : length == 3 ? 0x800 : 0x10000;
    const bool steersText = within(0x2028, 0x202E) || within(0x2066, 0x2069);
    return within(lowest, 0x10FFFF) && !within(0xD800, 0xDFFF) && !steersText ? length : 0;
}

} // namespace

std::string printable(Bytes bytes, std::size_t most) {
    std::string text;
    for (const std::uint8_t byte : slice(bytes, 0, most)) {
        if (byte >= 0x20 && byte < 0x7F)
            text += static_cast<char>(byte);
        else
            text += byte == '\r' ? "\\r" : byte == '\n' ? "\\n" : byte == '\t' ? "\\t" : fmt::format("\\x{:02X}", byte);
    }
    return bytes.size() > most ? text + "..." : text;
}

std::string displayable(std::string_view text) {
    std::string safe;
    while (!text.empty()) {
        const std::size_t length = harmlessLength(asBytes(text));
        safe += length > 0 ? std::string(text.substr(0, length)) : printable(asBytes(text.substr(0, 1)));
        text.remove_prefix(std::max<std::size_t>(length, 1));
    }
    return safe;
}

std::string hexBytes(Bytes bytes, std::size_t most) {
    std::string text;
    for (const std::uint8_t byte : slice(bytes, 0, most))
        text += fmt::format("{}{:02X}", text.empty() ? "" : " ", byte);
    return bytes.size() > most ? text + " ..." : text;
}

void appendUtf8(std::string& text, char32_t character) {
    if (character < 0x80) {
        text += static_cast<char>(character);
        return;
    }
    const int following = character < 0x800 ? 1 : character < 0x10000 ? 2 : 3;
    text += static_cast<char>((0xFF80U >> following & 0xFFU) | character >> (6 * following));
    for (int index = following - 1; index >= 0; --index)
        text += static_cast<char>(0x80U | (character >> (6 * index) & 0x3FU));
}

std::string upperCase(std::string_view text) {
    std::string upper(text);
    std::ranges::transform(upper, upper.begin(), upperAscii);
    return upper;
}

bool startsWithAnyCase(std::string_view text, std::string_view prefix) {
    return std::ranges::equal(text.substr(0, prefix.size()), prefix, {}, upperAscii, upperAscii);
}

std::string_view trimmed(std::string_view text) {
    constexpr std::string_view blanks = " \t\r\n";
    const std::size_t first = text.find_first_not_of(blanks);
    return first == std::string_view::npos ? "" : text.substr(first, text.find_last_not_of(blanks) - first + 1);
}

std::optional<Offset> parseOffset(std::string_view text) {
    text = trimmed(text);
    return startsWithAnyCase(text, "0X") ? parseWhole<Offset>(text.substr(2), 16) : parseWhole<Offset>(text);
}

std::string numberText(double value) {
    std::string text = fmt::format("{:.4f}", value);
    text.erase(text.find_last_not_of('0') + 1);
    if (text.ends_with('.'))
        text.pop_back();
    return text == "-0" ? "0" : text;
}

std::string counted(std::uint64_t count, std::string_view noun) {
    return fmt::format("{} {}{}", count, noun, count == 1 ? "" : "s");
}

std::string sizeText(std::uint64_t bytes) {
    const auto size = static_cast<double>(bytes);
    if (bytes < 1000)
        return fmt::format("{} B", bytes);
    if (size < 1e6)
        return fmt::format("{:.1f} kB", size / 1e3);
    return size < 1e9 ? fmt::format("{:.1f} MB", size / 1e6) : fmt::format("{:.2f} GB", size / 1e9);
}

std::string hexColour(Rgb colour) {
    return fmt::format("#{:02X}{:02X}{:02X}", colour.red, colour.green, colour.blue);
}

std::string markdownCell(std::string_view words) {
    std::string text;
    for (const char character : words)
        text.append(character == '*' || character == '|' || character == '<' ? 1 : 0, '\\').push_back(character);
    return text;
}

std::string joined(const std::vector<std::string>& parts, std::string_view separator) {
    std::string text;
    for (const std::string& part : parts)
        text.append(&part == parts.data() ? "" : separator).append(part);
    return text;
}

} // namespace pcl
