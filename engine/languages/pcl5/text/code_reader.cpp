#include "engine/languages/pcl5/text/code_reader.h"

#include <bit>

namespace pcl::pcl5 {

bool CodeReader::startsPair(std::uint8_t byte) const {
    switch (method_) {
    case 21: return byte > ' ';
    case 31: return (byte >= 0x81 && byte <= 0x9F) || (byte >= 0xE0 && byte <= 0xFC);
    case 38: return byte >= 0x80;
    default: return true;
    }
}

std::optional<std::uint32_t> CodeReader::readWide(std::uint8_t byte) {
    if (method_ == 83 || method_ == 1008)
        return readUtf8(byte);
    if (missing_ > 0) {
        missing_ = 0;
        return code_ << 8 | byte;
    }
    if (!startsPair(byte))
        return byte;
    code_ = byte;
    missing_ = 1;
    return std::nullopt;
}

/// Bytes that are out of place are dropped.
std::optional<std::uint32_t> CodeReader::readUtf8(std::uint8_t byte) {
    const int ones = std::countl_one(byte);
    if (ones > 4 || (ones == 1 && missing_ == 0)) {
        missing_ = 0;
        return std::nullopt;
    }
    code_ = (ones == 1 ? code_ << 6 : 0) | (byte & (0x7FU >> ones));
    missing_ = ones == 0 ? 0 : ones == 1 ? missing_ - 1 : ones - 1;
    return missing_ == 0 ? std::optional(code_) : std::nullopt;
}

} // namespace pcl::pcl5
