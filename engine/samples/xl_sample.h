#pragma once

#include "engine/base/bytes.h"

namespace pcl {

Buffer makeXlSample();

} // namespace pcl
