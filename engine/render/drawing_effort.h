#pragma once

#include "engine/page/page.h"

namespace pcl {

/// Estimates how long the finished page takes to draw, and leaves out, with a problem, the marks that would take it
/// past the limit. The estimate comes from the marks alone, so a page is the same on every computer.
void limitDrawingEffort(Page& page);

} // namespace pcl
