#include "engine/platform/packet_file.h"

#include "engine/platform/descriptor.h"

#include <pcap/pcap.h>

#include <array>
#include <cstdio>

namespace pcl {

PacketFile::PacketFile(Bytes file) : handle_(nullptr, pcap_close) {
    std::FILE* stream = fmemopen(const_cast<std::uint8_t*>(file.data()), file.size(), "rb");
    if (stream == nullptr)
        throwSystemFailure("read", "the capture");
    std::array<char, PCAP_ERRBUF_SIZE> message{};
    handle_.reset(pcap_fopen_offline(stream, message.data()));
    if (!handle_) {
        std::fclose(stream);
        error_ = message.data();
    }
}

int PacketFile::linkType() const {
    return handle_ ? pcap_datalink(handle_.get()) : -1;
}

std::optional<PacketFile::Packet> PacketFile::next() {
    if (!handle_)
        return std::nullopt;
    pcap_pkthdr* header = nullptr;
    const std::uint8_t* data = nullptr;
    const int result = pcap_next_ex(handle_.get(), &header, &data);
    if (result == 1)
        return Packet{{data, header->caplen}, std::max(header->len, header->caplen)};
    if (result == PCAP_ERROR)
        error_ = pcap_geterr(handle_.get());
    return std::nullopt;
}

} // namespace pcl
