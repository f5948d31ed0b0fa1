#pragma once

#include "engine/base/bytes.h"

#include <optional>

namespace pcl::pclm {

/// The job with a new catalogue, list of pages, cross-reference table and trailer for each of its PCLm documents, to
/// fit the objects that are there. Nothing when it has no such document.
std::optional<Buffer> reindexed(Bytes job);

} // namespace pcl::pclm
