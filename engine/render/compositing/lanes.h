#pragma once

#include "engine/base/bitmap.h"

namespace pcl {

/// Some bytes of a mono row, as they lie in memory, for the processor to work on at once.
using Lanes = std::uint64_t __attribute__((vector_size(16)));
constexpr int laneBytes = sizeof(Lanes);
constexpr int laneBits = laneBytes * 8;

inline Lanes loadLanes(const std::uint8_t* bytes) {
    Lanes lanes;
    std::memcpy(&lanes, bytes, sizeof lanes);
    return lanes;
}

/// Bytes past the end read as zero, and so do those before the start, where `at` has wrapped around.
inline Lanes loadLanes(Bytes bytes, std::size_t at) {
    if (at < bytes.size() && bytes.size() - at >= laneBytes) [[likely]]
        return loadLanes(&bytes[at]);
    std::array<std::uint8_t, laneBytes> some{};
    for (std::size_t index = 0; index < some.size(); ++index)
        some[index] = readU8(bytes, at + index);
    return loadLanes(some.data());
}

/// As many as there is room for.
inline void storeLanes(MutableBytes bytes, std::size_t at, Lanes lanes) {
    if (bytes.size() - at >= laneBytes) [[likely]]
        std::memcpy(&bytes[at], &lanes, laneBytes);
    else
        std::ranges::copy_n(std::bit_cast<std::array<std::uint8_t, laneBytes>>(lanes).begin(),
                            static_cast<std::ptrdiff_t>(bytes.size() - at), &bytes[at]);
}

/// With the bits from `begin` up to `end` set.
inline Lanes lanesBetween(int begin, int end) {
    std::array<std::uint8_t, laneBytes> bits{};
    fillBits(bits.data(), begin, end);
    return loadLanes(bits.data());
}

/// Reads bits that do not start on a whole byte.
class LaneReader {
public:
    /// What is read lies `bit` bits on, which may be a few before the start.
    LaneReader(Bytes bytes, int bit)
        : bytes_(bytes), skipped_(bit >> 3), shift_(bit & 7), kept_(Lanes{} + eachByte * (0xFFU << shift_ & 0xFFU)) {}

    Lanes at(std::size_t byte) const {
        const Lanes first = loadLanes(bytes_, byte + skipped_) << shift_;
        const Lanes second = loadLanes(bytes_, byte + skipped_ + 1) >> (8 - shift_);
        return (first & kept_) | (second & ~kept_);
    }

private:
    static constexpr std::uint64_t eachByte = 0x0101010101010101;

    Bytes bytes_;
    std::size_t skipped_;
    int shift_;
    Lanes kept_; ///< The bits that stay within their own byte.
};

} // namespace pcl
