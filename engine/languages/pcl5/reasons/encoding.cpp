#include "engine/base/text.h"
#include "engine/languages/pcl5/reasons/fonts.h"
#include "engine/languages/pcl5/text/font_selection.h"

#include <bit>

namespace pcl::pcl5 {
namespace {

bool isAsciiLetter(std::uint8_t byte) {
    return (byte | 0x20) >= 'a' && (byte | 0x20) <= 'z';
}

bool isSmallAccented(char32_t character) {
    return (character >= 0xDF && character <= 0xFF && character != 0xF7) || (character > 0xFF && character < 0x180);
}

/// The characters, if all of the text is UTF-8.
std::optional<std::u32string> asUtf8(Bytes bytes) {
    std::u32string characters;
    for (std::size_t at = 0; at < bytes.size();) {
        const int ones = std::countl_one(bytes[at]);
        char32_t character = bytes[at++] & (0x7FU >> ones);
        if (ones == 1 || ones > 4)
            return std::nullopt;
        for (int more = 1; more < ones; ++more, ++at) {
            if ((readU8(bytes, at) & 0xC0) != 0x80)
                return std::nullopt;
            character = character << 6U | (bytes[at] & 0x3FU);
        }
        if (ones > 0 && character < 0xA0)
            return std::nullopt;
        characters += character;
    }
    return characters;
}

/// Two line-drawing characters of PC-8 can be valid UTF-8 by chance.
bool mayBeLineDrawing(Bytes bytes, const SymbolSet& set) {
    const auto drawsLine = [&](std::uint8_t byte) { return set.unicode(byte) >= 0x2500 && set.unicode(byte) < 0x2580; };
    return std::ranges::all_of(bytes, [&](std::uint8_t byte) { return byte <= ' ' || drawsLine(byte); });
}

void reportUtf8(Page& page, const Command& text, const std::u32string& characters, const SymbolSet& set) {
    std::string words;
    Buffer narrow;
    for (const char32_t character : characters) {
        appendUtf8(words, character);
        narrow.push_back(character < 0x80 ? static_cast<std::uint8_t>(character) : set.codeOf(character));
    }
    const auto first = static_cast<Offset>(std::ranges::find_if(characters, [](char32_t any) { return any >= 0x80; }) -
                                           characters.begin());
    Problem& problem = page.addProblem(ProblemId::TextEncoding, text.offset + first, text.length - first, [&] {
        return fmt::format("\"{}\" is UTF-8, but the symbol set {} has one byte for each character.",
                           displayable(trimmed(words)), symbolSetText(set.id));
    });
    if (std::ranges::count(narrow, 0) == 0)
        problem.repair.push_back({text.offset, text.length, narrow, "Convert the text to " + symbolSetText(set.id)});
}

/// A byte inside a word that is no small letter in this set, but is one in another of the usual sets.
void checkLetters(Machine& machine, const Command& text, const SymbolSet& set) {
    const Bytes bytes = text.bytes(machine.job);
    for (std::size_t at = 1; at < bytes.size(); ++at) {
        const char32_t here = set.unicode(bytes[at]);
        const bool inWord = bytes[at] >= 0x80 && isAsciiLetter(bytes[at - 1]) &&
                            (readU8(bytes, at + 1) >= 'a' && readU8(bytes, at + 1) <= 'z');
        // Dashes, quotes and ligatures belong in words too, as do the letters of other scripts.
        const bool misplaced = here == 0 || (here >= 0xC0 && here < 0xDF) || (here >= 0x390 && here < 0x3CA) ||
                               (here >= 0x2200 && here < 0x2400) || here == 0xF7 || here == 0x201A || here == 0x201E;
        if (!inWord || !misplaced)
            continue;
        for (const SymbolSetId id : {symbolSetId(19, 'U'), pc8, roman8}) {
            const char32_t meant = residentSymbolSet(id)->unicode(bytes[at]);
            if (!isSmallAccented(meant))
                continue;
            std::string letter;
            appendUtf8(letter, meant);
            machine.recorder.reportAt(ProblemId::TextEncoding, text.offset + at, 1,
                                      "The byte {:02X} in a word is \"{}\" in {}, but the symbol set is {}.", bytes[at],
                                      letter, symbolSetText(id), symbolSetText(set.id));
            return;
        }
    }
}

} // namespace

void checkEncoding(Machine& machine, const Command& text) {
    State& state = machine.state;
    const Bytes bytes = text.bytes(machine.job);
    if (std::ranges::all_of(bytes, [](std::uint8_t byte) { return byte < 0x80; }) ||
        !state.text.reader.alwaysOneByte() || state.legacy.eighthBitShifts || asText(bytes).starts_with("\xEF\xBB\xBF"))
        return;
    const Font& font = fontOf(state, state.text.active);
    const SymbolSet& set = *font.symbolSet;
    // A downloaded font may have any shape at any code.
    if (font.id || isPictorialSet(set.id) || mayBeLineDrawing(bytes, set))
        return;
    if (const std::optional<std::u32string> characters = asUtf8(bytes))
        reportUtf8(*machine.page(), text, *characters, set);
    else
        checkLetters(machine, text, set);
    machine.recorder.blame(ProblemId::TextEncoding, state.text.active == primaryFont ? "Primary font: Symbol set"
                                                                                     : "Secondary font: Symbol set");
}

} // namespace pcl::pcl5
