#pragma once

#include "engine/base/bytes.h"

#include <optional>

namespace pcl {

/// How a dump writes its numbers. No single line shows that, so a reader tries each style on many lines.
struct DumpStyle {
    enum class Cells : std::uint8_t {
        Hex,
        HexReversed, ///< Groups in the other byte order than their look suggests, as from `xxd -e`.
        OctalBytes,
        OctalWords,
        DecimalBytes,
        DecimalWords,
        Characters, ///< As from `od -c`.
    };

    Cells cells = Cells::Hex;
    int addressBase = 16;
};

/// A line of a dump that starts with an address.
struct DumpLine {
    std::uint64_t address = 0;
    std::size_t addressDigits = 0;
    bool colon = false;         ///< After the address, as xxd has it.
    Buffer bytes;               ///< Empty in the last line of `hexdump`, which gives the size.
    std::size_t slack = 0;      ///< How many of the last bytes may be there only to fill a word.
    std::size_t lostSpaces = 0; ///< How many spaces may have been trimmed from a line of characters.
};

/// A line without the indentation and the marks of quoting that mail and forums add.
std::string_view unquoted(std::string_view line);

std::optional<DumpLine> parseDumpLine(std::string_view line, DumpStyle style);

/// Appends the bytes of a line that has nothing but pairs of hex digits, with blanks, dashes, colons, commas or `\x`
/// between them. For another line it returns false.
bool appendPlainHex(std::string_view line, Buffer& bytes);

} // namespace pcl
