#pragma once

#include "engine/base/bytes.h"
#include "engine/codec/methods.h"

namespace pcl {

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
