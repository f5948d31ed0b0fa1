#include "engine/input/text_forms/pasted_text.h"

#include "engine/input/scanning.h"

namespace pcl {
namespace {

/// The text with one byte a character. If it has to be made, it is held by `narrowed`.
std::string_view narrowText(Bytes file, std::string& narrowed) {
    std::string_view text = asText(file);
    const auto zeroAt = [&](std::size_t at) { return file.size() >= 4 && file[at] == 0 && file[at + 2] == 0; };
    const bool lowFirst = scan::takePrefix(text, "\xFF\xFE") || (zeroAt(1) && !zeroAt(0));
    if (!lowFirst && !scan::takePrefix(text, "\xFE\xFF") && (!zeroAt(0) || zeroAt(1))) {
        scan::takePrefix(text, "\xEF\xBB\xBF");
        return text;
    }
    for (std::size_t at = 0; at + 1 < text.size(); at += 2)
        narrowed += text[lowFirst ? at + 1 : at] == 0 ? text[lowFirst ? at : at + 1] : '?';
    return narrowed;
}

bool takeColourCode(std::string_view& text) {
    std::string_view rest = text;
    if (!scan::takePrefix(rest, "\033["))
        return false;
    scan::takeAnyOf(rest, "0123456789;");
    if (!scan::takePrefix(rest, "m"))
        return false;
    text = rest;
    return true;
}

} // namespace

std::string pastedText(Bytes file) {
    std::string narrowed;
    std::string_view text = narrowText(file, narrowed);
    std::string plain;
    plain.reserve(text.size());
    while (!text.empty()) {
        if (text[0] >= ' ' && text[0] <= '~') {
            plain += scan::take(text, std::ranges::find_if(text, [](char any) { return any < ' ' || any > '~'; }) -
                                          text.begin());
        } else if (!scan::takeAnyOf(text, "\r").empty()) {
            scan::takePrefix(text, "\n");
            plain += '\n';
        } else if (scan::takePrefix(text, "\xC2\xA0") || scan::takePrefix(text, "\xA0")) {
            plain += ' ';
        } else if (text[0] == '\0' && (text.size() == 1 || text[1] == '\r' || text[1] == '\n')) {
            scan::take(text, 1); // The end of a C string, as a clipboard leaves it.
        } else if (!takeColourCode(text)) {
            plain += scan::take(text, 1);
        }
    }
    return plain;
}

} // namespace pcl
