#pragma once

#include "engine/base/field.h"

#include <optional>

namespace pcl::pcl5 {

/// Vertical forms control: for each line from the top margin on, the channels that stop there.
class VfcTable {
public:
    static constexpr int channels = 16;
    static constexpr std::size_t mostBytes = 256;

    /// The default channels, for a page and a text length in lines.
    static VfcTable standard(int pageLines, int textLines);
    /// From the data of `Esc&l#W`. Lines past the most that a printer holds are dropped.
    static VfcTable downloaded(Bytes data);

    int lines() const { return lines_.empty() ? pageLines_ : static_cast<int>(lines_.size()); }
    bool stopsAt(int channel, int line) const;
    /// The channel's first stop at `line` or below it.
    std::optional<int> stopFrom(int channel, int line) const;

private:
    bool standardStopsAt(int channel, int line) const;

    std::vector<std::uint16_t> lines_; ///< Channel 1 is the lowest bit. Empty in a default table.
    int pageLines_ = 0;
    int textLines_ = 0;
};

/// Each line that has stops, with its channels. `offset` is where `data` starts in the job.
Fields vfcFields(Bytes data, Offset offset);

} // namespace pcl::pcl5
