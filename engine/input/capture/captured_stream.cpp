#include "engine/input/capture/captured_stream.h"

#include "engine/base/text.h"

#include <fmt/core.h>

#include <algorithm>

namespace pcl {

void CapturedStream::append(const CapturedStream& other, std::string_view part) {
    const Offset begin = asBytes(part).data() - other.bytes.data();
    const Offset end = begin + part.size();
    const auto endsBefore = [&](const Gap& gap) { return gap.offset < begin && gap.offset + gap.filled <= begin; };
    for (auto gap = std::ranges::partition_point(other.gaps, endsBefore);
         gap != other.gaps.end() && (gap->offset < end || gap->offset == other.bytes.size()) && gap->offset <= end;
         ++gap) {
        const Offset from = std::max(gap->offset, begin);
        gaps.push_back({bytes.size() + from - begin, gap->missing, std::min(gap->offset + gap->filled, end) - from});
    }
    append(asBytes(part));
}

void CapturedStream::appendGap(std::uint64_t missing, std::size_t& allowance) {
    const std::size_t filled = missing <= allowance ? missing : 0;
    allowance -= filled;
    gaps.push_back({bytes.size(), missing, filled});
    bytes.resize(bytes.size() + filled);
}

std::vector<Problem> CapturedStream::problems() const {
    constexpr std::size_t mostListed = 100;
    std::vector<Problem> found;
    for (const Gap& gap : gaps) {
        if (found.size() == mostListed)
            ++found.back().count;
        else
            found.push_back({ProblemId::CaptureGap, gap.offset, gap.filled,
                             fmt::format("The capture lacks {} here{}.", counted(gap.missing, "byte"),
                                         gap.filled > 0 ? ", which are shown as zeros" : "")});
    }
    if (!damage.empty())
        found.push_back({ProblemId::ContainerDamaged, bytes.size(), 0, damage});
    return found;
}

} // namespace pcl
