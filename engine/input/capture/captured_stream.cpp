#include "engine/input/capture/captured_stream.h"

#include "engine/base/text.h"
#include "engine/input/job_signs.h"
#include "engine/input/language.h"

#include <fmt/core.h>

#include <algorithm>

namespace pcl {
namespace {

/// Plain text may start and end anywhere, and so may a job on USB that has no resets.
bool lacksStart(Bytes job, StreamEdge edge) {
    if (edge == StreamEdge::Seen || opensJob(job) || (!hasPclCommands(job) && !isBinary(job)))
        return false;
    if (!startsLikeJob(job) || asText(job).starts_with("\033*b"))
        return true;
    return edge == StreamEdge::Missed && sniffLanguage(job) == Language::Pcl;
}

bool lacksEnd(Bytes job, StreamEdge edge) {
    const std::string_view text = asText(job);
    const Bytes tail = job.last(std::min<std::size_t>(job.size(), 256));
    if (edge == StreamEdge::Seen)
        return false;
    if (!closesJob(job))
        return isBinary(tail) || hasPclCommands(tail) || (edge == StreamEdge::Missed && opensJob(job));
    // A job that opens with PJL closes with it too, so this one stops between two pages.
    return edge == StreamEdge::Missed && text.starts_with(universalExit) && text.ends_with('\f') &&
           text.find(universalExit, 1) == std::string_view::npos;
}

} // namespace

void CapturedStream::append(const CapturedStream& other, std::string_view part) {
    const Offset begin = asBytes(part).data() - other.bytes.data();
    const Offset past = begin + part.size();
    const auto endsBefore = [&](const Gap& gap) { return gap.offset < begin && gap.offset + gap.filled <= begin; };
    for (auto gap = std::ranges::partition_point(other.gaps, endsBefore);
         gap != other.gaps.end() && (gap->offset < past || gap->offset == other.bytes.size()) && gap->offset <= past;
         ++gap) {
        const Offset from = std::max(gap->offset, begin);
        gaps.push_back({bytes.size() + from - begin, gap->missing, std::min(gap->offset + gap->filled, past) - from});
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
    if (lacksStart(bytes, start))
        found.push_back({ProblemId::CapturePartial, 0, 0,
                         "The capture began after the job did, so the job's start and its settings are missing."});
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
    else if (lacksEnd(bytes, end))
        found.push_back({ProblemId::CapturePartial, bytes.size(), 0,
                         end == StreamEdge::Missed
                             ? "The capture stopped while the job was still being sent, so the job's end is missing."
                             : "The capture ends in the middle of the job. It was stopped early, unless the sender "
                               "itself stopped there."});
    return found;
}

} // namespace pcl
