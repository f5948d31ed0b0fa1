#pragma once

#include "engine/export/picture.h"

namespace pcl {

/// The picture's rows, each after its PNG filter byte, as a zlib stream. PNG and PDF both hold this as it is.
Buffer deflatedRows(const Picture& picture);

} // namespace pcl
