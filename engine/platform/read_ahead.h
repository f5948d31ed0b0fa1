#pragma once

#include "engine/base/bytes.h"

#include <atomic>
#include <thread>

namespace pcl {

/// Touches the pages of a large mapped file on another thread, a little ahead of whoever reads it through. The first
/// touch of a page costs as much as indexing it, even when the file is cached.
class ReadAhead {
public:
    explicit ReadAhead(Bytes bytes);

    void readerIsAt(Offset offset) { reader_ = offset; }

private:
    void touchPages(Bytes bytes, const std::stop_token& stop) const;

    std::atomic<Offset> reader_ = 0;
    std::jthread thread_;
};

} // namespace pcl
