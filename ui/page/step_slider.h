#pragma once

#include "ui/core/workbench.h"

#include <QAbstractSlider>

namespace pcl::ui {

/// Runs through the making of the page. Problems and breakpoints are marked on it.
class StepSlider : public QAbstractSlider {
    Q_OBJECT

public:
    explicit StepSlider(Workbench& bench);

    QSize sizeHint() const override;

protected:
    void paintEvent(QPaintEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;

private:
    void findMarks();
    void showMoment();
    double xOf(int position) const;

    Workbench& bench_;
    std::vector<std::pair<int, Severity>> problems_;
    std::vector<int> breakpoints_;
};

} // namespace pcl::ui
