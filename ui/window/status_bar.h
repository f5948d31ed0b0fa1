#pragma once

#include "ui/core/receiver.h"
#include "ui/page/page_view.h"

#include <QStatusBar>

namespace pcl::ui {

/// What lies under the pointer, notes in passing, long work, the port that is listened on, and the current command.
class StatusBar : public QStatusBar {
    Q_OBJECT

public:
    StatusBar(const Session& session, const PageView& page, const Receiver& receiver, QWidget* activity);
};

} // namespace pcl::ui
