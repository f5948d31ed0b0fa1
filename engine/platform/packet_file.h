#pragma once

#include "engine/base/bytes.h"

#include <memory>
#include <optional>
#include <string>

struct pcap;

namespace pcl {

/// The packets of a pcap or pcapng file in memory, read by libpcap.
class PacketFile {
public:
    struct Packet {
        Bytes captured;             ///< Valid until the next one is read.
        std::size_t wireLength = 0; ///< More than was captured, if the capture cut it short.
    };

    explicit PacketFile(Bytes file);

    /// One of libpcap's `DLT_` values.
    int linkType() const;
    /// Nothing at the end of the file, or where it is damaged.
    std::optional<Packet> next();
    /// Why the packets ended early. Empty if they did not.
    const std::string& error() const { return error_; }

private:
    std::unique_ptr<pcap, void (*)(pcap*)> handle_;
    std::string error_;
};

} // namespace pcl
