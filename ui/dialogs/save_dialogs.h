#pragma once

#include "ui/core/session.h"
#include "ui/dialogs/write_dialog.h"

namespace pcl::ui {

// Each of these needs a job to be open, and `savePagesDialog` a page.

/// The job's bytes, with their edits and without their container.
WriteDialog* saveJobDialog(Session& session, QWidget* parent);
/// Some pages as a job that stands alone.
WriteDialog* savePagesDialog(const Session& session, QWidget* parent);
/// The rows that pass the filter, as CSV.
WriteDialog* exportRowsDialog(const Session& session, QWidget* parent);

} // namespace pcl::ui
