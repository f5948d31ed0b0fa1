#pragma once

#include "engine/page/paint/palette.h"

namespace pcl::pcl5 {

/// The palette of Simple Color 1, 3, -3 or -4.
Palette simplePalette(int mode);

/// The palette that Configure Image Data starts with.
Palette defaultPalette(const ImageConfiguration& configuration);

struct DecodedCid {
    ImageConfiguration configuration;
    Fields fields;
    std::optional<Rejection> rejection;
};

/// Reads the data of Configure Image Data, which starts at `offset` in the job.
DecodedCid decodeCid(Bytes data, Offset offset);

} // namespace pcl::pcl5
