#include "engine/input/capture/packet.h"

#include <pcap/dlt.h>

#include <algorithm>
#include <cstring>

namespace pcl {
namespace {

constexpr int tcpProtocol = 6;

/// Where the IP header starts, if the frame has one.
std::optional<std::size_t> ipOffset(int linkType, Bytes frame) {
    std::size_t typeAt = 0;
    std::size_t payloadAt = 0;
    switch (linkType) {
    case DLT_RAW:
    case DLT_IPV4:
    case DLT_IPV6: return 0;
    case DLT_NULL:
    case DLT_LOOP: return 4;
    case DLT_EN10MB: typeAt = 12, payloadAt = 14; break;
    case DLT_LINUX_SLL: typeAt = 14, payloadAt = 16; break;
    case DLT_LINUX_SLL2: typeAt = 0, payloadAt = 20; break;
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

/// libpcap turns usbmon's numbers into this machine's order.
template <typename Number>
Number nativeAt(Bytes bytes, std::size_t at) {
    Number value = 0;
    std::memcpy(&value, &bytes[at], sizeof value);
    return value;
}

std::uint32_t lowFirstAt(Bytes bytes, std::size_t at, int size) {
    std::uint32_t value = 0;
    while (size-- > 0)
        value = value << 8 | readU8(bytes, at + size);
    return value;
}

bool isBulkOut(int transferType, int endpoint) {
    return transferType == 3 && endpoint < 0x80;
}

std::optional<UsbTransfer> usbmonTransfer(Bytes packet, std::size_t headerSize) {
    if (packet.size() < headerSize || packet[8] != 'S' || !isBulkOut(packet[9], packet[10]))
        return std::nullopt;
    const std::size_t length = nativeAt<std::uint32_t>(packet, 32);
    return UsbTransfer{nativeAt<std::uint16_t>(packet, 12), packet[11], packet[10], slice(packet, headerSize, length),
                       length};
}

std::optional<UsbTransfer> usbPcapTransfer(Bytes packet) {
    const std::size_t headerSize = lowFirstAt(packet, 0, 2);
    const bool completion = (readU8(packet, 16) & 1) != 0;
    if (headerSize < 27 || packet.size() < headerSize || completion || !isBulkOut(packet[22], packet[21]))
        return std::nullopt;
    const std::size_t length = lowFirstAt(packet, 23, 4);
    return UsbTransfer{static_cast<int>(lowFirstAt(packet, 17, 2)), static_cast<int>(lowFirstAt(packet, 19, 2)),
                       packet[21], slice(packet, headerSize, length), length};
}

} // namespace

std::optional<TcpSegment> tcpSegmentIn(int linkType, const PacketFile::Packet& packet) {
    const auto offset = ipOffset(linkType, packet.captured);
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
                      .opens = (flags & 2) != 0,
                      .closes = (flags & 1) != 0,
                      .payload = slice(tcp, tcpHeaderSize, length),
                      .sentLength = length};
}

std::optional<UsbTransfer> usbTransferIn(int linkType, Bytes packet) {
    switch (linkType) {
    case DLT_USB_LINUX: return usbmonTransfer(packet, 48);
    case DLT_USB_LINUX_MMAPPED: return usbmonTransfer(packet, 64);
    case DLT_USBPCAP: return usbPcapTransfer(packet);
    default: return std::nullopt;
    }
}

} // namespace pcl
