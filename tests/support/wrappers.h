#pragma once

#include "engine/input/source.h"

#include <string>

/// Containers as other programs write them. Bytes are kept in strings, which join easily.
namespace pcl::test {

/// A raster job with `dataSize` bytes of seeded noise.
std::string noisyJob(std::size_t dataSize, unsigned seed = 1);

SourcePtr opened(std::string_view file, const OpenOptions& options = {});
std::string contents(const SourcePtr& source);
std::string problemIds(const SourcePtr& source);

std::string highFirst(std::uint64_t value, int size);
std::string lowFirst(std::uint64_t value, int size);
std::string gzipped(std::string_view data, bool withHeader = true);

std::string pcapFile(int linkType, const std::vector<std::string>& packets, std::size_t snapLength = 65535);
std::string pcapngFile(int linkType, const std::vector<std::string>& packets);

/// The client's side of a TCP connection, as IP packets.
struct Connection {
    int port = 9100;
    int clientPort = 50000;
    std::uint32_t firstSequence = 1000;
    bool version6 = false;

    std::string segment(std::int64_t position, std::string_view payload, int flags = 0x10) const;
    /// SYN, segments of 100 bytes, and FIN.
    std::vector<std::string> send(std::string_view data) const;
};

} // namespace pcl::test
