#pragma once

#include "engine/base/bytes.h"
#include "engine/base/geometry.h"
#include "engine/languages/pcl5/syntax/command_table.h"

#include <string>

namespace pcl::pcl5 {

/// One command of a job. Each part of a combined sequence is one, and each byte of the job is in exactly one.
/// This is the lexer's and the printer's view of it. A page keeps it as a `Step`, which `steps.h` packs and unpacks.
struct Command {
    Offset offset = 0;
    double value = 0;
    std::uint32_t length = 0; ///< With its data.
    Op op = Op::Unknown;
    std::uint8_t head = 0;            ///< Bytes before the data. Text, PJL and HP-GL/2 are all data.
    std::uint16_t prefixBits : 4 = 0; ///< See `prefix()`.
    std::uint16_t groupBits : 5 = 0;
    bool hasSign : 1 = false;      ///< The value was written with + or -.
    bool continues : 1 = false;    ///< It ends in lower case, so another part may follow.
    bool unterminated : 1 = false; ///< It ends in lower case, but no part follows.
    bool truncated : 1 = false;    ///< The job ends inside it.
    bool combined : 1 = false;     ///< It follows another part, and so has no Esc of its own.

    Offset end() const { return offset + length; }
    Offset dataOffset() const { return offset + head; }
    const CommandInfo& info() const { return infoOf(op); }

    /// The value without its fraction, within the range of an int.
    int whole() const { return floorToInt(std::trunc(value)); }
    /// The same without its sign, which most commands ignore.
    int count() const { return floorToInt(std::abs(value)); }

    /// The `*` and the `b` of `Esc*b#W`, or 0.
    char prefix() const { return prefixBits == 0 ? '\0' : static_cast<char>(0x20 | prefixBits); }
    char group() const { return groupBits == 0 ? '\0' : static_cast<char>(0x60 | groupBits); }

    Bytes bytes(Bytes job) const { return job.subspan(offset, length); }
    Bytes data(Bytes job) const { return job.subspan(dataOffset(), length - head); }
    /// The `W` of `Esc*b#W`, in upper case. For a symbol set, it is the set's letter.
    char letter(Bytes job) const { return head == 0 ? '\0' : static_cast<char>(job[offset + head - 1] & ~0x20U); }
};
static_assert(sizeof(Command) == 24);

constexpr bool isTransfer(Op op) {
    return op == Op::TransferPlane || op == Op::TransferRow;
}

/// The text between the angle brackets of a bar code or of large characters, with its escapes undone.
std::string labelText(const Command& command, Bytes job);

/// The command as people write it, such as "Esc*g26W", also for a part of a combined sequence. Always printable.
std::string sequenceText(const Command& command, Bytes job);

} // namespace pcl::pcl5
