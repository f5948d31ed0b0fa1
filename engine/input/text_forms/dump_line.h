#pragma once

#include "engine/base/bytes.h"

#include <optional>

namespace pcl {

/// A line of a hex dump that starts with an address.
struct DumpLine {
    std::uint64_t address = 0;
    std::size_t addressDigits = 0;
    bool colon = false; ///< After the address, as xxd has it.
    Buffer bytes;       ///< Empty in the last line of `hexdump`, which gives the size.
};

/// A line without the indentation and the marks of quoting that mail and forums add.
std::string_view unquoted(std::string_view line);

std::optional<DumpLine> parseDumpLine(std::string_view line);

/// Appends the bytes of a line that has nothing but pairs of hex digits. For another line it returns false.
bool appendPlainHex(std::string_view line, Buffer& bytes);

} // namespace pcl
