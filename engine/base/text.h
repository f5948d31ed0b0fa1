#pragma once

#include "engine/base/bytes.h"
#include "engine/base/colour.h"

#include <charconv>
#include <optional>
#include <string>

namespace pcl {

/// Bytes of a job as printable ASCII, with `\r`, `\n`, `\t` and `\xNN` for the rest. Cut with "..." after `most`.
std::string printable(Bytes bytes, std::size_t most = 200);

/// UTF-8 that is safe on a terminal: invalid bytes, controls and direction overrides become `\xNN`.
std::string displayable(std::string_view text);

/// "1B 2A 62", cut with "..." after `most` bytes.
std::string hexBytes(Bytes bytes, std::size_t most = 16);

void appendUtf8(std::string& text, char32_t character);

std::string upperCase(std::string_view text);
bool startsWithAnyCase(std::string_view text, std::string_view prefix);
std::string_view trimmed(std::string_view text);

/// The number that all of the text spells, if it does and the number fits.
template <typename Number>
std::optional<Number> parseWhole(std::string_view text, int base = 10) {
    Number value = 0;
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value, base);
    return error == std::errc{} && end == text.data() + text.size() ? std::optional(value) : std::nullopt;
}

/// An offset as users write it, in decimal or `0x` hex.
std::optional<Offset> parseOffset(std::string_view text);

/// "300" or "16.67": at most four decimals, and none that are not needed.
std::string numberText(double value);

/// "1 row", "2 rows".
std::string counted(std::uint64_t count, std::string_view noun);

/// "812 B", "1.1 MB".
std::string sizeText(std::uint64_t bytes);

/// "#FF8000".
std::string hexColour(Rgb colour);

/// Words for the cell of a Markdown table, in which the stars of sequences are not emphasis.
std::string markdownCell(std::string_view words);

std::string joined(const std::vector<std::string>& parts, std::string_view separator = ", ");

} // namespace pcl
