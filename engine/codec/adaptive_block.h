#pragma once

#include "engine/base/bytes.h"

#include <optional>

namespace pcl {

/// One entry of a method 5 block: three control bytes and the data that follows them.
struct AdaptiveEntry {
    enum class Kind : std::uint8_t {
        Row,         ///< `data` is a row in `method`, 0 to 3.
        Empty,       ///< `count` rows of zeros.
        Duplicate,   ///< `count` copies of the seed row.
        Unsupported, ///< The command byte is above 5. The entry takes the rest of the block.
        Short,       ///< Fewer than three bytes were left.
    };

    Kind kind = Kind::Row;
    int method = 0;
    std::size_t count = 0;
    Bytes data;
    std::size_t offset = 0; ///< Of the control bytes, within the block.
    std::size_t length = 0; ///< With the control bytes.
    bool truncated = false; ///< The block ended before the row's length did.
};

/// The entry at `offset`, or nothing at the end of the block. The next one is at `offset + length`.
std::optional<AdaptiveEntry> adaptiveEntryAt(Bytes block, std::size_t offset);

} // namespace pcl
