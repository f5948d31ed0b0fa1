#pragma once

#include "engine/analyse/filter.h"
#include "engine/analyse/rows.h"
#include "engine/interpret/job.h"

namespace pcl {

/// Lines of CSV, with their endings.
std::string rowCsvHeader();
std::string rowCsvLine(const RowFacts& facts);

/// Writes the rows of the job that pass the filter. `progress` is told of pages.
void exportRowsCsv(const Job& job, const Filter& filter, const std::filesystem::path& path,
                   const Progress& progress = {});

} // namespace pcl
