#pragma once

#include "engine/interpret/page.h"

#include <fmt/core.h>

/// The passes of `inspectPage`. Each adds the problems that it finds to the page.
namespace pcl::checks {

/// Bytes that do not form the commands that the driver meant.
void framing(Page& page);
/// Rows that decode, but print something else than was meant.
void raster(Page& page);
/// The job's PJL header, against ASCII and against its PCL.
void pjl(Page& page);
/// It reads the problems of the other passes, so it comes last.
void blankPage(Page& page);

template <typename... Values>
void report(Page& page, ProblemId id, const Command& cause, fmt::format_string<const Values&...> message,
            const Values&... values) {
    page.addProblem(id, cause.offset, cause.length,
                    [&] { return fmt::vformat(message, fmt::make_format_args(values...)); });
}

} // namespace pcl::checks
