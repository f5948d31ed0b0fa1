#pragma once

#include "engine/platform/packet_file.h"

namespace pcl {

struct TcpSegment {
    Bytes sourceAddress;
    Bytes destinationAddress;
    int sourcePort = 0;
    int destinationPort = 0;
    std::uint32_t sequence = 0;
    bool opens = false;  ///< SYN.
    bool closes = false; ///< FIN.
    Bytes payload;
    std::size_t sentLength = 0; ///< Of the payload. It is more than was captured if the packet was cut short.
};

/// Data on its way to a USB device's bulk endpoint.
struct UsbTransfer {
    int bus = 0;
    int device = 0;
    int endpoint = 0;
    Bytes payload;
    std::size_t sentLength = 0;
};

std::optional<TcpSegment> tcpSegmentIn(int linkType, const PacketFile::Packet& packet);
std::optional<UsbTransfer> usbTransferIn(int linkType, Bytes packet);

} // namespace pcl
