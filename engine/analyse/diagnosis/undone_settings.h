#pragma once

#include "engine/job/job.h"

namespace pcl {

/// Reports each setting that a reset, or the side effect of another command, takes back before it has had any effect.
void checkUndoneSettings(const Job& job, Page& page);

} // namespace pcl
