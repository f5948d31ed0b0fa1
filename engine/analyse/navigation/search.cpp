#include "engine/analyse/navigation/search.h"

namespace pcl {

std::optional<Offset> findBytes(Bytes job, Bytes pattern, Offset from, bool backward, const Progress& progress) {
    constexpr Offset stretch = 16 << 20;
    from = std::min<Offset>(from, job.size());
    const Offset total = backward ? from : job.size() - from;
    for (Offset done = 0; done < total; done += stretch) {
        reportProgress(progress, done, total);
        const Offset length = std::min(stretch, total - done);
        const Offset start = backward ? from - done - length : from + done;
        const std::string_view part = asText(slice(job, start, length + pattern.size() - 1));
        const std::size_t at = backward ? part.rfind(asText(pattern)) : part.find(asText(pattern));
        if (at != std::string_view::npos)
            return start + at;
    }
    return std::nullopt;
}

} // namespace pcl
