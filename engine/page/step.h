#pragma once

#include "engine/base/bytes.h"

#include <compare>

namespace pcl {

class PrintLanguage;

/// Counts the commands that ran on a page, from 0, with those inside macros.
using StepIndex = std::uint32_t;
using RowIndex = std::uint32_t;
constexpr std::uint32_t none = UINT32_MAX;

/// What a command is for, in terms that hold for every language. Tools ask for these, and never for an opcode.
using Roles = std::uint16_t;
namespace role {
constexpr Roles transfer = 1U << 0;     ///< It carries rows of raster.
constexpr Roles endsRow = 1U << 1;      ///< No further plane of its row follows.
constexpr Roles movesRows = 1U << 2;    ///< It places the next row, and so counts as raster data.
constexpr Roles packing = 1U << 3;      ///< It says how rows are packed, and not what is printed.
constexpr Roles setsMethod = 1U << 4;   ///< It chooses the compression method.
constexpr Roles partOfRaster = 1U << 5; ///< Where a raster ends at it, it belongs to that raster.
constexpr Roles filler = 1U << 6;       ///< Its bytes do nothing at all.
constexpr Roles jobControl = 1U << 7;   ///< It is a line of the job's header or trailer.
constexpr Roles numeric = 1U << 8;      ///< `Step::value` is a number that the job wrote.
constexpr Roles unknown = 1U << 9;      ///< Its language's table lacks it.
constexpr Roles obsolete = 1U << 10;
constexpr Roles placesText = 1U << 11;  ///< It moves the cursor.
constexpr Roles choosesFont = 1U << 12; ///< It selects the font, or one of its attributes.
constexpr Roles endsLine = 1U << 13;    ///< It belongs to the line of text before it.
constexpr Roles manyRows = 1U << 14;    ///< Its transfer is a block of rows, whatever their method.
constexpr Roles numbered = 1U << 15;    ///< `Step::value` is the position that a printer's error page gives it.
} // namespace role

/// One run of one command. A command inside a macro is a step each time that the macro runs.
///
/// A page can have millions of steps, so a step is 32 bytes and holds no text. It says where its bytes are and which
/// language they are in, and that language makes words and fields from them when someone looks.
struct Step {
    enum class Outcome : std::uint8_t {
        Ran,
        Ignored, ///< Locked out, out of range, or not for this device or mode.
        Stored,  ///< Part of a macro's definition.
        Carried, ///< It began on the page before, and goes on here.
    };

    Offset offset = 0;
    double value = 0;
    std::uint32_t length = 0; ///< With its data.
    Roles roles = 0;
    std::uint16_t form = 0;  ///< How it was written. Only its language reads this.
    std::uint8_t opcode = 0; ///< Which command it is. Only its language reads this.
    std::uint8_t head = 0;   ///< Bytes before the data.
    std::uint8_t languageId : 4 = 0;

    // The recorder fills these in.
    Outcome outcome : 4 = Outcome::Ran;
    std::uint8_t depth = 0;
    StepIndex caller = none; ///< The step that runs the macro that this one is in.

    const PrintLanguage& language() const;
    bool has(Roles anyOf) const { return (roles & anyOf) != 0; }
    bool leavesRowOpen() const { return has(role::transfer) && !has(role::endsRow); }
    /// Whether this is the step that stands for the command's bytes. Each byte of the job has one.
    bool inStream() const { return depth == 0 && outcome != Outcome::Carried; }

    Offset end() const { return offset + length; }
    bool holds(Offset byte) const { return byte >= offset && byte < end(); }
    Bytes bytes(Bytes job) const { return job.subspan(offset, length); }
    Bytes data(Bytes job) const { return job.subspan(offset + head, length - head); }
};
static_assert(sizeof(Step) == 32);

/// A time in the making of a page: after `step`, or inside it when it is a block transfer and `rowEnd` cuts it short.
struct Moment {
    StepIndex step = none;
    RowIndex rowEnd = none;

    auto operator<=>(const Moment&) const = default;
};

} // namespace pcl
