#pragma once

#include "engine/base/bytes.h"

namespace pcl {

/// A small job that pclscope makes itself, to try it with.
struct Sample {
    std::string_view name; ///< Fit for a file name.
    std::string_view title;
    std::string_view description;
    Buffer (*make)();
};

/// The first is a colour job with Configure Raster Data.
std::span<const Sample> samples();

} // namespace pcl
