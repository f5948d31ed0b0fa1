// The IETF's "PCAP Capture File Format" and "PCAP Now Generic (pcapng) Capture File Format".

#include "engine/input/capture/packet_file.h"

#include <array>

namespace pcl {
namespace {

constexpr std::uint32_t sectionBlock = 0x0A0D0D0A;
constexpr std::uint32_t byteOrderMark = 0x1A2B3C4D;
constexpr std::size_t pcapHeaderSize = 24;
constexpr const char* cutPacket = "it ends inside a packet";

} // namespace

std::uint64_t numberAt(Bytes bytes, std::size_t at, int size, bool lowFirst) {
    std::uint64_t value = 0;
    for (int index = 0; index < size; ++index)
        value = value << 8 | readU8(bytes, at + (lowFirst ? size - 1 - index : index));
    return value;
}

std::string_view PacketFile::formatOf(Bytes file) {
    // Either byte order, with times in microseconds or nanoseconds.
    constexpr std::array<std::uint32_t, 4> pcapMagics{0xA1B2C3D4, 0xD4C3B2A1, 0xA1B23C4D, 0x4D3CB2A1};
    // Text may start with line ends that spell pcapng's first number, so its mark of byte order has to follow.
    if (readU32(file, 0) == sectionBlock)
        return readU32(file, 8) == byteOrderMark || numberAt(file, 8, 4, true) == byteOrderMark ? "pcapng" : "";
    return std::ranges::count(pcapMagics, readU32(file, 0)) > 0 ? "pcap" : "";
}

PacketFile::PacketFile(Bytes file)
    : file_(file), hasBlocks_(readU32(file, 0) == sectionBlock), lowFirst_(readU8(file, 0) != 0xA1) {
    if (hasBlocks_)
        return;
    // The upper half of the link type says whether frames end in a checksum.
    interfaces_.push_back({static_cast<int>(wordAt(file, 20) & 0xFFFF)});
    position_ = pcapHeaderSize;
    if (file.size() < pcapHeaderSize)
        stop("it ends inside its header");
}

std::optional<Packet> PacketFile::next() {
    while (position_ < file_.size()) {
        if (const auto found = hasBlocks_ ? nextBlock() : nextRecord())
            return found;
    }
    return std::nullopt;
}

std::optional<Packet> PacketFile::nextRecord() {
    constexpr std::size_t headerSize = 16;
    const Bytes record = file_.subspan(position_);
    const std::size_t length = wordAt(record, 8);
    if (record.size() < headerSize + length)
        return stop(cutPacket);
    position_ += headerSize + length;
    return packet(0, slice(record, headerSize), length, wordAt(record, 12));
}

std::optional<Packet> PacketFile::nextBlock() {
    constexpr std::uint32_t interfaceBlock = 1;
    constexpr std::uint32_t oldPacketBlock = 2;
    constexpr std::uint32_t simplePacketBlock = 3;
    constexpr std::uint32_t packetBlock = 6;
    constexpr std::size_t framing = 12;

    const Bytes block = file_.subspan(position_);
    if (readU32(block, 0) == sectionBlock) {
        lowFirst_ = readU32(block, 8) != byteOrderMark;
        interfaces_.clear();
    }
    const std::size_t size = wordAt(block, 4);
    if (block.size() < std::max(size, framing))
        return stop(cutPacket);
    if (size < framing || size % 4 != 0)
        return stop("a block has an impossible length");
    position_ += size;

    const Bytes body = block.subspan(8, size - framing);
    switch (const std::uint32_t type = wordAt(block, 0)) {
    case interfaceBlock:
        interfaces_.push_back({static_cast<int>(numberAt(body, 0, 2, lowFirst_)), wordAt(body, 4)});
        return std::nullopt;
    case oldPacketBlock:
    case packetBlock:
        return packet(numberAt(body, 0, type == packetBlock ? 4 : 2, lowFirst_), slice(body, 20), wordAt(body, 12),
                      wordAt(body, 16));
    case simplePacketBlock: {
        const std::size_t wireLength = wordAt(body, 0);
        const std::size_t snapLength = interfaces_.empty() ? 0 : interfaces_[0].snapLength;
        return packet(0, slice(body, 4), snapLength == 0 ? wireLength : std::min(wireLength, snapLength), wireLength);
    }
    default: return std::nullopt;
    }
}

std::optional<Packet> PacketFile::packet(std::size_t interface, Bytes room, std::size_t length,
                                         std::size_t wireLength) {
    if (interface >= interfaces_.size())
        return stop("a packet is from an interface that the file does not describe");
    if (length > room.size())
        return stop("a packet is longer than its block");
    return Packet{room.first(length), std::max(length, wireLength), interfaces_[interface].linkType, interface,
                  lowFirst_};
}

std::optional<Packet> PacketFile::stop(std::string reason) {
    error_ = std::move(reason);
    position_ = file_.size();
    return std::nullopt;
}

} // namespace pcl
