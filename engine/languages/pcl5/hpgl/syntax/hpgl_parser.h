#pragma once

#include "engine/base/field.h"
#include "engine/base/geometry.h"
#include "engine/languages/pcl5/hpgl/syntax/hpgl_table.h"

#include <optional>

namespace pcl::pcl5 {

constexpr double largestHpglNumber = 1 << 30;

struct HpglNumber {
    double value = 0;
    Offset offset = 0;
    std::uint32_t length = 0;
};

/// What a Polyline Encoded instruction holds.
struct PolylineStep {
    enum class Kind : std::uint8_t { Draw, Move, SelectPen };

    Kind kind = Kind::Draw;
    bool absolute = false;
    std::uint32_t length = 0;
    Offset offset = 0;
    Point point; ///< For a pen, its number is in `x`.
};

struct HpglInstruction {
    const HpglInfo* info = nullptr;
    std::vector<HpglNumber> numbers; ///< Only those of complete groups.
    std::vector<PolylineStep> steps;
    Bytes text; ///< A character, a quoted string, or all that follows the mnemonic of a label.
    Offset textOffset = 0;
    std::optional<Rejection> fault;
    bool skipped = false;   ///< The fault spoils all of it, and not just its end.
    bool pastLimit = false; ///< It has more points than are read.

    /// For Label Mode.
    bool choosesTwoBytes() const { return !skipped && !numbers.empty() && roundToInt(numbers[0].value) % 2 == 1; }
};

/// Reads one instruction, as the scanner has cut it, and checks it against the table. It starts at `offset` in the job.
/// The memory of `spare` is used for its numbers.
HpglInstruction parseHpgl(Bytes bytes, Offset offset, std::vector<HpglNumber> spare = {});

/// Says that the parameter of that index is out of range.
Rejection outOfRange(const HpglInstruction& instruction, std::size_t index);

} // namespace pcl::pcl5
