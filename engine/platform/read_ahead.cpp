#include "engine/platform/read_ahead.h"

#include <chrono>

namespace pcl {

ReadAhead::ReadAhead(Bytes bytes) {
    constexpr std::size_t smallestWorthAThread = 16 << 20;
    if (bytes.size() >= smallestWorthAThread)
        thread_ = std::jthread([this, bytes](const std::stop_token& stop) { touchPages(bytes, stop); });
}

void ReadAhead::touchPages(Bytes bytes, const std::stop_token& stop) const {
    constexpr Offset pageBytes = 4096;
    constexpr Offset longestLead = 32 << 20;
    for (Offset at = 0; at < bytes.size() && !stop.stop_requested();) {
        if (at > reader_ + longestLead) {
            std::this_thread::sleep_for(std::chrono::milliseconds(1));
            continue;
        }
        [[maybe_unused]] const volatile std::uint8_t touched = bytes[at];
        at += pageBytes;
    }
}

} // namespace pcl
