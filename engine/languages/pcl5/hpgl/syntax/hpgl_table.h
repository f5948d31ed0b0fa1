#pragma once

#include "engine/base/bytes.h"
#include "engine/languages/pcl5/syntax/command_table.h"

namespace pcl::pcl5 {

/// What an HP-GL/2 instruction is. hpgl_instructions.def declares each once.
enum class HpglOp : std::uint8_t {
#define INSTRUCTION(op, ...) op,
#include "engine/languages/pcl5/hpgl/syntax/hpgl_instructions.def"
#undef INSTRUCTION
};

namespace hpgl_policy {
constexpr unsigned inPolygon = 1U << 0;   ///< Acted on in polygon mode, where all else is ignored.
constexpr unsigned extendsLine = 1U << 1; ///< What it draws is joined to the line before.
constexpr unsigned vector = inPolygon | extendsLine;
constexpr unsigned text = 1U << 2;      ///< Text follows, up to the label terminator.
constexpr unsigned character = 1U << 3; ///< One character comes before the numbers.
constexpr unsigned quoted = 1U << 4;    ///< It may have a string in double quotes.
constexpr unsigned encoded = 1U << 5;
} // namespace hpgl_policy

struct HpglParameter {
    struct Choice {
        int value = 0;
        std::string_view meaning;
    };

    std::string_view name;
    std::vector<Choice> choices;
    bool onlyChoices = false; ///< No other value is in range.
    bool startsGroup = false; ///< The list may end before it.

    /// Empty for a value that is not among the choices.
    std::string_view meaningOf(double value) const;
};

struct HpglInfo {
    HpglOp op = HpglOp::Unknown;
    std::string_view mnemonic;
    std::string_view name;
    Effect effect = Effect::Decoded;
    unsigned flags = 0;
    std::vector<HpglParameter> parameters;
    std::size_t repeated = 0;     ///< How many of the last parameters may come again and again.
    bool hasClosedChoice = false; ///< Some parameter takes `onlyChoices`.

    bool has(unsigned anyOf) const { return (flags & anyOf) != 0; }
    /// Null past the last one.
    const HpglParameter* parameter(std::size_t index) const;
};

/// In the order of `HpglOp`.
const std::vector<HpglInfo>& hpglTable();

/// The row of the instruction that `bytes` start with.
const HpglInfo& hpglInfo(Bytes bytes);

} // namespace pcl::pcl5
