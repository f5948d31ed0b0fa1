#pragma once

#include "engine/input/capture/packet_file.h"

namespace pcl {

struct TcpSegment {
    Bytes sourceAddress;
    Bytes destinationAddress;
    int sourcePort = 0;
    int destinationPort = 0;
    std::uint32_t sequence = 0;
    std::optional<std::uint32_t> acknowledged;
    bool resets = false;
    bool opens = false;  ///< SYN.
    bool closes = false; ///< FIN.
    Bytes payload;
    std::size_t sentLength = 0; ///< Of the payload. It is more than was captured if the packet was cut short.
};

/// The start or the end of a transfer to a USB device's bulk endpoint.
struct UsbEvent {
    enum class Kind : std::uint8_t { Submitted, Done, Failed };

    Kind kind = Kind::Submitted;
    std::uint64_t id = 0; ///< The same at both ends of a transfer, and used again later.
    std::size_t interface = 0;
    int bus = 0;
    int device = 0;
    int endpoint = 0;
    Bytes payload;
    std::optional<std::size_t> length; ///< What was submitted; or at the end what went, if the capture says.
};

bool isKnownLink(int linkType);
std::optional<TcpSegment> tcpSegmentIn(const Packet& packet);
std::optional<UsbEvent> usbEventIn(const Packet& packet);

} // namespace pcl
