#include "engine/input/capture/usb_pipe.h"

#include <fmt/core.h>

namespace pcl {
namespace {

/// How much of a failed transfer went: all up to the packet that the next transfer starts with again.
std::optional<std::size_t> resentFrom(Bytes failed, Bytes next) {
    constexpr std::size_t smallestPacket = 64;
    constexpr std::size_t compared = 512;
    for (std::size_t at = 0; at < failed.size() && !next.empty(); at += smallestPacket) {
        const Bytes rest = slice(failed, at, std::min(compared, next.size()));
        if (asText(next).starts_with(asText(rest)))
            return at;
    }
    return std::nullopt;
}

} // namespace

UsbPipe::UsbPipe(const UsbEvent& first)
    : description_(fmt::format("USB bus {}, device {}, endpoint {}", first.bus, first.device, first.endpoint)),
      interface_(first.interface) {}

void UsbPipe::add(const UsbEvent& event) {
    constexpr std::size_t storageCommandSize = 31;
    // usbmon0 shows again what the monitor of each bus shows.
    if (event.interface != interface_)
        return;
    if (event.kind == UsbEvent::Kind::Submitted) {
        isStorage_ = isStorage_ || (asText(event.payload).starts_with("USBC") &&
                                    (transfers_.empty() || event.length == storageCommandSize));
        pendingById_[event.id] = transfers_.size();
        transfers_.push_back({event.payload, event.length.value_or(0)});
        return;
    }
    const auto pending = pendingById_.extract(event.id);
    if (pending.empty() || event.kind != UsbEvent::Kind::Failed)
        return;
    Transfer& transfer = transfers_[pending.mapped()];
    transfer.failed = event.length != transfer.length;
    transfer.isLengthKnown = event.length.has_value();
    transfer.length = std::min(transfer.length, event.length.value_or(transfer.length));
}

CapturedStream UsbPipe::assemble(std::size_t& gapAllowance) const {
    CapturedStream stream{description_, "USB"};
    for (std::size_t index = 0; index < transfers_.size(); ++index) {
        const Transfer& transfer = transfers_[index];
        std::size_t length = transfer.length;
        if (!transfer.isLengthKnown && index + 1 < transfers_.size())
            length = resentFrom(transfer.captured, transfers_[index + 1].captured).value_or(length);
        stream.append(slice(transfer.captured, 0, length));
        if (length > transfer.captured.size())
            stream.appendGap(length - transfer.captured.size(), gapAllowance);
    }
    // A host that gave up is no fault of the capture.
    stream.end = !transfers_.empty() && transfers_.back().failed ? StreamEdge::Seen : StreamEdge::Unmarked;
    stream.start = StreamEdge::Unmarked;
    return stream;
}

} // namespace pcl
