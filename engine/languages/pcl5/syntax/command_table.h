#pragma once

#include <array>
#include <cstdint>
#include <string>

namespace pcl::pcl5 {

/// What a command is. commands.def declares each once.
enum class Op : std::uint8_t {
#define COMMAND(name, ...) name,
#include "engine/languages/pcl5/syntax/commands.def"
#undef COMMAND
};

/// What pclscope does with a command.
enum class Effect : std::uint8_t {
    Drawn,   ///< It bears on the page.
    State,   ///< It is kept and shown in the state.
    Decoded, ///< It is only decoded, as it has no bearing on the page.
    Ignored, ///< It is only decoded, though a printer's page may depend on it. A note says so.
};

namespace policy {
constexpr unsigned data = 1U << 0;     ///< The value counts bytes that follow.
constexpr unsigned label = 1U << 1;    ///< Text in angle brackets takes the value's place.
constexpr unsigned control = 1U << 2;  ///< A control code.
constexpr unsigned relative = 1U << 3; ///< A sign makes the value relative.
constexpr unsigned inRaster = 1U << 4;
constexpr unsigned locked = 1U << 5;
constexpr unsigned inHpgl = 1U << 6; ///< Acted on in HP-GL/2 mode, where all else is ignored.
constexpr unsigned obsolete = 1U << 7;
constexpr unsigned alias = 1U << 8;
} // namespace policy

struct CommandInfo {
    std::string_view sequence;
    std::string_view name;
    Effect effect;
    unsigned flags;
    std::string_view meaning;
    std::string_view replacement;

    constexpr bool has(unsigned anyOf) const { return (flags & anyOf) != 0; }

    /// Whether the meaning lists every value that is in range.
    constexpr bool listsAllValues() const {
        return meaning.find('=') != std::string_view::npos && meaning.find('#') == std::string_view::npos;
    }
};

inline constexpr auto commandTable = [] {
    using namespace policy;
    return std::to_array<CommandInfo>({
#define COMMAND(op, sequence, name, effect, flags, meaning, replacement)                                               \
    {sequence, name, Effect::effect, flags, meaning, replacement},
#include "engine/languages/pcl5/syntax/commands.def"
#undef COMMAND
    });
}();

constexpr const CommandInfo& infoOf(Op op) {
    return commandTable[static_cast<std::size_t>(op)];
}

/// The command of a sequence such as `Esc*b#W`, from its prefix, its group (or 0) and its letter in either case.
Op findParameterised(std::uint8_t prefix, std::uint8_t group, std::uint8_t letter);

/// The command of a sequence such as `EscE`.
Op findTwoCharacter(std::uint8_t letter);

/// The value in plain words, such as "landscape" or "300 dpi". Empty for a command that takes none.
std::string valueMeaning(Op op, double value);

bool valueInRange(Op op, double value);

/// "Esc*b#W" or "FF". Empty for what has no fixed form, such as text.
std::string sequencePattern(Op op);

} // namespace pcl::pcl5
