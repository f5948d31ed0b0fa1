#pragma once

#include "engine/base/bytes.h"

#include <string>

namespace pcl {

/// One instruction of a compressed row, tied to its bytes and to the part of the row that it writes.
struct Opcode {
    enum class Kind : std::uint8_t {
        Literal,
        Run,
        NoOperation, ///< Method 2's -128, or a last byte that starts nothing.
    };

    Kind kind = Kind::Literal;
    std::size_t offset = 0;      ///< Of its first byte, within the transfer's data.
    std::size_t length = 0;      ///< Of all its bytes.
    std::size_t offsetBytes = 0; ///< Those after the command byte that extend the skip.
    std::size_t countBytes = 0;  ///< Those that extend the count. They follow the offset bytes, but not in method 10.
    std::size_t skipped = 0;     ///< Bytes of the row that keep their seed, just before `rowOffset`.
    std::size_t rowOffset = 0;   ///< The first byte of the row that it writes.
    std::size_t rowLength = 0;   ///< How many bytes of the row it writes.
    bool truncated = false;
    std::string meaning; ///< Such as "skip 12, then 5 literal bytes".
};

/// The opcodes of a row of method 0, 1, 2, 3, 9 or 10. Together they cover each byte of `data` once.
std::vector<Opcode> explainRow(int number, Bytes data);

} // namespace pcl
