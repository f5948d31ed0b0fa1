#pragma once

#include "ui/core/session.h"
#include "ui/core/view_options.h"

namespace pcl::ui {

/// The resolution at which the window shows a page: its own, unless the picture would be past the limit.
double viewResolution(const Page& page);

/// The picture of the session's page at its current moment. There must be a page.
RenderOptions renderOptionsOf(const Session& session, const ViewOptions& view);

} // namespace pcl::ui
