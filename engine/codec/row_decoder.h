#pragma once

#include "engine/base/bytes.h"

namespace pcl {

/// The values of `Esc*b#M`.
namespace method {
constexpr int unencoded = 0;
constexpr int runLength = 1;
constexpr int packBits = 2;
constexpr int deltaRow = 3;
constexpr int unencodedBlock = 4;
constexpr int adaptive = 5;
constexpr int group3 = 6;
constexpr int group3TwoDimensional = 7;
constexpr int group4 = 8;
constexpr int replacementDelta = 9;
constexpr int rgbDelta = 10;
} // namespace method

/// Whether the method changes a seed row rather than replacing it.
constexpr bool isDeltaMethod(int number) {
    return number == method::deltaRow || number == method::replacementDelta || number == method::rgbDelta;
}

constexpr bool isBlockMethod(int number) {
    return number >= method::unencodedBlock && number <= method::group4;
}

enum class RowStatus : std::uint8_t {
    Complete,
    Truncated, ///< The data ends inside an opcode. What was there is used.
    OddLength, ///< Method 1 with half a pair. The row is untouched.
};

struct RowResult {
    std::size_t extent = 0; ///< One past the last byte that the data writes, even where that is past the row.
    RowStatus status = RowStatus::Complete;
};

/// Decodes one row of method 0, 1, 2, 3, 9 or 10 in place. `row` holds the seed; for method 10 that is three bytes
/// a pixel, with white as FF FF FE. No byte at or after `extent` is touched: after methods 0 to 2, the caller takes
/// those bytes as zero.
RowResult decodeRow(int number, Bytes data, MutableBytes row);

} // namespace pcl
