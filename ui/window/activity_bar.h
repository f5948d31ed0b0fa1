#pragma once

#include "ui/core/worker.h"
#include "ui/widgets/work_progress.h"

#include <QLabel>

namespace pcl::ui {

/// Shows the long work that is going on, with its progress and a button to stop it.
class ActivityBar : public QWidget {
    Q_OBJECT

public:
    /// Watches the workers that are under `root` now.
    explicit ActivityBar(const QObject& root);

    bool isActive() const { return shown_ != nullptr; }
    void stop();

Q_SIGNALS:
    void activeChanged();

private:
    void refresh();

    QList<Worker*> workers_;
    Worker* shown_ = nullptr;
    QLabel* title_;
    WorkProgress* progress_ = new WorkProgress;
};

} // namespace pcl::ui
