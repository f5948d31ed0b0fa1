#pragma once

#include "app/cli/arguments.h"

namespace pcl::cli {

// Each throws Failure when it cannot do its work.

// summaries.cpp
ExitCode info(const Arguments& arguments);
ExitCode check(const Arguments& arguments);
ExitCode whatIf(const Arguments& arguments);

// listings.cpp
ExitCode dump(const Arguments& arguments);
ExitCode rows(const Arguments& arguments);
ExitCode search(const Arguments& arguments);
ExitCode list(const Arguments& arguments);

// reading.cpp
ExitCode text(const Arguments& arguments);
ExitCode searchWords(const Arguments& arguments);

// probes.cpp
ExitCode blame(const Arguments& arguments);
ExitCode state(const Arguments& arguments);
ExitCode planes(const Arguments& arguments);

// diff.cpp
ExitCode diff(const Arguments& arguments);

// handing_on.cpp
ExitCode reduce(const Arguments& arguments);
ExitCode scrub(const Arguments& arguments);

// remedies.cpp
ExitCode why(const Arguments& arguments);
ExitCode fix(const Arguments& arguments);

// writers.cpp
ExitCode render(const Arguments& arguments);
ExitCode edit(const Arguments& arguments);
ExitCode sample(const Arguments& arguments);
ExitCode listen(const Arguments& arguments);

} // namespace pcl::cli
