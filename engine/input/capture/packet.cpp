// RFC 791 and RFC 8200 (IP), RFC 9293 (TCP), and tcpdump.org's pages on the link types.

#include "engine/input/capture/packet.h"

#include <array>

namespace pcl {
namespace {

constexpr int tcpProtocol = 6;

/// Where the IP header starts, if the frame has one.
std::optional<std::size_t> ipOffset(int linkType, Bytes frame) {
    std::size_t typeAt = 0;
    std::size_t payloadAt = 0;
    switch (linkType) {
    case link_type::oldRawIp:
    case link_type::rawIp:
    case link_type::ipv4:
    case link_type::ipv6: return 0;
    case link_type::loopback:
    case link_type::openBsdLoopback: return 4;
    case link_type::ethernet: typeAt = 12, payloadAt = 14; break;
    case link_type::linuxCooked: typeAt = 14, payloadAt = 16; break;
    case link_type::linuxCooked2: typeAt = 0, payloadAt = 20; break;
    default: return std::nullopt;
    }
    const auto isVlanTag = [](int type) { return type == 0x8100 || type == 0x88A8 || type == 0x9100; };
    for (; isVlanTag(readU16(frame, typeAt)); payloadAt += 4)
        typeAt = payloadAt + 2;
    const int type = readU16(frame, typeAt);
    return type == 0x0800 || type == 0x86DD ? std::optional(payloadAt) : std::nullopt;
}

struct IpHeader {
    Bytes source;
    Bytes destination;
    std::size_t size = 0;
    std::size_t packetSize = 0; ///< 0 where the network card is left to cut the packet up.
};

/// The header of a packet that holds the start of a TCP segment.
std::optional<IpHeader> version4Header(Bytes ip) {
    const std::size_t size = std::size_t{readU8(ip, 0) & 15U} * 4;
    const bool laterFragment = (readU16(ip, 6) & 0x1FFF) != 0;
    if (size < 20 || readU8(ip, 9) != tcpProtocol || laterFragment)
        return std::nullopt;
    return IpHeader{slice(ip, 12, 4), slice(ip, 16, 4), size, readU16(ip, 2)};
}

std::optional<IpHeader> version6Header(Bytes ip) {
    constexpr int hopByHop = 0;
    constexpr int routing = 43;
    constexpr int fragment = 44;
    constexpr int destinationOptions = 60;
    std::size_t size = 40;
    for (int next = readU8(ip, 6); next != tcpProtocol;) {
        const bool firstFragment = next == fragment && readU16(ip, size + 2) < 8;
        if (size >= ip.size() || (next != hopByHop && next != routing && next != destinationOptions && !firstFragment))
            return std::nullopt;
        next = ip[size];
        size += (std::size_t{readU8(ip, size + 1)} + 1) * 8;
    }
    const std::size_t payloadSize = readU16(ip, 4);
    return IpHeader{slice(ip, 8, 16), slice(ip, 24, 16), size, payloadSize == 0 ? 0 : payloadSize + 40};
}

bool isBulkOut(int transferType, int endpoint) {
    return transferType == 3 && endpoint < 0x80;
}

std::optional<UsbEvent> usbmonEvent(const Packet& packet, std::size_t headerSize) {
    const Bytes bytes = packet.captured;
    if (bytes.size() < headerSize || !isBulkOut(bytes[9], bytes[10]))
        return std::nullopt;
    const auto number = [&](std::size_t at, int size) { return numberAt(bytes, at, size, packet.lowFirst); };
    const bool wasRefused = bytes[8] == 'E';
    const std::size_t length = wasRefused ? 0 : number(32, 4);
    using enum UsbEvent::Kind;
    return UsbEvent{.kind = bytes[8] == 'S'                    ? Submitted
                            : wasRefused || number(28, 4) != 0 ? Failed
                                                               : Done,
                    .id = number(0, 8),
                    .interface = packet.interface,
                    .bus = static_cast<int>(number(12, 2)),
                    .device = bytes[11],
                    .endpoint = bytes[10],
                    .payload = slice(bytes, headerSize, length),
                    .length = length};
}

std::optional<UsbEvent> usbPcapEvent(const Packet& packet) {
    const Bytes bytes = packet.captured;
    const auto number = [&](std::size_t at, int size) { return numberAt(bytes, at, size, true); };
    const std::size_t headerSize = number(0, 2);
    if (headerSize < 27 || bytes.size() < headerSize || !isBulkOut(bytes[22], bytes[21]))
        return std::nullopt;
    const bool isSubmission = (bytes[16] & 1) == 0;
    const std::size_t length = number(23, 4);
    using enum UsbEvent::Kind;
    return UsbEvent{.kind = isSubmission         ? Submitted
                            : number(10, 4) != 0 ? Failed
                                                 : Done,
                    .id = number(2, 8),
                    .interface = packet.interface,
                    .bus = static_cast<int>(number(17, 2)),
                    .device = static_cast<int>(number(19, 2)),
                    .endpoint = bytes[21],
                    .payload = slice(bytes, headerSize, length),
                    .length = isSubmission ? std::optional(length) : std::nullopt};
}

} // namespace

bool isKnownLink(int linkType) {
    using namespace link_type;
    constexpr std::array known{loopback, ethernet,     oldRawIp, rawIp, openBsdLoopback, linuxCooked,
                               usbmon,   usbmonMapped, ipv4,     ipv6,  usbPcap,         linuxCooked2};
    return std::ranges::count(known, linkType) > 0;
}

std::optional<TcpSegment> tcpSegmentIn(const Packet& packet) {
    const auto offset = ipOffset(packet.linkType, packet.captured);
    const Bytes ip = offset ? slice(packet.captured, *offset) : Bytes();
    const int version = readU8(ip, 0) >> 4;
    const auto header = version == 4 ? version4Header(ip) : version == 6 ? version6Header(ip) : std::nullopt;
    if (!header)
        return std::nullopt;
    const Bytes tcp = slice(ip, header->size);
    const std::size_t tcpHeaderSize = std::size_t{readU8(tcp, 12)} / 16 * 4;
    const std::size_t packetSize = header->packetSize != 0 ? header->packetSize : packet.wireLength - *offset;
    if (tcp.size() < 14 || tcpHeaderSize < 20 || packetSize < header->size + tcpHeaderSize)
        return std::nullopt;
    const int flags = tcp[13];
    const bool resets = (flags & 4) != 0; // What a reset carries is a reason, not data.
    const std::size_t length = resets ? 0 : packetSize - header->size - tcpHeaderSize;
    return TcpSegment{.sourceAddress = header->source,
                      .destinationAddress = header->destination,
                      .sourcePort = readU16(tcp, 0),
                      .destinationPort = readU16(tcp, 2),
                      .sequence = readU32(tcp, 4),
                      .acknowledged = (flags & 16) != 0 ? std::optional(readU32(tcp, 8)) : std::nullopt,
                      .resets = resets,
                      .opens = (flags & 2) != 0,
                      .closes = (flags & 1) != 0,
                      .payload = slice(tcp, tcpHeaderSize, length),
                      .sentLength = length};
}

std::optional<UsbEvent> usbEventIn(const Packet& packet) {
    switch (packet.linkType) {
    case link_type::usbmon: return usbmonEvent(packet, 48);
    case link_type::usbmonMapped: return usbmonEvent(packet, 64);
    case link_type::usbPcap: return usbPcapEvent(packet);
    default: return std::nullopt;
    }
}

} // namespace pcl
