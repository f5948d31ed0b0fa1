#pragma once

#include "engine/base/failure.h"
#include "engine/base/field.h"

namespace pcl::cli {

/// Writes to standard output. Throws Failure when that fails.
void print(std::string_view text);
/// If the file that is to be written is standard output, `print` goes to standard error from now on.
void keepClearOf(const std::string& output);
void flushOutput();

/// Writes a line to standard error, after the program's name.
void tell(std::string_view message);

/// Fields as lines of "name: value", with their children further in.
std::string indented(const Fields& fields, std::size_t indent);

/// Shows how far long work is, if standard error is a terminal, and stops it at Ctrl+C.
Progress terminalProgress(std::string activity);

} // namespace pcl::cli
