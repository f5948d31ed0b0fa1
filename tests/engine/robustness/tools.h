#pragma once

#include "engine/base/bytes.h"

namespace pcl::test {

/// Edits a job, takes a page out of it, compares it with what came of that, and tries its last line as a filter.
void useTools(Bytes job);

/// Compresses the bytes as the rows of a PNG are, and makes a small page of each kind of PDF from them as a job.
void makeExports(Bytes job);

} // namespace pcl::test
