#pragma once

#include "engine/analyse/diagnosis/diagnosis.h"
#include "engine/base/parallel.h"

namespace pcl {

/// Inspects the pages in parallel, as the index finds them, and has `examine` look at each. `take` gets the results
/// in order, on the calling thread. `progress` is told of pages.
template <typename Examine, typename Take>
void forEachPage(const Job& job, Examine examine, Take take, const Progress& progress = {}, int threads = 0) {
    const auto produce = [&](std::size_t index) {
        const int number = static_cast<int>(index) + 1;
        return job.waitForPage(number) ? std::optional(examine(*inspectPage(job, number))) : std::nullopt;
    };
    std::uint64_t done = 0;
    produceInParallel(threads, produce, [&](auto&& result) {
        take(std::forward<decltype(result)>(result));
        reportProgress(progress, ++done, job.pageCount());
    });
}

} // namespace pcl
