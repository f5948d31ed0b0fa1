#include "engine/languages/pcl5/checks/near_miss.h"

#include "engine/base/text.h"
#include "engine/font/symbols/symbol_set.h"
#include "engine/languages/pcl5/printer/paper.h"
#include "engine/languages/pcl5/syntax/command_table.h"

#include <bit>
#include <tuple>

namespace pcl::pcl5::checks {
namespace {

constexpr std::string_view sequencePrefixes = "&*()%";

bool isAmong(char character, std::string_view set) {
    return set.find(character) != std::string_view::npos;
}

bool isSmallLetter(char character) {
    return character >= 'a' && character <= 'z';
}

/// Whether anyone would type this command with this value today.
bool isLikely(Op op, char letter, const std::string& written) {
    const CommandInfo& info = infoOf(op);
    double value = 0;
    std::from_chars(written.data() + (written.starts_with('+') ? 1 : 0), written.data() + written.size(), value);
    if (op <= Op::Unknown || info.has(policy::data | policy::label) || !valueInRange(op, value))
        return false;
    if (written.find_first_of("0123456789") == std::string::npos)
        return written.empty() &&
               (op == Op::UnderlineOn || op == Op::UnderlineOff || op == Op::EndRaster || op == Op::EndRasterKeeping);
    if (op == Op::PrimarySymbolSet || op == Op::SecondarySymbolSet)
        return value >= 0 && value < 2048 && residentSymbolSet(symbolSetId(floorToInt(value), letter)) != nullptr;
    if (op == Op::PageSize)
        return paperByCode(floorToInt(value)) != nullptr;
    return op == Op::PitchMode || !info.has(policy::obsolete);
}

/// Reads a sequence as leniently as a person would, and follows each way in which that can be done.
class LenientReader {
public:
    explicit LenientReader(std::string_view text) : text_(text.substr(0, longest)) { readPrefix({{"\033"}}); }

    std::vector<Reading> likeliest() {
        const auto likelihood = [&](const Reading& reading) {
            // A capital that is followed by a small letter starts a word.
            const bool splitsWord = isSmallLetter(at(reading.used)) && (reading.slips & slip::space) != 0;
            // Taking in one more byte is not worth changing one more.
            const int fit = static_cast<int>(reading.used) - 2 * reading.changes;
            return std::tuple(!splitsWord, fit, -std::popcount(reading.slips), -reading.changes);
        };
        std::ranges::stable_sort(found_, std::greater(), likelihood);
        std::vector<Reading> best;
        for (const Reading& reading : found_)
            if (likelihood(reading) == likelihood(found_.front()) &&
                std::ranges::count(best, reading.sequence, &Reading::sequence) == 0)
                best.push_back(reading);
        return best;
    }

private:
    struct Attempt : Reading {
        char prefix = 0;
        char group = 0;
        std::string value;

        /// Writes a character for so many of the bytes.
        Attempt with(char character, std::size_t bytes, unsigned kind = 0) const {
            Attempt next = *this;
            next.sequence.append(character == 0 ? 0 : 1, character);
            next.used += bytes;
            next.slips |= kind;
            next.changes += (kind & (slip::lookAlike | slip::leftOut)) != 0 ? 1 : 0;
            return next;
        }
    };

    static constexpr std::size_t longest = 96;

    char at(std::size_t index) const { return index < text_.size() ? text_[index] : '\0'; }

    bool givesUp(const Attempt& attempt) {
        constexpr int mostTries = 2000;
        constexpr unsigned notWithSpaces = slip::lookAlike | slip::leftOut;
        return ++tries_ > mostTries || std::popcount(attempt.slips) > 3 || attempt.changes > 3 ||
               ((attempt.slips & slip::space) != 0 && (attempt.slips & notWithSpaces) != 0);
    }

    void readPrefix(const Attempt& attempt) {
        const char next = at(attempt.used);
        if (givesUp(attempt))
            return;
        if (next == ' ')
            readPrefix(attempt.with(0, 1, slip::space));
        for (const char prefix : sequencePrefixes) {
            const bool alike = (prefix == '&' && isAmong(next, "$#%")) || (prefix == '(' && isAmong(next, "[{"));
            const bool leftOut = isSmallLetter(next) && attempt.sequence.size() == 1;
            if (next != prefix && !alike && !leftOut)
                continue;
            Attempt begun = attempt.with(prefix, leftOut ? 0 : 1,
                                         leftOut ? slip::leftOut
                                         : alike ? slip::lookAlike
                                                 : 0);
            begun.prefix = prefix;
            readGroup(begun);
        }
    }

    void readGroup(const Attempt& attempt) {
        const auto take = [&](char group, std::size_t bytes, unsigned kind) {
            Attempt begun = attempt.with(group, bytes, kind);
            begun.group = group;
            readValue(begun);
        };
        const char next = at(attempt.used);
        if (givesUp(attempt))
            return;
        if (next == ' ')
            readGroup(attempt.with(0, 1, slip::space));
        if (isSmallLetter(next))
            take(next, 1, 0);
        else if (next >= 'A' && next <= 'Z')
            take(static_cast<char>(next | 0x20), 1, slip::upperCaseInside);
        if (isAmong(next, "1|Ii!/"))
            take('l', 1, slip::lookAlike);
        if (isAmong(attempt.prefix, "()%") && !isSmallLetter(next))
            take(0, 0, 0);
        if (isAmong(next, "0123456789+-") && (attempt.slips & slip::leftOut) == 0) {
            // A group that was left out is less likely than one that was mistyped.
            Attempt longer = attempt;
            ++longer.changes;
            for (const char group : std::string_view("acfklprstuv")) {
                longer.group = group;
                readValue(longer.with(group, 0, slip::leftOut));
            }
        }
    }

    void readValue(const Attempt& attempt) {
        const auto take = [&](char digit, unsigned kind) {
            Attempt longer = attempt.with(digit, 1, kind);
            longer.value += digit;
            readValue(longer);
        };
        const char next = at(attempt.used);
        if (givesUp(attempt))
            return;
        const bool whole = attempt.value.find('.') == std::string::npos;
        if ((next >= '0' && next <= '9') || (next == '.' && whole) || (isAmong(next, "+-") && attempt.value.empty()))
            take(next, 0);
        else if (next == ',' && whole && !attempt.value.empty())
            take('.', slip::lookAlike);
        else if (next == ' ' || next == '#')
            readValue(attempt.with(0, 1, slip::space));
        // Past the first part, a value that has no real digit is more likely the start of a word.
        else if (isAmong(next, "lI|Oo") && (attempt.names.empty() || !attempt.value.empty()))
            take(isAmong(next, "Oo") ? '0' : '1', slip::lookAlike);

        if ((next >= '@' && next <= 'Z') || isSmallLetter(next))
            readLetter(attempt, next);
        else if (next == '0' && attempt.value.size() == 1)
            readLetter(attempt.with(0, 0, slip::lookAlike), 'O');
        else if (next == '1' && attempt.value.size() == 1)
            readLetter(attempt.with(0, 0, slip::lookAlike), 'l');
    }

    void readLetter(Attempt attempt, char written) {
        const bool small = isSmallLetter(written);
        const char letter = static_cast<char>(written & ~0x20);
        const Op op = findParameterised(attempt.prefix, attempt.group, letter);
        if (!isLikely(op, letter, attempt.value))
            return;
        attempt.names.emplace_back(infoOf(op).name);
        attempt.value.clear();
        const Attempt closed = attempt.with(letter, 1, small ? slip::lowerCaseEnd : 0);
        if (!givesUp(closed))
            found_.push_back(closed);
        if (isAmong(at(closed.used), sequencePrefixes))
            readPrefix(closed.with('\033', 0, slip::noEscape));
        if (attempt.group != 0)
            readValue(attempt.with(static_cast<char>(letter | 0x20), 1, small ? 0 : slip::upperCaseInside));
    }

    std::string_view text_;
    std::vector<Reading> found_;
    int tries_ = 0;
};

} // namespace

std::vector<Reading> readingsOf(std::string_view afterEscape) {
    return LenientReader(afterEscape).likeliest();
}

std::string spelt(std::string_view sequence) {
    std::string text;
    for (const char character : sequence)
        text += character == '\033' ? (text.empty() ? "Esc" : " Esc") : printable(asBytes({&character, 1}));
    return text;
}

std::string slipWords(unsigned slips) {
    constexpr std::array words{
        "A character has been taken for one that looks like it, such as the digit 1 for the letter l, or 0 for O.",
        "The last letter of a sequence must be in upper case.",
        "All letters of a sequence but the last must be in lower case.",
        "A sequence has no spaces, and no # beside its numbers.",
        "A character has been left out.",
        "Each family of commands needs an Esc of its own.",
    };
    std::vector<std::string> sentences;
    for (std::size_t bit = 0; bit < words.size(); ++bit)
        if ((slips >> bit & 1U) != 0)
            sentences.emplace_back(words[bit]);
    return joined(sentences, " ");
}

} // namespace pcl::pcl5::checks
