#pragma once

#include "engine/languages/pcl5/syntax/steps.h"

#include <fmt/core.h>

/// The checks of a finished page. Each adds the problems that it finds to the page.
namespace pcl::pcl5::checks {

/// Bytes that do not form the commands that the driver meant.
void framing(Page& page);
/// Rows that decode, but print something else than was meant.
void raster(Page& page);
/// The job's PJL header, against its PCL.
void ticketAgreement(Page& page);
/// Commands whose data is not followed by another command.
Misfits misfitsIn(Bytes job);

/// Whether the job starts with what is left of commands once each Esc is gone.
std::optional<Problem> strippedEscapes(Bytes sample);

template <typename... Values>
void report(Page& page, ProblemId id, const Command& cause, fmt::format_string<const Values&...> message,
            const Values&... values) {
    page.addProblem(id, cause.offset, cause.length,
                    [&] { return fmt::vformat(message, fmt::make_format_args(values...)); });
}

} // namespace pcl::pcl5::checks
