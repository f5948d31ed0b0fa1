#include "engine/input/byte_store.h"

#include "engine/base/limits.h"

#include <algorithm>

namespace pcl {

MutableBytes ByteStore::room() {
    constexpr std::size_t leastGrowth = std::size_t{64} * 1024;
    constexpr std::size_t mostAtOnce = 4 * limits::mebibyte; // So that callers get to report progress.
    if (size_ == capacity_ && capacity_ < limit_) {
        const std::size_t wanted = std::min(limit_, capacity_ + std::max(capacity_ / 2, leastGrowth));
        std::uint8_t* old = data_.release();
        auto* grown = static_cast<std::uint8_t*>(std::realloc(old, wanted));
        data_.reset(grown != nullptr ? grown : old);
        capacity_ = grown != nullptr ? wanted : capacity_;
    }
    return {data_.get() + size_, std::min(capacity_ - size_, mostAtOnce)};
}

} // namespace pcl
