#pragma once

#include "engine/base/bytes.h"

#include <cstdlib>
#include <memory>

namespace pcl {

/// Collects bytes whose number is not known beforehand. Unlike a vector, it grows without a second copy of them.
class ByteStore {
public:
    explicit ByteStore(std::size_t limit) : limit_(limit) {}

    Bytes bytes() const { return {data_.get(), size_}; }
    /// Room for the next bytes. Empty at the limit, or when memory has run out.
    MutableBytes room();
    /// Keeps `count` bytes that were written to `room`.
    void keep(std::size_t count) { size_ += count; }

private:
    struct Free {
        void operator()(std::uint8_t* data) const { std::free(data); }
    };

    std::unique_ptr<std::uint8_t, Free> data_;
    std::size_t size_ = 0;
    std::size_t capacity_ = 0;
    std::size_t limit_;
};

} // namespace pcl
