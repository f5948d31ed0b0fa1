#include "engine/languages/pcl5/legacy/vfc_table.h"

#include "engine/base/text.h"

#include <fmt/core.h>

namespace pcl::pcl5 {

VfcTable VfcTable::standard(int pageLines, int textLines) {
    // A line spacing near 0 gives a page millions of lines, and a search goes through them one by one.
    constexpr int mostLines = 4096;
    VfcTable table;
    table.pageLines_ = std::min(pageLines, mostLines);
    table.textLines_ = std::min(textLines, mostLines);
    return table;
}

VfcTable VfcTable::downloaded(Bytes data) {
    VfcTable table;
    for (std::size_t at = 0; at + 2 <= std::min(data.size(), mostBytes); at += 2)
        table.lines_.push_back(readU16(data, at));
    return table;
}

bool VfcTable::standardStopsAt(int channel, int line) const {
    const int endOfForm = textLines_ - 1;
    const auto every = [&](int step) { return line % step == 0 && line <= endOfForm; };
    const bool halfForm = line == 0 || line == (endOfForm + 2) / 2;
    switch (channel) {
    case 1:
    case 12: return line == 0;
    case 2:
    case 9: return line == endOfForm;
    case 3: return every(1);
    case 4: return every(2);
    case 5: return every(3);
    case 6: return halfForm;
    case 7: return halfForm || line == (endOfForm + 4) / 4 || line == (3 * endOfForm + 6) / 4;
    case 8: return every(10);
    case 10: return line == endOfForm - 1;
    case 11: return line == pageLines_ - 1;
    case 13: return every(7);
    case 14: return every(6);
    case 15: return every(5);
    default: return every(4);
    }
}

bool VfcTable::stopsAt(int channel, int line) const {
    if (channel < 1 || channel > channels || line < 0 || line >= lines())
        return false;
    return lines_.empty() ? standardStopsAt(channel, line) : (lines_[line] >> (channel - 1) & 1) != 0;
}

std::optional<int> VfcTable::stopFrom(int channel, int line) const {
    for (line = std::max(line, 0); line < lines(); ++line)
        if (stopsAt(channel, line))
            return line;
    return std::nullopt;
}

Fields vfcFields(Bytes data, Offset offset) {
    if (data.size() % 2 != 0)
        return {{"Ignored", "the byte count is odd, and each line takes two bytes", offset, data.size()}};
    const VfcTable table = VfcTable::downloaded(data);
    Fields fields{{"Lines", data.empty() ? "none: the default table" : std::to_string(table.lines()), offset}};
    for (int line = 0; line < table.lines(); ++line) {
        std::vector<std::string> stops;
        for (int channel = 1; channel <= VfcTable::channels; ++channel)
            if (table.stopsAt(channel, line))
                stops.push_back(std::to_string(channel));
        if (!stops.empty())
            fields.push_back({fmt::format("Line {}", line),
                              (stops.size() > 1 ? "channels " : "channel ") + joined(stops), offset + 2 * line, 2});
    }
    return fields;
}

} // namespace pcl::pcl5
