#pragma once

#include "ui/core/worker.h"

#include <QProgressBar>

namespace pcl::ui {

/// Shows how far a worker has come.
class WorkProgress : public QProgressBar {
public:
    void showShareOf(const Worker& worker) {
        constexpr int steps = 1000;
        setRange(0, worker.share() < 0 ? 0 : steps);
        setValue(qRound(worker.share() * steps));
    }
};

} // namespace pcl::ui
