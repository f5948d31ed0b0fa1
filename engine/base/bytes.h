#pragma once

#include <algorithm>
#include <bit>
#include <cstddef>
#include <cstdint>
#include <cstring>
#include <span>
#include <string_view>
#include <vector>

namespace pcl {

using Bytes = std::span<const std::uint8_t>;
using MutableBytes = std::span<std::uint8_t>;
using Buffer = std::vector<std::uint8_t>;

/// A position in the unwrapped job, counted from 0.
using Offset = std::uint64_t;

constexpr std::uint8_t escapeByte = 0x1B;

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

/// How many bytes at the start are among `characters`.
inline std::size_t lengthOfAny(Bytes bytes, std::string_view characters) {
    return std::min(asText(bytes).find_first_not_of(characters), bytes.size());
}

/// How many bytes come before the first `mark`; all, where there is none.
inline std::size_t lengthBefore(Bytes bytes, std::string_view mark) {
    return std::min(asText(bytes).find(mark), bytes.size());
}

inline void append(Buffer& bytes, Bytes more) {
    bytes.insert(bytes.end(), more.begin(), more.end());
}

/// Fills the bytes with repeats of the first `period` of them, which is not 0.
inline void repeatStart(MutableBytes bytes, std::size_t period) {
    for (; period < bytes.size(); period *= 2)
        std::memcpy(&bytes[period], bytes.data(), std::min(period, bytes.size() - period));
}

/// Eight bytes at any alignment, in this machine's order.
inline std::uint64_t loadWord(const std::uint8_t* bytes) {
    std::uint64_t word = 0;
    std::memcpy(&word, bytes, sizeof word);
    return word;
}

inline void storeWord(std::uint8_t* bytes, std::uint64_t word) {
    std::memcpy(bytes, &word, sizeof word);
}

/// Turns a word between this machine's order and that with the first byte on top.
inline std::uint64_t bigEndian(std::uint64_t word) {
    return std::endian::native == std::endian::little ? __builtin_bswap64(word) : word;
}

inline Bytes withoutTrailingZeros(Bytes bytes) {
    std::size_t size = bytes.size();
    while (size >= 8 && loadWord(&bytes[size - 8]) == 0)
        size -= 8;
    while (size > 0 && bytes[size - 1] == 0)
        --size;
    return bytes.first(size);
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

/// `count` bits of a row, at most 24, from bit `first` on. Bits past the row are zero.
inline unsigned bitsOf(Bytes row, std::int64_t first, int count) {
    return readU32(row, first / 8) << (first % 8) >> (32 - count);
}

inline void setBit(std::uint8_t* bits, std::size_t index) {
    bits[index / 8] |= static_cast<std::uint8_t>(0x80U >> (index % 8));
}

template <typename Count>
constexpr Count bytesForBits(Count bits) {
    return (bits + 7) / 8;
}

} // namespace pcl
