#pragma once

#include "engine/page/print_language.h"

namespace pcl::xl {

/// The attributes as `Name=numbers`, with semicolons between them. Text stands in quotes.
std::optional<std::string> editableAttributes(const Step& step, Bytes job);

/// Writes the operator again with those attributes. Throws Failure when they cannot be read, or do not fit.
Edit changeAttributes(const Step& step, Bytes job, std::string_view text);

/// Inside a user stream, white space takes the operator's place, so that the stream keeps its length.
Edit switchOffOperator(const Step& step);

/// Equal for operators that differ only in the order of their attributes, or in how their numbers are written.
std::size_t operatorKey(const Step& step, Bytes job);

} // namespace pcl::xl
