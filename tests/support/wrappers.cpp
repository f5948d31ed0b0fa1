#include "tests/support/wrappers.h"

#include "engine/base/text.h"

#include <archive.h>
#include <archive_entry.h>
#include <fmt/core.h>
#define ZLIB_CONST
#include <zlib.h>

#include <clocale>
#include <random>

namespace pcl::test {
namespace {

std::string writtenByLibarchive(const char* format, const char* filter, const Files& files) {
    static const auto utf8 = newlocale(LC_CTYPE_MASK, "C.UTF-8", nullptr);
    const locale_t earlier = uselocale(utf8);
    std::string file(1 << 20, '\0');
    std::size_t used = 0;
    archive* writer = archive_write_new();
    archive_write_set_format_by_name(writer, format);
    if (filter != nullptr)
        archive_write_add_filter_by_name(writer, filter);
    archive_write_set_option(writer, nullptr, "compression-level", "1");
    archive_write_open_memory(writer, file.data(), file.size(), &used);
    for (const auto& [name, data] : files) {
        archive_entry* entry = archive_entry_new();
        archive_entry_set_pathname(entry, name.c_str());
        archive_entry_set_mode(entry, AE_IFREG | 0644);
        archive_entry_set_size(entry, std::ssize(data));
        archive_write_header(writer, entry);
        archive_write_data(writer, data.data(), data.size());
        archive_entry_free(entry);
    }
    archive_write_free(writer);
    uselocale(earlier);
    return file.substr(0, used);
}

} // namespace

std::string noisyJob(std::size_t dataSize, unsigned seed) {
    std::mt19937 random(seed);
    std::string job = "\033E\033*b" + std::to_string(dataSize) + "W";
    while (dataSize-- > 0)
        job += static_cast<char>(random());
    return job + "\033E";
}

SourcePtr opened(std::string_view file, const OpenOptions& options) {
    return sourceFromBytes({file.begin(), file.end()}, "job", options);
}

std::string contents(const SourcePtr& source) {
    return std::string(asText(source->bytes));
}

std::string problemIds(const SourcePtr& source) {
    std::vector<std::string> ids;
    ids.reserve(source->problems.size());
    for (const Problem& problem : source->problems)
        ids.push_back(std::string(kindOf(problem.id).id) + " at " + std::to_string(problem.offset));
    return joined(ids);
}

std::string refusalOf(std::string_view file, const OpenOptions& options) {
    try {
        opened(file, options);
    } catch (const Failure& failure) {
        return failure.what();
    }
    return "";
}

std::string compressed(const char* filter, const std::string& data) {
    return writtenByLibarchive("raw", filter, {{"data", data}});
}

std::string archived(const char* format, const Files& files) {
    return writtenByLibarchive(format, nullptr, files);
}

std::string dumped(const std::string& data, std::size_t firstAddress, std::string_view prefix) {
    std::string dump;
    for (std::size_t at = 0; at < data.size(); at += 16)
        dump += fmt::format("{}{:08X}  {}   ....\n", prefix, firstAddress + at, hexBytes(slice(asBytes(data), at, 16)));
    return dump;
}

std::string gzipped(std::string_view data, bool withHeader) {
    z_stream stream{};
    deflateInit2(&stream, 6, Z_DEFLATED, withHeader ? 31 : -15, 8, Z_DEFAULT_STRATEGY);
    Buffer packed(deflateBound(&stream, data.size()));
    stream.next_in = asBytes(data).data();
    stream.avail_in = static_cast<uInt>(data.size());
    stream.next_out = packed.data();
    stream.avail_out = static_cast<uInt>(packed.size());
    deflate(&stream, Z_FINISH);
    packed.resize(stream.total_out);
    deflateEnd(&stream);
    return std::string(asText(packed));
}

std::string pcapFile(int linkType, const std::vector<std::string>& packets, std::size_t snapLength) {
    std::string file = lowFirst(0xA1B2C3D4, 4) + lowFirst(2, 2) + lowFirst(4, 10) + lowFirst(snapLength, 4);
    file += lowFirst(linkType, 4);
    for (const std::string& packet : packets) {
        const std::string kept = packet.substr(0, snapLength);
        file += lowFirst(0, 8) + lowFirst(kept.size(), 4) + lowFirst(packet.size(), 4) + kept;
    }
    return file;
}

std::string pcapngFile(int linkType, const std::vector<std::string>& packets) {
    const auto block = [](std::uint32_t type, std::string body) {
        body.resize((body.size() + 3) / 4 * 4);
        return highFirst(type, 4) + highFirst(body.size() + 12, 4) + body + highFirst(body.size() + 12, 4);
    };
    std::string file = block(0x0A0D0D0A, highFirst(0x1A2B3C4D00010000, 8) + highFirst(~0ULL, 8));
    file += block(1, highFirst(linkType, 2) + highFirst(65535, 6));
    for (const std::string& packet : packets)
        file += block(6, highFirst(packet.size(), 16) + highFirst(packet.size(), 4) + packet);
    return file;
}

std::string Connection::segment(std::int64_t position, std::string_view payload, int flags) const {
    const std::string tcp = highFirst(clientPort, 2) + highFirst(port, 2) + highFirst(firstSequence + position, 4) +
                            highFirst(0x6000 + flags, 6) + highFirst(0x01010101, 10) + std::string(payload);
    if (version6) {
        const std::string hopByHop = lowFirst(6, 8);
        return lowFirst(0x60, 4) + highFirst(tcp.size() + 8, 2) + highFirst(64, 2) + highFirst(2, 16) +
               highFirst(9, 16) + hopByHop + tcp;
    }
    return lowFirst(0x45, 2) + highFirst(tcp.size() + 20, 2) + highFirst(0x40060000, 8) +
           highFirst(0xC0000202C0000209, 8) + tcp;
}

std::string Connection::acknowledgement(std::int64_t position) const {
    return lowFirst(0x45, 2) + highFirst(40, 2) + highFirst(0x40060000, 8) + highFirst(0xC0000209C0000202, 8) +
           highFirst(port, 2) + highFirst(clientPort, 2) + highFirst(1, 4) + highFirst(firstSequence + position, 4) +
           highFirst(0x5010, 2) + lowFirst(0, 6);
}

std::vector<std::string> Connection::send(std::string_view data) const {
    std::vector<std::string> packets{segment(-1, "", 0x02)};
    for (std::int64_t at = 0; at < std::ssize(data); at += 100)
        packets.push_back(segment(at, data.substr(at, 100)));
    packets.push_back(segment(std::ssize(data), "", 0x11));
    return packets;
}

} // namespace pcl::test
