#pragma once

#include "engine/analyse/statistics/rows.h"
#include "engine/job/job.h"

#include <set>

namespace pcl {

/// What is known of a whole job once each page has been inspected.
struct Survey : Tally {
    std::vector<Setting> settings; ///< Of the first page.
    std::string madeFor;           ///< The kind of device that the job seems made for.
    int pages = 0;
    int sheets = 0;
    std::uint64_t commands = 0;
    std::set<int> methods;
    RowTotals rows;
    std::vector<std::string> pageCaptions;
    std::vector<Problem> problems; ///< In the order of their offsets. Past 2000, more of a kind are only counted.
};

/// Inspects the pages in parallel as the index finds them. `progress` is told of bytes.
Survey surveyJob(const Job& job, const Progress& progress = {}, int threads = 0);

} // namespace pcl
