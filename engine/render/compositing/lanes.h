#pragma once

#include "engine/base/bitmap.h"

namespace pcl {

/// Some bytes of a mono row, as they lie in memory, for the processor to work on at once.
using Lanes = std::uint64_t __attribute__((vector_size(16)));
constexpr int laneBytes = sizeof(Lanes);
constexpr int laneBits = laneBytes * 8;
static_assert(laneBytes < Bitmap::slack);

inline Lanes loadLanes(const std::uint8_t* bytes) {
    Lanes lanes;
    std::memcpy(&lanes, bytes, sizeof lanes);
    return lanes;
}

inline void storeLanes(std::uint8_t* bytes, Lanes lanes) {
    std::memcpy(bytes, &lanes, sizeof lanes);
}

/// With the first `bits` bits set.
inline Lanes firstLanes(int bits) {
    const auto word = [](int count) {
        return count <= 0 ? 0 : bigEndian(~std::uint64_t{0} << std::max(64 - count, 0));
    };
    return Lanes{word(bits), word(bits - 64)};
}

/// Reads the rows of a mono bitmap from a column that need not start a byte, and may lie a few before the first.
class LaneReader {
public:
    LaneReader(const Bitmap& bitmap, int column)
        : bytes_(bitmap.row(0)), skipped_(column >> 3), shift_(column & 7),
          kept_(Lanes{} + eachByte * (0xFFU << shift_ & 0xFFU)) {}

    /// So many bytes on from that column of the first row.
    Lanes at(std::size_t byte) const {
        const std::ptrdiff_t first = skipped_ + static_cast<std::ptrdiff_t>(byte);
        const Lanes own = first >= 0 ? loadLanes(bytes_ + first) : beforeTheStart();
        return (own << shift_ & kept_) | (loadLanes(bytes_ + (first + 1)) >> (8 - shift_) & ~kept_);
    }

private:
    static constexpr std::uint64_t eachByte = 0x0101010101010101;

    Lanes beforeTheStart() const {
        std::array<std::uint8_t, laneBytes> bytes{};
        std::memcpy(&bytes[1], bytes_, laneBytes - 1);
        return loadLanes(bytes.data());
    }

    const std::uint8_t* bytes_;
    std::ptrdiff_t skipped_;
    int shift_;
    Lanes kept_; ///< The bits that stay within their own byte.
};

} // namespace pcl
