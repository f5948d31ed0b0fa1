#include "engine/input/text_forms/dump_line.h"

#include "engine/base/text.h"
#include "engine/input/scanning.h"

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

} // namespace

std::string_view unquoted(std::string_view line) {
    scan::takeAnyOf(line, " \t>");
    return trimmed(line);
}

std::optional<DumpLine> parseDumpLine(std::string_view line) {
    std::string_view address = scan::takeAnyOf(line, scan::hexDigits);
    DumpLine parsed{.addressDigits = address.size(), .colon = scan::takePrefix(line, ":")};
    if (address.size() < 4 || address.size() > 16 || (scan::takeAnyOf(line, scan::blanks).empty() && !line.empty()))
        return std::nullopt;
    parsed.address = scan::takeNumber(address, 16).value_or(0);

    const std::size_t groupSize = takeHexGroup(line, parsed.bytes);
    if (groupSize == 0)
        return line.empty() && !parsed.colon ? std::optional(parsed) : std::nullopt;
    for (bool more = true; more;) {
        const std::size_t gap = scan::takeAnyOf(line, scan::blanks).size();
        const bool middleGap = gap == 2 && groupSize == 1 && parsed.bytes.size() == 8 && !parsed.colon;
        more = (gap == 1 || middleGap) && !(parsed.colon && isCharacterColumn(line, parsed.bytes)) &&
               takeHexGroup(line, parsed.bytes) > 0;
    }
    // Without options, hexdump shows 16-bit words with the second byte first.
    if (groupSize == 2 && !parsed.colon && line.empty()) {
        for (std::size_t at = 0; at + 1 < parsed.bytes.size(); at += 2)
            std::swap(parsed.bytes[at], parsed.bytes[at + 1]);
    }
    return parsed;
}

bool appendPlainHex(std::string_view line, Buffer& bytes) {
    const std::size_t before = bytes.size();
    while (takeHexGroup(line, bytes) > 0)
        scan::takeAnyOf(line, scan::blanks);
    if (!line.empty())
        bytes.resize(before);
    return line.empty();
}

} // namespace pcl
