#include "engine/input/text_forms/dump_line.h"

#include "engine/base/text.h"
#include "engine/input/scanning.h"

#include <utility>

namespace pcl {
namespace {

/// Appends a word of an even number of hex digits and gives its size in bytes, or 0 if `text` starts otherwise.
std::size_t takeHexGroup(std::string_view& text, Buffer& bytes) {
    std::string_view rest = text;
    std::string_view digits = scan::takeAnyOf(rest, scan::hexDigits);
    if (digits.size() % 2 != 0 || (!rest.empty() && rest[0] != ' ' && rest[0] != '\t'))
        return 0;
    const std::size_t size = digits.size() / 2;
    while (!digits.empty()) {
        std::string_view pair = scan::take(digits, 2);
        bytes.push_back(static_cast<std::uint8_t>(scan::takeNumber(pair, 16).value_or(0)));
    }
    text = rest;
    return size;
}

/// Whether `text` is the column of characters for `bytes`. A web page may have collapsed its spaces.
bool isCharacterColumn(std::string_view text, Bytes bytes) {
    for (const std::uint8_t byte : bytes) {
        scan::takeAnyOf(text, " ");
        const char shown = byte >= ' ' && byte < 127 ? static_cast<char>(byte) : '.';
        if (shown != ' ' && !scan::takePrefix(text, {&shown, 1}))
            return false;
    }
    return text.empty();
}

void readHexCells(std::string_view line, bool reversed, DumpLine& parsed) {
    const std::size_t groupSize = takeHexGroup(line, parsed.bytes);
    const std::size_t usualGap = std::min(line.find_first_not_of(scan::blanks), line.size());
    for (bool more = groupSize > 0; more;) {
        const std::size_t gap = scan::takeAnyOf(line, scan::blanks).size();
        const bool middleGap = gap == 2 && groupSize == 1 && parsed.bytes.size() == 8 && !parsed.colon;
        // xxd -e sets a short last group to the right of its place.
        const bool shortGroup = reversed && parsed.colon && gap - 1 + line.find(' ') == 2 * groupSize;
        more = (gap == 1 || middleGap || shortGroup || (gap == usualGap && !parsed.colon)) &&
               !(parsed.colon && isCharacterColumn(line, parsed.bytes)) && takeHexGroup(line, parsed.bytes) > 0;
    }
    // hexdump and od show words as a little-endian machine has them.
    const bool showsWords = !parsed.colon && (line.empty() || line.starts_with('>'));
    if (groupSize < 2 || showsWords == reversed)
        return;
    for (auto group = parsed.bytes.begin(); group != parsed.bytes.end();) {
        const auto end = group + std::min<std::ptrdiff_t>(groupSize, parsed.bytes.end() - group);
        std::reverse(std::exchange(group, end), end);
    }
    parsed.slack = groupSize - 1;
}

bool readNumberCells(std::string_view line, int base, std::size_t size, DumpLine& parsed) {
    for (; !line.empty() && line[0] != '>'; scan::takeAnyOf(line, scan::blanks)) {
        const std::string_view cell = scan::take(line, line.find_first_of(scan::blanks));
        const auto value = parseWhole<std::int32_t>(cell, base);
        if (!value || *value >= 1 << (8 * size) || *value < -(1 << (8 * size - 1)) ||
            (base == 8 && cell.size() != 3 * size))
            return false;
        for (std::size_t index = 0; index < size; ++index)
            parsed.bytes.push_back(static_cast<std::uint8_t>(*value >> (8 * index)));
    }
    parsed.slack = size - 1;
    return true;
}

/// Each byte has four columns, so a space is four blanks.
bool readCharacterCells(std::string_view line, DumpLine& parsed) {
    constexpr std::size_t bytesInLine = 16;
    constexpr std::string_view letters = "0abtnvfr";
    constexpr std::string_view meanings{"\0\a\b\t\n\v\f\r", 8};
    if (line.size() % 4 != 0 || line.size() > 4 * bytesInLine)
        return false;
    while (!line.empty()) {
        const std::string_view cell = scan::take(line, 4);
        const auto octal = parseWhole<std::uint8_t>(cell.substr(1), 8);
        if (cell.starts_with("   "))
            parsed.bytes.push_back(cell[3]);
        else if (cell.starts_with("  \\") && scan::contains(letters, cell.substr(3)))
            parsed.bytes.push_back(meanings[letters.find(cell[3])]);
        else if (cell[0] == ' ' && octal)
            parsed.bytes.push_back(*octal);
        else
            return false;
    }
    parsed.lostSpaces = bytesInLine - parsed.bytes.size();
    return true;
}

} // namespace

std::string_view unquoted(std::string_view line) {
    scan::takeAnyOf(line, " \t>");
    return trimmed(line);
}

std::optional<DumpLine> parseDumpLine(std::string_view line, DumpStyle style) {
    scan::takePrefix(line, "0x");
    const std::string_view digits = scan::takeAnyOf(line, scan::hexDigits);
    const auto address = parseWhole<std::uint64_t>(digits, style.addressBase);
    const bool colon = scan::takePrefix(line, ":") || scan::takePrefix(line, "h:");
    const std::string_view cells = line;
    if (!address || digits.size() < 4 || digits.size() > 16 ||
        (scan::takeAnyOf(line, scan::blanks).empty() && !line.empty()))
        return std::nullopt;
    DumpLine parsed{.address = *address, .addressDigits = digits.size(), .colon = colon};

    bool sound = true;
    switch (style.cells) {
        using enum DumpStyle::Cells;
    case Hex:
    case HexReversed: readHexCells(line, style.cells == HexReversed, parsed); break;
    case OctalBytes: sound = readNumberCells(line, 8, 1, parsed); break;
    case OctalWords: sound = readNumberCells(line, 8, 2, parsed); break;
    case DecimalBytes: sound = readNumberCells(line, 10, 1, parsed); break;
    case DecimalWords: sound = readNumberCells(line, 10, 2, parsed); break;
    case Characters: sound = readCharacterCells(cells, parsed); break;
    }
    return sound && (!parsed.bytes.empty() || (line.empty() && !colon)) ? std::optional(std::move(parsed))
                                                                        : std::nullopt;
}

bool appendPlainHex(std::string_view line, Buffer& bytes) {
    const std::size_t before = bytes.size();
    for (scan::takePrefix(line, "\\x"); !line.empty(); scan::takePrefix(line, "\\x")) {
        std::string_view group = line.substr(0, line.find_first_of(" \t-:,\\"));
        const std::size_t length = group.size();
        if (takeHexGroup(group, bytes) == 0)
            break;
        scan::take(line, length);
        scan::takeAnyOf(line, " \t-:,");
    }
    if (!line.empty())
        bytes.resize(before);
    return line.empty();
}

} // namespace pcl
