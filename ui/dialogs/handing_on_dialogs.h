#pragma once

#include "ui/core/session.h"
#include "ui/dialogs/write_dialog.h"

namespace pcl::ui {

// Each of these needs a job to be open.

/// The smallest job that keeps one of its problems, or that a command accepts.
WriteDialog* reduceDialog(Session& session, QWidget* parent);
/// A copy without names. Once it is written, a window lists what was taken.
WriteDialog* scrubDialog(const Session& session, QWidget* parent);

} // namespace pcl::ui
