#pragma once

#include "engine/base/bytes.h"

#include <optional>
#include <string>

namespace pcl {

/// The registered numbers of the kinds of link that are read.
namespace link_type {
constexpr int loopback = 0;
constexpr int ethernet = 1;
constexpr int oldRawIp = 12;
constexpr int rawIp = 101;
constexpr int openBsdLoopback = 108;
constexpr int linuxCooked = 113;
constexpr int usbmon = 189;
constexpr int usbmonMapped = 220;
constexpr int ipv4 = 228;
constexpr int ipv6 = 229;
constexpr int usbPcap = 249;
constexpr int linuxCooked2 = 276;
} // namespace link_type

struct Packet {
    Bytes captured;
    std::size_t wireLength = 0; ///< More than was captured, if the capture cut it short.
    int linkType = 0;
    std::size_t interface = 0;
    bool lowFirst = true; ///< The byte order of the machine that captured it.
};

/// A number of `size` bytes in either order. Bytes past the end read as zero.
std::uint64_t numberAt(Bytes bytes, std::size_t at, int size, bool lowFirst);

/// The packets of a pcap or pcapng file in memory. libpcap would not do, as it stops where a second kind of interface
/// begins, and Wireshark captures on several at once.
class PacketFile {
public:
    /// "pcap", "pcapng", or empty for any other file.
    static std::string_view formatOf(Bytes file);

    explicit PacketFile(Bytes file);

    /// Nothing at the end of the file, or where it is damaged.
    std::optional<Packet> next();
    std::size_t position() const { return position_; }
    /// Why the packets ended early. Empty if they did not.
    const std::string& error() const { return error_; }

private:
    struct Interface {
        int linkType = 0;
        std::size_t snapLength = 0;
    };

    std::optional<Packet> nextRecord();
    /// Nothing if the block is no packet.
    std::optional<Packet> nextBlock();
    std::optional<Packet> packet(std::size_t interface, Bytes room, std::size_t length, std::size_t wireLength);
    std::optional<Packet> stop(std::string reason);
    std::uint32_t wordAt(Bytes bytes, std::size_t at) const {
        return static_cast<std::uint32_t>(numberAt(bytes, at, 4, lowFirst_));
    }

    Bytes file_;
    std::size_t position_ = 0;
    bool hasBlocks_;
    bool lowFirst_;
    std::vector<Interface> interfaces_;
    std::string error_;
};

} // namespace pcl
