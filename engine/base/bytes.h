#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <string_view>
#include <vector>

namespace pcl {

using Bytes = std::span<const std::uint8_t>;
using MutableBytes = std::span<std::uint8_t>;
using Buffer = std::vector<std::uint8_t>;

/// A position in the unwrapped job, counted from 0.
using Offset = std::uint64_t;

inline Bytes asBytes(std::string_view text) {
    return {reinterpret_cast<const std::uint8_t*>(text.data()), text.size()};
}

inline std::string_view asText(Bytes bytes) {
    return {reinterpret_cast<const char*>(bytes.data()), bytes.size()};
}

/// As much of the range as `bytes` holds.
inline Bytes slice(Bytes bytes, std::size_t from, std::size_t count = std::dynamic_extent) {
    if (from >= bytes.size())
        return {};
    return bytes.subspan(from, count < bytes.size() - from ? count : bytes.size() - from);
}

// Numbers with the most significant byte first, as PCL sends them. Bytes past the end read as zero.

inline std::uint8_t readU8(Bytes bytes, std::size_t at) {
    return at < bytes.size() ? bytes[at] : 0;
}

inline std::uint16_t readU16(Bytes bytes, std::size_t at) {
    return static_cast<std::uint16_t>(readU8(bytes, at) << 8 | readU8(bytes, at + 1));
}

inline std::int16_t readS16(Bytes bytes, std::size_t at) {
    return static_cast<std::int16_t>(readU16(bytes, at));
}

inline std::uint32_t readU32(Bytes bytes, std::size_t at) {
    return std::uint32_t{readU16(bytes, at)} << 16 | readU16(bytes, at + 2);
}

inline bool bitAt(const std::uint8_t* bits, std::size_t index) {
    return (bits[index / 8] & (0x80U >> (index % 8))) != 0;
}

inline void setBit(std::uint8_t* bits, std::size_t index) {
    bits[index / 8] |= static_cast<std::uint8_t>(0x80U >> (index % 8));
}

template <typename Count>
constexpr Count bytesForBits(Count bits) {
    return (bits + 7) / 8;
}

} // namespace pcl
