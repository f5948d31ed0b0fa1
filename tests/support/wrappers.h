#pragma once

#include "engine/input/source.h"
#include "tests/support/job_bytes.h"

/// Containers as other programs write them.
namespace pcl::test {

/// A raster job with `dataSize` bytes of seeded noise.
std::string noisyJob(std::size_t dataSize, unsigned seed = 1);

SourcePtr opened(std::string_view file, const OpenOptions& options = {});
/// The job's bytes, out of their containers.
std::string contents(const SourcePtr& source);
/// Such as "capture-gap at 200, capture-gap at 900".
std::string problemIds(const SourcePtr& source);

std::string gzipped(std::string_view data, bool withHeader = true);

/// The link type of packets that begin with their IP header.
constexpr int rawIpLink = 101;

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
