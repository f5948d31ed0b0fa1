#include "engine/input/capture/capture.h"

#include "engine/base/limits.h"
#include "engine/input/capture/ipp.h"
#include "engine/input/capture/lpd.h"
#include "engine/input/capture/tcp_flow.h"
#include "engine/input/language.h"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <map>

namespace pcl {
namespace {

constexpr std::uint32_t pcapngMagic = 0x0A0D0D0A;
constexpr int lpdPort = 515;
constexpr int ippPort = 631;

bool isPrinterPort(int port) {
    return port == lpdPort || port == ippPort || (port >= 9100 && port <= 9109);
}

/// Sorts packets into the streams that they belong to.
class StreamSorter {
public:
    void add(const TcpSegment& segment) {
        const bool isReply = isPrinterPort(segment.sourcePort) && !isPrinterPort(segment.destinationPort);
        if (isReply)
            return;
        FlowKey key{{}, segment.sourcePort, segment.destinationPort};
        std::ranges::copy(segment.sourceAddress, std::get<0>(key).begin());
        std::ranges::copy(segment.destinationAddress, std::get<0>(key).begin() + 16);
        const auto [entry, isNew] = flowByEnds_.try_emplace(key);
        if (isNew || flows_[entry->second].isReplacedBy(segment)) {
            entry->second = flows_.size();
            flows_.emplace_back(segment);
        }
        flows_[entry->second].add(segment);
    }

    void add(const UsbTransfer& transfer) {
        const auto [entry, isNew] =
            pipeByEndpoint_.try_emplace({transfer.bus, transfer.device, transfer.endpoint}, pipes_.size());
        if (isNew)
            pipes_.push_back(
                {fmt::format("USB bus {}, device {}, endpoint {}", transfer.bus, transfer.device, transfer.endpoint),
                 "USB"});
        CapturedStream& pipe = pipes_[entry->second];
        pipe.append(transfer.payload);
        if (transfer.sentLength > transfer.payload.size())
            pipe.appendGap(transfer.sentLength - transfer.payload.size(), gapAllowance_);
    }

    std::vector<CapturedStream> takeJobs() {
        for (TcpFlow& flow : flows_)
            keepJobsIn(flow.assemble(gapAllowance_), isPrinterPort(flow.destinationPort()));
        for (CapturedStream& pipe : pipes_) {
            const bool isDisk = asText(pipe.bytes).starts_with("USBC");
            keepJobsIn(std::move(pipe), !isDisk);
        }
        return std::move(jobs_);
    }

private:
    using FlowKey = std::tuple<std::array<std::uint8_t, 32>, int, int>;

    /// Protocols are told by their content, as print servers listen on any port.
    void keepJobsIn(CapturedStream stream, bool goesToPrinter) {
        if (isHttp(stream.bytes)) {
            std::ranges::move(ippDocuments(stream), std::back_inserter(jobs_));
        } else if (isLpd(stream.bytes)) {
            for (CapturedStream& document : lpdDocuments(stream)) {
                if (goesToPrinter || startsLikeJob(document.bytes) || document.damage.empty())
                    jobs_.push_back(std::move(document));
            }
        } else if (!stream.bytes.empty() && !isTls(stream.bytes) && (goesToPrinter || startsLikeJob(stream.bytes))) {
            jobs_.push_back(std::move(stream));
        }
    }

    static bool isTls(Bytes stream) { return readU16(stream, 0) == 0x1603; }

    std::map<FlowKey, std::size_t> flowByEnds_;
    std::vector<TcpFlow> flows_;
    std::map<std::array<int, 3>, std::size_t> pipeByEndpoint_;
    std::vector<CapturedStream> pipes_;
    std::vector<CapturedStream> jobs_;
    std::size_t gapAllowance_ = 64 * limits::mebibyte;
};

} // namespace

bool isCapture(Bytes file) {
    // Either byte order, with times in microseconds or nanoseconds.
    constexpr std::array<std::uint32_t, 4> pcapMagics{0xA1B2C3D4, 0xD4C3B2A1, 0xA1B23C4D, 0x4D3CB2A1};
    // Text may start with line ends that spell pcapng's first number, so its mark of byte order has to follow.
    if (readU32(file, 0) == pcapngMagic)
        return readU32(file, 8) == 0x1A2B3C4D || readU32(file, 8) == 0x4D3C2B1A;
    return std::ranges::count(pcapMagics, readU32(file, 0)) > 0;
}

std::string_view captureFormat(Bytes file) {
    return readU32(file, 0) == pcapngMagic ? "pcapng" : "pcap";
}

Capture readCapture(Bytes file, const Progress& progress) {
    PacketFile packets(file);
    const int linkType = packets.linkType();
    StreamSorter sorter;
    std::uint64_t done = 0;
    for (std::size_t count = 0; const auto packet = packets.next(); ++count) {
        if (count % 4096 == 0)
            reportProgress(progress, done, file.size());
        done += packet->captured.size();
        if (const auto segment = tcpSegmentIn(linkType, *packet))
            sorter.add(*segment);
        else if (const auto transfer = usbTransferIn(linkType, packet->captured))
            sorter.add(*transfer);
    }
    return {sorter.takeJobs(), packets.error()};
}

} // namespace pcl
