#pragma once

#include "engine/analyse/navigation/filter.h"
#include "engine/analyse/statistics/rows.h"
#include "engine/job/job.h"

namespace pcl {

/// Lines of CSV, with their endings.
std::string rowCsvHeader();
std::string rowCsvLine(const RowFacts& facts);

/// Writes the rows of the job that pass the filter. `progress` is told of pages.
void exportRowsCsv(const Job& job, const Filter& filter, const std::filesystem::path& path,
                   const Progress& progress = {});

} // namespace pcl
