#include "engine/export/row_export.h"

#include "engine/analyse/diagnosis/each_page.h"
#include "engine/export/job_file.h"
#include "engine/platform/output_file.h"

namespace pcl {

std::string rowCsvHeader() {
    return "offset,page,y,component,plane,method,encoded,decoded,row,status\n";
}

// No cell holds text of the job, so none needs quotes or can be taken for a formula.
std::string rowCsvLine(const RowFacts& facts) {
    return fmt::format("{},{},{},{},{},{},{},{},{},{}\n", facts.offset, facts.page, facts.y, facts.component,
                       facts.plane, facts.method, facts.encoded, facts.decoded, facts.row, facts.status);
}

void exportRowsCsv(const Job& job, const Filter& filter, const std::filesystem::path& path, const Progress& progress) {
    requireOtherThanJob(path, *job.source());
    OutputFile file(path);
    file.write(asBytes(rowCsvHeader()));
    const auto linesOf = [&](const Page& page) {
        std::string lines;
        for (const RowRecord& row : page.rows)
            if (isListed(row) && filter.matches(page, row))
                lines += rowCsvLine(factsOf(page, row));
        return lines;
    };
    forEachPage(job, linesOf, [&](const std::string& lines) { file.write(asBytes(lines)); }, progress);
    file.commit();
}

} // namespace pcl
