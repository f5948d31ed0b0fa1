#pragma once

#include "engine/job/job.h"
#include "engine/render/renderer.h"

namespace pcl {

struct ExportRequest {
    /// The extension picks the format: png, ppm, pbm, pnm, tif, tiff or pdf. `%d` or `%03d` stands for the page's
    /// number; without it, TIFF and PDF hold all pages, and the others get "-N" before the extension if there are
    /// several.
    std::string pattern;
    std::vector<int> pages; ///< In rising order. Empty for all.
    std::optional<int> dpi; ///< By default, each page's own.
    bool upright = true;
    /// The page to stop in, and when. Later pages are not written.
    std::optional<std::pair<int, Moment>> until;
    PlaneSet hidden;
    bool vector = false; ///< A PDF holds glyphs, paths and images, rather than a picture of each page.
    /// Told of the problems of each page, on the calling thread.
    std::function<void(const Problem&)> report;
};

/// Writes pages of a job, which another thread may still be indexing, and returns the files. `progress` is told of
/// pages, on the calling thread. Throws Failure or Cancelled, and then leaves no half-written file. It never overwrites
/// the job.
std::vector<std::filesystem::path> exportPages(const Job& job, const ExportRequest& request,
                                               const Progress& progress = {});

} // namespace pcl
