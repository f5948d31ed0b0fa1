#pragma once

#include "engine/base/bytes.h"
#include "tests/engine/robustness/seeds.h"

namespace pcl::test {

/// The first byte chooses Brother's blocks or bands, Delta Plus, JetReady's mode 12 or JPEG. The second is a width.
void readVendorRows(Bytes input);
Seeds vendorSeeds();

} // namespace pcl::test
