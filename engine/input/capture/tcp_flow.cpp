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
    return positionOf(segment.sequence) + (segment.opens ? 1 : 0);
}

std::int64_t TcpFlow::positionOf(std::uint32_t sequence) const {
    return latest_ + static_cast<std::int32_t>(sequence - static_cast<std::uint32_t>(latest_));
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
    isClosed_ = isClosed_ || segment.closes;
    isReset_ = isReset_ || segment.resets;
    if (segment.sentLength == 0 && !segment.closes)
        return;
    latest_ = position;
    lowest_ = std::min(lowest_, position);
    end_ = std::max(end_, position + static_cast<std::int64_t>(segment.sentLength));
    if (!segment.payload.empty())
        pieces_.push_back({position, segment.payload});
}

void TcpFlow::addAnswer(const TcpSegment& answer) {
    // A number that lies further ahead belongs to another connection between the same ports.
    constexpr std::int64_t farthest = 64 * limits::mebibyte;
    isReset_ = isReset_ || answer.resets;
    if (!answer.acknowledged || answer.opens || answer.resets)
        return;
    if (const std::int64_t position = positionOf(*answer.acknowledged); position - latest_ < farthest)
        acknowledged_ = std::max(acknowledged_.value_or(position), position);
}

CapturedStream TcpFlow::assemble(std::size_t& gapAllowance) {
    CapturedStream stream{description_, "TCP"};
    if (pieces_.empty())
        return stream;
    if (!std::ranges::is_sorted(pieces_, {}, &Piece::position))
        std::ranges::stable_sort(pieces_, {}, &Piece::position);
    std::size_t captured = 0;
    for (const Piece& piece : pieces_)
        captured += piece.bytes.size();
    stream.bytes.reserve(captured);
    std::int64_t at = start_.value_or(lowest_);
    for (const Piece& piece : pieces_) {
        if (piece.position > at)
            stream.appendGap(piece.position - at, gapAllowance);
        at = std::max(at, piece.position);
        const Bytes fresh = slice(piece.bytes, at - piece.position);
        stream.append(fresh);
        at += std::ssize(fresh);
    }
    // FIN takes a number too, so one more than was seen means only that the FIN was missed.
    const std::int64_t unseen = isClosed_ ? 0 : acknowledged_.value_or(end_) - end_;
    if (const std::int64_t end = end_ + (unseen > 1 ? unseen : 0); end > at)
        stream.appendGap(end - at, gapAllowance);
    stream.start = start_ ? StreamEdge::Seen : StreamEdge::Missed;
    stream.end = isClosed_ || isReset_ || unseen > 0 ? StreamEdge::Seen : StreamEdge::Missed;
    return stream;
}

} // namespace pcl
