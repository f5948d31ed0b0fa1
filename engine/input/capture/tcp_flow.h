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
    /// Takes note of a segment that goes the other way, which tells how much has arrived.
    void addAnswer(const TcpSegment& answer);
    /// Puts the bytes in order. The capture file must still be there.
    CapturedStream assemble(std::size_t& gapAllowance);

private:
    struct Piece {
        std::int64_t position = 0;
        Bytes bytes;
    };

    /// Where a segment's first byte lies, on a scale that does not wrap as sequence numbers do.
    std::int64_t positionOf(const TcpSegment& segment) const;
    std::int64_t positionOf(std::uint32_t sequence) const;

    std::string description_;
    int destinationPort_;
    std::int64_t latest_;
    std::int64_t lowest_;
    std::int64_t end_;
    std::optional<std::int64_t> start_; ///< Known if the SYN was captured.
    std::optional<std::int64_t> acknowledged_;
    bool isClosed_ = false;
    bool isReset_ = false;
    std::vector<Piece> pieces_;
};

} // namespace pcl
