#include "engine/input/text_forms/literals.h"

#include "engine/base/cancelling.h"
#include "engine/base/text.h"
#include "engine/input/job_signs.h"
#include "engine/input/scanning.h"

#include <array>

namespace pcl {
namespace {

std::string_view takeWord(std::string_view& text) {
    const auto isInWord = [](char any) {
        return (any >= '0' && any <= '9') || ((any | 0x20) >= 'a' && (any | 0x20) <= 'z') || any == '_';
    };
    return scan::take(text, std::ranges::find_if_not(text, isInWord) - text.begin());
}

std::optional<std::uint8_t> takeDigits(std::string_view& text, std::size_t most, int base) {
    std::string_view digits = text.substr(0, most);
    const std::size_t offered = digits.size();
    const auto value = scan::takeNumber(digits, base);
    scan::take(text, offered - digits.size());
    return value && *value <= UINT8_MAX ? std::optional<std::uint8_t>(*value) : std::nullopt;
}

/// One character of a string, or one escape.
std::optional<std::uint8_t> takeCharacter(std::string_view& text) {
    constexpr std::string_view letters = "abefnrtv\\\"'/?";
    constexpr std::string_view meanings = "\a\b\033\f\n\r\t\v\\\"'/?";
    if (text.empty() || text[0] == '\n')
        return std::nullopt;
    if (!scan::takePrefix(text, "\\"))
        return scan::take(text, 1)[0];
    if (scan::takePrefix(text, "x"))
        return takeDigits(text, 2, 16);
    if (scan::takePrefix(text, "u"))
        return takeDigits(text, 4, 16);
    if (const auto index = text.empty() ? std::string_view::npos : letters.find(text[0]); index < letters.size()) {
        scan::take(text, 1);
        return meanings[index];
    }
    return takeDigits(text, 3, 8);
}

struct Element {
    std::uint8_t value = 0;
    bool isDecimal = false;
};

/// Takes nothing unless the text starts with one.
std::optional<Element> takeElement(std::string_view& text) {
    std::string_view rest = text;
    if (scan::takePrefix(rest, "'")) {
        const auto character = takeCharacter(rest);
        if (!character || !scan::takePrefix(rest, "'"))
            return std::nullopt;
        text = rest;
        return Element{*character};
    }
    const bool isNegative = scan::takePrefix(rest, "-"); // Java's bytes have a sign.
    const bool isHex = std::ranges::any_of(std::array<std::string_view, 4>{"0x", "0X", "&H", "$"},
                                           [&](std::string_view mark) { return scan::takePrefix(rest, mark); });
    std::string_view word = takeWord(rest);
    const int base = isHex ? 16 : word.starts_with('0') ? 8 : 10;
    const auto number = scan::takeNumber(word, base);
    if (!number || *number > (isNegative ? 128 : UINT8_MAX) || !(word.empty() || word == "u" || word == "U"))
        return std::nullopt;
    text = rest;
    return Element{static_cast<std::uint8_t>(isNegative ? 0 - *number : *number), !isHex};
}

/// Passes over commas, comments, casts, and the marks of quoting in a mail.
void skipBetweenElements(std::string_view& text) {
    constexpr std::array<std::string_view, 7> noise{"(byte)", "(char)", "(unsigned char)", "(uint8_t)", "(BYTE)",
                                                    "_\n",    "\\\n"};
    for (;;) {
        scan::takeAnyOf(text, ", \t\n>");
        if (text.starts_with("//") || text.starts_with("# ")) {
            scan::takeLine(text);
        } else if (text.starts_with("/*")) {
            scan::take(text, text.find("*/"));
            scan::take(text, 2);
        } else if (std::ranges::none_of(noise, [&](std::string_view any) { return scan::takePrefix(text, any); })) {
            return;
        }
    }
}

/// Reads the rest of a string whose opening quote is next. False if it does not close.
bool takeString(std::string_view& text, Buffer& bytes) {
    const std::string_view quote = scan::take(text, 1);
    while (!scan::takePrefix(text, quote)) {
        if (scan::takePrefix(text, "\\\n"))
            continue;
        const auto character = takeCharacter(text);
        if (!character)
            return false;
        bytes.push_back(*character);
    }
    return true;
}

/// A table of numbers starts like a job now and then, and so does a note about one, so these need real commands.
bool hasSureSigns(const DecodedBlock& block) {
    return block.peer || hasPclCommands(block.bytes) || isContainer(block.bytes) ||
           scan::contains(asText(slice(block.bytes, 0, 4096)), "@PJL");
}

} // namespace

DecodedBlocks readNumberLists(std::string_view text) {
    constexpr std::size_t fewestUnbracketed = 4;
    DecodedBlocks blocks;
    for (const std::string_view whole = text; !text.empty();) {
        const std::size_t start = whole.size() - text.size();
        const bool hasBrace = scan::takePrefix(text, "{");
        DecodedBlock block{.peer = hasBrace ? peerLabelled(whole.substr(0, start)) : std::nullopt};
        bool isDecimal = true;
        for (skipBetweenElements(text); const auto element = takeElement(text); skipBetweenElements(text)) {
            block.bytes.push_back(element->value);
            isDecimal = isDecimal && element->isDecimal;
            if (block.bytes.size() % 65536 == 0)
                CancelScope::check();
        }
        block.textSize = whole.size() - text.size() - start;
        if (block.textSize == 0 && takeWord(text).empty())
            scan::take(text, 1);
        if (block.bytes.size() < (hasBrace ? 1 : fewestUnbracketed) || (isDecimal && !hasSureSigns(block)))
            continue;
        if ((hasBrace && !text.starts_with('}')) || text.starts_with("..."))
            block.reportDamage("The list of bytes is cut off or broken here.");
        blocks.push_back(std::move(block));
    }
    return blocks;
}

DecodedBlocks readStringLiterals(std::string_view text) {
    const auto isAtQuote = [&] { return text.starts_with('"') || text.starts_with('\''); };
    DecodedBlocks blocks;
    while (scan::take(text, text.find_first_of("\"'")), !text.empty()) {
        if (!text.substr(1).starts_with('\\')) {
            scan::take(text, 1);
            continue;
        }
        DecodedBlock block{.textSize = text.size()};
        bool closes = true;
        for (; closes && isAtQuote(); scan::takePrefix(text, "b")) {
            CancelScope::check();
            closes = takeString(text, block.bytes);
            scan::takeAnyOf(text, " \t\n+.\\>");
        }
        block.textSize -= text.size();
        if (!closes)
            block.reportDamage("The string is cut off or broken here.");
        if (hasSureSigns(block))
            blocks.push_back(std::move(block));
    }
    return blocks;
}

} // namespace pcl
