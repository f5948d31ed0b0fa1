#pragma once

#include "engine/input/capture/captured_stream.h"
#include "engine/input/capture/packet.h"

#include <map>

namespace pcl {

/// What a host sent to one bulk endpoint. A printer that is busy lets a transfer time out, and the host then submits
/// what did not go once more, so only a transfer's completion says which of its bytes count.
class UsbPipe {
public:
    explicit UsbPipe(const UsbEvent& first);

    void add(const UsbEvent& event);
    /// Whether the device is a disk, which may well be given a copy of a job.
    bool isStorage() const { return isStorage_; }
    CapturedStream assemble(std::size_t& gapAllowance) const;

private:
    struct Transfer {
        Bytes captured;
        std::size_t length = 0;
        bool failed = false;
        bool isLengthKnown = true; ///< USBPcap does not say how much of a failed transfer went.
    };

    std::string description_;
    std::size_t interface_;
    std::vector<Transfer> transfers_;
    std::map<std::uint64_t, std::size_t> pendingById_;
    bool isStorage_ = false;
};

} // namespace pcl
