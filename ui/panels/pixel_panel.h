#pragma once

#include "ui/core/workbench.h"
#include "ui/widgets/list_view.h"
#include "ui/widgets/panel.h"

#include <QSpinBox>

namespace pcl::ui {

/// Each command that touched the picked pixel, and what it made of it.
class PixelPanel : public Panel {
    Q_OBJECT

public:
    explicit PixelPanel(Workbench& bench);

protected:
    void refresh() override;

private:
    void showMoment();

    PixelPicker& picker_;
    QSpinBox* x_ = new QSpinBox;
    QSpinBox* y_ = new QSpinBox;
    ListView* list_;
};

} // namespace pcl::ui
