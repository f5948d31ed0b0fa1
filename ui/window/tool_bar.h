#pragma once

#include "ui/widgets/icons.h"
#include "ui/window/workspace.h"

#include <QMenuBar>
#include <QSpinBox>
#include <QToolBar>
#include <QToolButton>

namespace pcl::ui {

/// The most used actions of the menus, with the page number, the zoom and the device.
class ToolBar : public QToolBar {
    Q_OBJECT

public:
    ToolBar(Workbench& bench, const Workspace& workspace, const QMenuBar& menus);

    void editPageNumber();

private:
    QAction* addButton(const char* action, Symbol symbol);
    QAction* addMenuButton(QToolButton* button, const char* menu);
    void addPageNumber(QWidget& focusAfter);
    void addZoom(PageView& page);
    void showJob();

    Workbench& bench_;
    const QMenuBar& menus_;
    QSpinBox* pageNumber_ = new QSpinBox;
    QToolButton* stream_ = new QToolButton;
    QToolButton* device_ = new QToolButton;
    QAction* streamEntry_ = nullptr;
};

} // namespace pcl::ui
