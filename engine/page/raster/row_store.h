#pragma once

#include "engine/base/bytes.h"

#include <algorithm>
#include <memory>

namespace pcl {

/// Memory for a page's decoded rows. What it hands out never moves.
class RowStore {
public:
    /// The bytes are not initialised.
    std::uint8_t* allocate(std::size_t count) {
        constexpr std::size_t chunkBytes = 120 * 1024;
        if (count > free_.size()) {
            const std::size_t size = std::max(count, chunkBytes);
            free_ = {chunks_.emplace_back(std::make_unique_for_overwrite<std::uint8_t[]>(size)).get(), size};
            size_ += size;
        }
        std::uint8_t* start = free_.data();
        free_ = free_.subspan(count);
        return start;
    }

    std::size_t size() const { return size_; }

private:
    std::vector<std::unique_ptr<std::uint8_t[]>> chunks_;
    MutableBytes free_;
    std::size_t size_ = 0;
};

} // namespace pcl
