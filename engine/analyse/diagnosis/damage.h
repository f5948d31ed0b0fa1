#pragma once

#include "engine/input/source.h"

namespace pcl {

/// Damage that the whole job took on its way: converted line endings, UTF-8, UTF-16, or lost Esc bytes.
std::optional<Problem> findDamage(const Source& source);

/// The job as it was before that damage, or null when there is none or it cannot be undone.
SourcePtr repaired(const Source& source);

} // namespace pcl
