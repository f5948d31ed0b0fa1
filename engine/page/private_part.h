#pragma once

#include "engine/base/bytes.h"

#include <string>

namespace pcl {

/// Bytes of a command that its owner may not want to hand on. They can be overwritten with letters and digits.
struct PrivatePart {
    enum class Kind : std::uint8_t {
        Name,   ///< Of a person, a machine or a document; or any free text that is not printed.
        Words,  ///< The character codes of printed text.
        Unread, ///< Bytes whose meaning is not known, and which must therefore stay.
    };

    Kind kind = Kind::Name;
    std::string label; ///< Such as "PJL USERNAME". It is printable.
    Offset offset = 0;
    std::uint64_t length = 0;
    std::uint8_t codeBytes = 1;
    bool lowByteFirst = false;
    bool isHex = false;          ///< A name is spelt in hex digits.
    bool printsControls = false; ///< Codes below 32 are characters too.
};

} // namespace pcl
