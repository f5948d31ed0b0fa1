#pragma once

#include "engine/languages/pclxl/syntax/errors.h"

/// The binary binding of PCL XL: a line of header, and then tagged values, attributes, operators and blocks of data.
namespace pcl::xl {

namespace tag {
constexpr std::uint8_t firstValue = 0xC0;
constexpr std::uint8_t attribute = 0xF8;
constexpr std::uint8_t wideAttribute = 0xF9;
constexpr std::uint8_t longData = 0xFA;
constexpr std::uint8_t shortData = 0xFB;
} // namespace tag

/// The line that starts a stream, such as ") HP-PCL XL;2;0;Comment".
struct StreamHeader {
    ByteOrder order = ByteOrder::LowFirst;
    int protocolClass = 0;
    int revision = 0;
    Bytes comment;
    std::size_t length = 0; ///< 0 where the stream has no header.
    std::optional<Error> error;
};

bool startsWithHeader(Bytes bytes);
StreamHeader readHeader(Bytes stream);

/// Whether the bytes are at their end, or at a Universal Exit Language.
bool endsStream(Bytes rest);

/// Reads the command that `rest` starts with, which must not be at the stream's end. It takes at least one byte.
/// What cannot be read becomes one command, up to where sound operators go on.
void readCommand(Bytes rest, ByteOrder order, Command& command);

/// How many of the bytes are commands with no flaw and with sound attributes.
std::size_t soundLength(Bytes rest, ByteOrder order);

} // namespace pcl::xl
