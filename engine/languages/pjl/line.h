#pragma once

#include "engine/base/field.h"

namespace pcl {

/// A line such as `@PJL SET PAPER = A4`.
struct PjlLine {
    std::string verb; ///< In upper case. Empty for a bare `@PJL`.
    Fields options;   ///< Names are in upper case. Values have no quotes. Both are printable.

    /// The option's value in upper case, or empty.
    std::string value(std::string_view name) const;
};

bool startsPjlLine(Bytes rest);

/// The length of the line that `rest` starts with, with its ending.
std::size_t pjlLineLength(Bytes rest);

/// `offset` is where the line starts in the job.
PjlLine parsePjl(Bytes line, Offset offset);

} // namespace pcl
