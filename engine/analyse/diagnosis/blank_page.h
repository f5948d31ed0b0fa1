#pragma once

#include "engine/page/page.h"

namespace pcl {

/// Reports a page that has no ink, and why. It reads the page's other problems, so it comes last.
void checkBlankPage(Page& page);

} // namespace pcl
