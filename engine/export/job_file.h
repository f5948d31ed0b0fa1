#pragma once

#include "engine/input/source.h"

namespace pcl {

/// Throws Failure when `path` leads to the file that `origin` was read from.
void requireOtherThanJob(const std::filesystem::path& path, const Source& origin);

/// Writes a job's bytes to a new file, but never over the file that `origin` was read from.
void saveJob(Bytes bytes, const std::filesystem::path& path, const Source& origin);

} // namespace pcl
