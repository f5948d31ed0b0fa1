#pragma once

#include "engine/page/raster/raster_format.h"

namespace pcl::pcl5 {

struct DecodedCrd {
    RasterFormat format; ///< Of use only without a rejection.
    Fields fields;       ///< What was sent, then what follows from it.
    std::optional<Rejection> rejection;
};

/// Reads the data of Configure Raster Data, formats 1 to 6, which starts at `offset` in the job.
DecodedCrd decodeCrd(Bytes data, Offset offset);

} // namespace pcl::pcl5
