#pragma once

#include "engine/base/failure.h"
#include "engine/input/unwrapped.h"

namespace pcl {

bool isGzip(Bytes bytes);

/// Decompresses each member of a gzip file, as far as it is sound and up to `limit` bytes.
Unwrapped gunzip(Bytes file, std::size_t limit, const Progress& progress = {});

/// The same for deflate data with no header, which IPP allows.
Unwrapped inflateBare(Bytes data, std::size_t limit, const Progress& progress = {});

} // namespace pcl
