#pragma once

#include "engine/page/print_language.h"

namespace pcl::xl {

/// Comments and printed text, also in a user stream that no page runs.
std::vector<PrivatePart> privatePartsOf(const Step& step, Bytes job);

} // namespace pcl::xl
