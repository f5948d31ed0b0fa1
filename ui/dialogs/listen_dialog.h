#pragma once

#include "ui/core/receiver.h"

class QWidget;

namespace pcl::ui {

/// Asks where to listen and where to save, and starts the receiver.
void askToListen(Receiver& receiver, QWidget* parent);

} // namespace pcl::ui
