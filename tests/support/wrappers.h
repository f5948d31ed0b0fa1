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
/// Why the file cannot be opened; empty if it can.
std::string refusalOf(std::string_view file, const OpenOptions& options = {});

std::string gzipped(std::string_view data, bool withHeader = true);
/// `filter` is libarchive's name, such as "xz".
std::string compressed(const char* filter, const std::string& data);

/// Names and contents.
using Files = std::vector<std::pair<std::string, std::string>>;
/// `format` is libarchive's name, such as "zip" or "pax".
std::string archived(const char* format, const Files& files);

/// Lines of sixteen bytes in hex, each after `prefix` and its address.
std::string dumped(const std::string& data, std::size_t firstAddress = 0, std::string_view prefix = "");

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
    /// The printer's packet that acknowledges all bytes before `position`. IPv4 only.
    std::string acknowledgement(std::int64_t position) const;
    /// SYN, segments of 100 bytes, and FIN.
    std::vector<std::string> send(std::string_view data) const;
};

} // namespace pcl::test
