#include "engine/font/downloaded/font_segments.h"

#include <algorithm>

namespace pcl {

std::vector<FontSegment> fontSegments(Bytes header) {
    constexpr std::uint16_t nullSegment = 0xFFFF;
    constexpr std::size_t mostSegments = 256;
    const bool longSizes = readU8(header, 2) == 16;
    const std::size_t prefix = longSizes ? 6 : 4;
    std::vector<FontSegment> segments;
    std::size_t at = readU16(header, 0);
    while (at + prefix <= header.size() && readU16(header, at) != nullSegment && segments.size() < mostSegments) {
        const std::size_t size = longSizes ? readU32(header, at + 2) : readU16(header, at + 2);
        const Bytes data = slice(header, at + prefix, size);
        segments.push_back({asText(slice(header, at, 2)), at, at + prefix, data, data.size() < size});
        at += prefix + size;
    }
    return segments;
}

std::vector<FontSegment> trueTypeTables(const FontSegment& globalData) {
    constexpr std::size_t directoryStart = 12;
    constexpr std::size_t entryBytes = 16;
    const Bytes directory = slice(globalData.data, directoryStart, readU16(globalData.data, 4) * entryBytes);
    std::vector<FontSegment> tables;
    for (std::size_t at = 0; at + entryBytes <= directory.size(); at += entryBytes) {
        const std::size_t start = readU32(directory, at + 8);
        const std::size_t size = readU32(directory, at + 12);
        const Bytes data = slice(globalData.data, start, size);
        tables.push_back({asText(slice(directory, at, 4)), globalData.dataStart + directoryStart + at,
                          globalData.dataStart + start, data, data.size() < size});
    }
    return tables;
}

const FontSegment* findSegment(const std::vector<FontSegment>& segments, std::string_view name) {
    const auto found = std::ranges::find(segments, name, &FontSegment::name);
    return found != segments.end() ? &*found : nullptr;
}

} // namespace pcl
