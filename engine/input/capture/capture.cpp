#include "engine/input/capture/capture.h"

#include "engine/base/limits.h"
#include "engine/input/capture/ipp.h"
#include "engine/input/capture/lpd.h"
#include "engine/input/capture/tcp_flow.h"
#include "engine/input/capture/usb_pipe.h"
#include "engine/input/job_signs.h"
#include "engine/input/language.h"
#include "engine/input/scanning.h"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <map>

namespace pcl {
namespace {

constexpr int httpsPort = 443;
constexpr int smbPort = 445;
constexpr int lpdPort = 515;
constexpr int ippPort = 631;

bool isPrinterPort(int port) {
    return port == lpdPort || port == ippPort || (port >= 9100 && port <= 9109);
}

/// The size of the TLS record (RFC 8446) that starts here, or 0.
std::size_t tlsRecordAt(Bytes bytes, std::size_t at) {
    constexpr std::size_t longest = 18432;
    const int type = readU8(bytes, at);
    const std::size_t length = readU16(bytes, at + 3);
    const bool fits = type >= 20 && type <= 23 && readU8(bytes, at + 1) == 3 && readU8(bytes, at + 2) <= 4;
    return fits && length > 0 && length <= longest ? length + 5 : 0;
}

/// A capture may begin inside a record, and a client may start in plain HTTP and then ask for TLS.
bool isEncrypted(Bytes stream) {
    constexpr std::size_t searched = 20'000;
    if (startsLikeJob(stream) || hasPclCommands(stream))
        return false;
    for (std::size_t at = 0; at < std::min(stream.size(), searched); ++at) {
        const std::size_t size = tlsRecordAt(stream, at);
        if (size > 0 && (at == 0 || at + size == stream.size() || tlsRecordAt(stream, at + size) > 0))
            return true;
    }
    return false;
}

Part partOf(CapturedStream stream, std::string_view format, bool goesToPrinter) {
    Part part{.description = stream.description,
              .size = stream.bytes.size(),
              .origin = goesToPrinter ? Part::Origin::Printer : Part::Origin::Wire,
              .deflated = stream.deflated};
    if (!format.empty())
        part.containers.emplace_back(format);
    part.containers.push_back(stream.protocol);
    std::vector<Problem> problems = stream.problems();
    part.head = holding(std::move(stream.bytes), std::move(problems));
    return part;
}

/// Sorts packets into the streams that they belong to.
class StreamSorter {
public:
    explicit StreamSorter(std::string_view format) : format_(format) {}

    void add(const TcpSegment& segment) {
        if (const auto opposite = flowByEnds_.find(keyOf(segment, true)); opposite != flowByEnds_.end())
            flows_[opposite->second].addAnswer(segment);
        const bool isReply = isPrinterPort(segment.sourcePort) && !isPrinterPort(segment.destinationPort);
        if (isReply)
            return;
        const auto [entry, isNew] = flowByEnds_.try_emplace(keyOf(segment, false));
        if (isNew || flows_[entry->second].isReplacedBy(segment)) {
            entry->second = flows_.size();
            flows_.emplace_back(segment);
        }
        flows_[entry->second].add(segment);
    }

    void add(const UsbEvent& event) {
        const auto [entry, isNew] =
            pipeByEndpoint_.try_emplace({event.bus, event.device, event.endpoint}, pipes_.size());
        if (isNew)
            pipes_.emplace_back(event);
        pipes_[entry->second].add(event);
    }

    /// `damage` is why the file could not be read to its end.
    Bundle takeJobs(const std::string& damage) {
        damage_ = damage;
        for (TcpFlow& flow : flows_)
            keepJobsIn(flow.assemble(gapAllowance_), flow.destinationPort());
        for (const UsbPipe& pipe : pipes_) {
            if (!pipe.isStorage())
                keepJobsIn(pipe.assemble(gapAllowance_), std::nullopt);
        }
        if (encrypted_)
            jobs_.push_back(std::move(*encrypted_));
        return std::move(jobs_);
    }

    /// What else was there that may have held the job.
    const std::string& hint() const { return hint_; }

private:
    using FlowKey = std::tuple<std::array<std::uint8_t, 32>, int, int>;

    static FlowKey keyOf(const TcpSegment& segment, bool opposite) {
        FlowKey key{{}, segment.sourcePort, segment.destinationPort};
        if (opposite)
            std::swap(std::get<1>(key), std::get<2>(key));
        std::ranges::copy(segment.sourceAddress, std::get<0>(key).begin() + (opposite ? 16 : 0));
        std::ranges::copy(segment.destinationAddress, std::get<0>(key).begin() + (opposite ? 0 : 16));
        return key;
    }

    /// Protocols are told by their content, as print servers listen on any port. USB has no port.
    void keepJobsIn(CapturedStream stream, std::optional<int> port) {
        const bool toPrinter = port && isPrinterPort(*port);
        const std::size_t known = jobs_.size();
        if (isHttp(stream.bytes) || (port == ippPort && stream.start == StreamEdge::Missed)) {
            for (CapturedStream& document : ippDocuments(stream))
                keep(std::move(document), true);
        } else if (isLpd(stream.bytes)) {
            for (CapturedStream& document : lpdDocuments(stream)) {
                if (toPrinter || startsLikeJob(document.bytes) || document.damage.empty())
                    keep(std::move(document), true);
            }
        } else if (!stream.bytes.empty() && (!port || toPrinter || startsLikeJob(stream.bytes)) &&
                   !isEncrypted(stream.bytes)) {
            keep(std::move(stream), toPrinter);
            return;
        }
        if (jobs_.size() == known && port && !stream.bytes.empty())
            noteUnread(stream, *port);
    }

    void keep(CapturedStream job, bool toPrinter) {
        if (!damage_.empty())
            job.damage = fmt::format("The capture cannot be read to its end: {}.", damage_);
        jobs_.push_back(partOf(std::move(job), format_, toPrinter));
    }

    void noteUnread(const CapturedStream& stream, int port) {
        // With no record's start in it, the piece that was caught of an encrypted stream is just noise.
        const bool isNoise = port == ippPort && stream.start == StreamEdge::Missed && isRandom(stream.bytes);
        if (port == smbPort) {
            hint_ = "It has SMB, which is not read; capture between the print server and the printer";
        } else if (port == httpsPort || (!isPrinterPort(port) && tlsRecordAt(stream.bytes, 0) > 0)) {
            hint_ = "It has encrypted connections, which cannot be read; print with ipp://, socket:// or lpd://";
        } else if (isPrinterPort(port) && (isNoise || isEncrypted(stream.bytes)) &&
                   (!encrypted_ || stream.bytes.size() > encrypted_->size)) {
            encrypted_ = {.description = stream.description,
                          .size = stream.bytes.size(),
                          .refusal = "the connection is encrypted (TLS), so the capture does not show the job; turn "
                                     "encryption off for the queue, or take the job from the spooler"};
        }
    }

    static bool isRandom(Bytes bytes) {
        const auto high = std::ranges::count_if(bytes, [](std::uint8_t byte) { return byte >= 0x80; });
        return high * 5 > std::ssize(bytes) * 2 && isBinary(bytes);
    }

    std::string_view format_;
    std::string damage_;
    std::map<FlowKey, std::size_t> flowByEnds_;
    std::vector<TcpFlow> flows_;
    std::map<std::array<int, 3>, std::size_t> pipeByEndpoint_;
    std::vector<UsbPipe> pipes_;
    Bundle jobs_;
    std::optional<Part> encrypted_; ///< The largest such connection to a printer.
    std::string hint_ = "Port 9100, LPD, IPP without TLS, and USB are read";
    std::size_t gapAllowance_ = 64 * limits::mebibyte;
};

void appendWords(Buffer& file, std::initializer_list<std::size_t> words) {
    for (const std::size_t word : words) {
        for (int shift = 24; shift >= 0; shift -= 8)
            file.push_back(static_cast<std::uint8_t>(word >> shift));
    }
}

} // namespace

bool isCapture(Bytes file) {
    return !PacketFile::formatOf(file).empty();
}

Bundle readCapture(Bytes file, const Progress& progress) {
    PacketFile packets(file);
    StreamSorter sorter(PacketFile::formatOf(file));
    std::optional<int> unreadLink;
    for (std::size_t count = 0; const auto packet = packets.next(); ++count) {
        if (count % 4096 == 0)
            reportProgress(progress, packets.position(), file.size());
        if (const auto segment = tcpSegmentIn(*packet))
            sorter.add(*segment);
        else if (const auto event = usbEventIn(*packet))
            sorter.add(*event);
        else if (!isKnownLink(packet->linkType))
            unreadLink = packet->linkType;
    }
    Bundle jobs = sorter.takeJobs(packets.error());
    if (!jobs.empty())
        return jobs;
    if (!packets.error().empty())
        throw Failure("the capture is damaged before any print job: " + packets.error());
    throw Failure("the capture holds no print job. " +
                  (unreadLink ? fmt::format("Its link type {} is not read", *unreadLink) : sorter.hint()));
}

bool isConversation(Bytes bytes) {
    if (isHttp(bytes))
        return scan::contains(upperCase(asText(slice(bytes, 0, 2048))), "APPLICATION/IPP");
    return isLpd(bytes) && startsLpdJob(bytes);
}

Bundle readConversation(Bytes bytes) {
    const CapturedStream stream{.bytes = {bytes.begin(), bytes.end()}};
    Bundle parts;
    for (CapturedStream& document : isHttp(bytes) ? ippDocuments(stream) : lpdDocuments(stream)) {
        if (document.description.starts_with(", "))
            document.description.erase(0, 2);
        parts.push_back(partOf(std::move(document), "", true));
    }
    return parts;
}

std::optional<Buffer> captureOf(const std::vector<Bytes>& packets) {
    for (const int linkType :
         {link_type::rawIp, link_type::ethernet, link_type::linuxCooked, link_type::linuxCooked2}) {
        const auto holdsTcp = [&](Bytes packet) { return tcpSegmentIn({packet, packet.size(), linkType}).has_value(); };
        if (std::ranges::none_of(packets, holdsTcp))
            continue;
        Buffer file;
        appendWords(file, {0xA1B2C3D4, 0x00020004, 0, 0, 0, static_cast<std::size_t>(linkType)});
        for (const Bytes packet : packets) {
            appendWords(file, {0, 0, packet.size(), packet.size()});
            append(file, packet);
        }
        return file;
    }
    return std::nullopt;
}

} // namespace pcl
