#pragma once

#include "engine/codec/row_encoder.h"
#include "engine/job/job.h"

namespace pcl {

/// Sizes in bytes, in the order of `encodableMethods`.
using MethodSizes = std::array<std::uint64_t, encodableMethods.size()>;

/// The row's data in each method, as a delta of the row before in its plane.
MethodSizes sizesOf(const Page& page, RowIndex row);

/// Sizes with the transfer commands counted, each as a sequence of its own.
struct WhatIf {
    std::uint64_t actual = 0;
    MethodSizes byMethod{};
    std::uint64_t bestMix = 0; ///< With the cost of each change of method.

    WhatIf& operator+=(const WhatIf& other);
};

WhatIf whatIf(const Page& page);
WhatIf whatIf(const Job& job, const Progress& progress = {});

} // namespace pcl
