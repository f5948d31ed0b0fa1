#include "engine/codec/adaptive_block.h"

#include "engine/codec/row_decoder.h"

namespace pcl {

std::optional<AdaptiveEntry> adaptiveEntryAt(Bytes block, std::size_t offset) {
    using Kind = AdaptiveEntry::Kind;
    constexpr std::size_t controlBytes = 3;
    constexpr int emptyRows = 4;
    constexpr int duplicateRows = 5;

    const Bytes rest = slice(block, offset);
    if (rest.empty())
        return std::nullopt;
    AdaptiveEntry entry{.kind = Kind::Short, .method = rest[0], .offset = offset, .length = rest.size()};
    if (rest.size() < controlBytes)
        return entry;

    entry.count = readU16(rest, 1);
    if (entry.method <= method::deltaRow) {
        entry.kind = Kind::Row;
        entry.data = slice(rest, controlBytes, entry.count);
        entry.length = controlBytes + entry.data.size();
        entry.truncated = entry.data.size() < entry.count;
    } else if (entry.method <= duplicateRows) {
        entry.kind = entry.method == emptyRows ? Kind::Empty : Kind::Duplicate;
        entry.length = controlBytes;
    } else {
        entry.kind = Kind::Unsupported;
    }
    return entry;
}

} // namespace pcl
