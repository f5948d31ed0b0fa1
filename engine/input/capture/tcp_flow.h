#pragma once

#include "engine/input/capture/captured_stream.h"
#include "engine/input/capture/packet.h"

namespace pcl {

/// One direction of a TCP connection. Its segments may come in any order, twice, or overlapping.
class TcpFlow {
public:
    explicit TcpFlow(const TcpSegment& first);

    int destinationPort() const { return destinationPort_; }

    /// Whether the segment opens a later connection between the same two ports.
    bool isReplacedBy(const TcpSegment& segment) const;
    void add(const TcpSegment& segment);
    /// Puts the bytes in order and gives them up.
    CapturedStream assemble(std::size_t& gapAllowance);

private:
    struct Piece {
        std::int64_t position = 0;
        std::size_t storedAt = 0;
        std::size_t size = 0;
    };

    /// Where a segment's first byte lies, on a scale that does not wrap as sequence numbers do.
    std::int64_t positionOf(const TcpSegment& segment) const;

    std::string description_;
    int destinationPort_;
    std::int64_t latest_;
    std::int64_t lowest_;
    std::int64_t end_;
    std::optional<std::int64_t> start_; ///< Known if the SYN was captured.
    std::vector<Piece> pieces_;
    Buffer stored_;
};

} // namespace pcl
