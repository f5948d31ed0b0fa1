#pragma once

#include "engine/base/problem.h"

namespace pcl {

/// What a capture shows of the start, or of the end, of a stream.
enum class StreamEdge : std::uint8_t {
    Seen,     ///< The connection was opened or closed there.
    Missed,   ///< The connection was open there, which is harmless if the job is whole.
    Unmarked, ///< USB has no connections.
};

/// Bytes that went one way between two ends of a capture, or one document among them.
struct CapturedStream {
    /// Bytes that were sent and not captured.
    struct Gap {
        Offset offset = 0;
        std::uint64_t missing = 0;
        std::uint64_t filled = 0; ///< With zeros, which keep the byte counts round the gap right.
    };

    std::string description;
    std::string protocol; ///< "TCP", "USB", "LPD" or "IPP".
    Buffer bytes;
    std::vector<Gap> gaps; ///< In order.
    std::string damage;    ///< Why it ends early, if it does.
    bool deflated = false;
    StreamEdge start = StreamEdge::Seen;
    StreamEdge end = StreamEdge::Seen;

    void append(Bytes more) { pcl::append(bytes, more); }
    /// Appends a part of `other`'s bytes, with the gaps in it.
    void append(const CapturedStream& other, std::string_view part);
    /// Notes a gap at the end, and fills it if `allowance`, which all streams of a capture share, has enough left.
    void appendGap(std::uint64_t missing, std::size_t& allowance);

    std::vector<Problem> problems() const;
};

} // namespace pcl
