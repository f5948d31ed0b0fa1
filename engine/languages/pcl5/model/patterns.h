#pragma once

#include "engine/base/field.h"
#include "engine/page/paint/pattern.h"

#include <optional>

namespace pcl::pcl5 {

/// One of the eight shades, for 0 to 100 per cent. 0 has no ink.
PatternPtr shadePattern(int percent);

/// One of the six hatches, or null for another number.
PatternPtr hatchPattern(int number);

struct DecodedPattern {
    Pattern pattern;
    Fields fields;
    std::optional<Rejection> rejection;
};

/// Reads the data of Download Pattern, which starts at `offset` in the job.
DecodedPattern decodePattern(Bytes data, Offset offset);

} // namespace pcl::pcl5
