#pragma once

#include "app/cli/arguments.h"

namespace pcl::cli {

/// Runs the subcommand that the command line names, or prints help. Throws Failure on wrong usage.
ExitCode parseAndRun(int argc, char** argv);

} // namespace pcl::cli
