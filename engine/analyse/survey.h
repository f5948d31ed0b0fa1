#pragma once

#include "engine/analyse/rows.h"
#include "engine/interpret/job.h"

#include <set>

namespace pcl {

/// Something that the job asks of the printer, in plain words.
struct Setting {
    std::string name; ///< "Paper", "Duplex", "Resolution".
    std::string value;
    std::string origin; ///< "PJL", "PCL", "CRD" or "default".
};

/// The settings under which a page is printed.
std::vector<Setting> settingsOf(const Page& page);

/// What is known of a whole job once each page has been inspected.
struct Survey {
    std::vector<Setting> settings; ///< Of the first page.
    std::string madeFor;           ///< The kind of device that the job seems made for.
    int pages = 0;
    int sheets = 0;
    std::uint64_t commands = 0;
    std::uint64_t transfers = 0;
    std::uint64_t transferBytes = 0;
    std::set<int> crdFormats;
    std::set<int> methods;
    std::map<std::string_view, std::uint64_t> bytesByKind; ///< "Raster data", "Text", "Fonts" and so on.
    RowTotals rows;
    std::vector<std::string> pageCaptions;
    std::vector<Problem> problems; ///< In the order of their offsets. Past 2000, more of a kind are only counted.
};

/// Inspects the pages in parallel as the index finds them. `progress` is told of bytes.
Survey surveyJob(const Job& job, const Progress& progress = {}, int threads = 0);

} // namespace pcl
