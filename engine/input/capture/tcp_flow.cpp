#include "engine/input/capture/tcp_flow.h"

#include "engine/base/limits.h"
#include "engine/platform/network.h"

#include <algorithm>
#include <limits>

namespace pcl {

TcpFlow::TcpFlow(const TcpSegment& first)
    : description_(endpointText(first.sourceAddress, first.sourcePort) + " to " +
                   endpointText(first.destinationAddress, first.destinationPort)),
      destinationPort_(first.destinationPort), latest_(first.sequence),
      lowest_(std::numeric_limits<std::int64_t>::max()), end_(std::numeric_limits<std::int64_t>::min()) {}

std::int64_t TcpFlow::positionOf(const TcpSegment& segment) const {
    const auto ahead = static_cast<std::int32_t>(segment.sequence - static_cast<std::uint32_t>(latest_));
    return latest_ + ahead + (segment.opens ? 1 : 0);
}

bool TcpFlow::isReplacedBy(const TcpSegment& segment) const {
    if (!segment.opens)
        return false;
    const std::int64_t position = positionOf(segment);
    if (start_)
        return position != *start_;
    // The SYN of this connection, captured late, lies just before its data.
    return pieces_.empty() || position > lowest_ || lowest_ - position > std::int64_t{limits::mebibyte};
}

void TcpFlow::add(const TcpSegment& segment) {
    const std::int64_t position = positionOf(segment);
    if (segment.opens)
        start_ = position;
    if (segment.sentLength == 0 && !segment.closes)
        return;
    latest_ = position;
    lowest_ = std::min(lowest_, position);
    end_ = std::max(end_, position + static_cast<std::int64_t>(segment.sentLength));
    if (segment.payload.empty())
        return;
    if (!pieces_.empty() && pieces_.back().position + static_cast<std::int64_t>(pieces_.back().size) == position)
        pieces_.back().size += segment.payload.size();
    else
        pieces_.push_back({position, stored_.size(), segment.payload.size()});
    append(stored_, segment.payload);
}

CapturedStream TcpFlow::assemble(std::size_t& gapAllowance) {
    CapturedStream stream{description_, "TCP"};
    if (pieces_.empty())
        return stream;
    Buffer stored = std::move(stored_);
    std::int64_t at = start_.value_or(lowest_);
    if (pieces_.size() == 1 && pieces_[0].position == at) {
        at += std::ssize(stored);
        stream.bytes = std::move(stored);
    } else {
        std::ranges::stable_sort(pieces_, {}, &Piece::position);
        stream.bytes.reserve(stored.size());
        for (const Piece& piece : pieces_) {
            if (piece.position > at)
                stream.appendGap(piece.position - at, gapAllowance);
            at = std::max(at, piece.position);
            const Bytes fresh = slice(slice(stored, piece.storedAt, piece.size), at - piece.position);
            stream.append(fresh);
            at += std::ssize(fresh);
        }
    }
    if (end_ > at)
        stream.appendGap(end_ - at, gapAllowance);
    return stream;
}

} // namespace pcl
