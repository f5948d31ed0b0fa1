#include "engine/languages/pcl5/syntax/command_table.h"

#include "engine/base/geometry.h"
#include "engine/base/text.h"

#include <algorithm>
#include <charconv>
#include <optional>

namespace pcl::pcl5 {
namespace {

constexpr std::size_t slotOf(unsigned prefix, unsigned group, unsigned letter) {
    // Groups start at the grave accent, which no command uses, so its slot is free for "no group".
    return (prefix & 15U) << 10 | (group & 31U) << 5 | (letter & 31U);
}

struct Lookup {
    std::array<Op, 16 << 10> parameterised{};
    std::array<Op, 128> twoCharacter{};
};

constexpr Lookup lookup = [] {
    Lookup result;
    result.parameterised.fill(Op::Unknown);
    result.twoCharacter.fill(Op::Unknown);
    for (std::size_t index = 0; index < commandTable.size(); ++index) {
        const std::string_view sequence = commandTable[index].sequence;
        const auto op = static_cast<Op>(index);
        if (sequence.empty() || commandTable[index].has(policy::control | policy::alias))
            continue;
        if (sequence.size() == 1) {
            result.twoCharacter[sequence[0]] = op;
        } else if (sequence.back() == '?') {
            // A symbol set takes any letter that no later row claims.
            for (char letter = 'A'; letter <= 'Z'; ++letter)
                result.parameterised[slotOf(sequence[0], 0, letter)] = op;
        } else {
            result.parameterised[slotOf(sequence[0], sequence[1] >= 'a' ? sequence[1] : 0, sequence.back())] = op;
        }
    }
    return result;
}();

/// The entry of a command's meaning that applies to `value`.
std::optional<std::string_view> entryFor(std::string_view meaning, double value) {
    const int whole = floorToInt(std::trunc(value));
    while (!meaning.empty()) {
        const std::string_view entry = meaning.substr(0, meaning.find('|'));
        meaning.remove_prefix(std::min(entry.size() + 1, meaning.size()));
        const std::size_t equals = entry.find('=');
        if (equals == std::string_view::npos)
            return entry;
        int listed = 0;
        std::from_chars(entry.data(), entry.data() + entry.size(), listed);
        if (listed == whole && (whole == value || meaning.find('#') == std::string_view::npos))
            return entry.substr(equals + 1);
    }
    return std::nullopt;
}

} // namespace

Op findParameterised(std::uint8_t prefix, std::uint8_t group, std::uint8_t letter) {
    return lookup.parameterised[slotOf(prefix, group, letter)];
}

Op findTwoCharacter(std::uint8_t letter) {
    return lookup.twoCharacter[letter & 127U];
}

std::string valueMeaning(Op op, double value) {
    if (infoOf(op).meaning.empty())
        return {};
    std::string text(entryFor(infoOf(op).meaning, value).value_or("# is out of range"));
    if (const std::size_t mark = text.find('#'); mark != std::string::npos)
        text.replace(mark, 1, numberText(value));
    return text;
}

bool valueInRange(Op op, double value) {
    return !infoOf(op).listsAllValues() || entryFor(infoOf(op).meaning, value).has_value();
}

std::string sequencePattern(Op op) {
    const CommandInfo& info = infoOf(op);
    return (info.sequence.empty() || info.has(policy::control) ? "" : "Esc") + std::string(info.sequence);
}

} // namespace pcl::pcl5
