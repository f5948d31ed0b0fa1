#pragma once

#include "ui/widgets/banner.h"
#include "ui/window/file_commands.h"
#include "ui/window/workspace.h"

#include <QMainWindow>

namespace pcl::ui {

/// The start page or the workspace, between the menus and the status bar, with a banner for what needs attention.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    MainWindow();
    ~MainWindow() override;

    Workbench& bench() { return bench_; }
    FileCommands& files() { return files_; }
    Workspace& workspace() { return *workspace_; }
    Banner& banner() { return *banner_; }

    /// Handles events until all is loaded, checked and drawn.
    void waitUntilIdle();

protected:
    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    void showJob(bool sameWork);
    void showTitle();
    void announceProblems();

    Workbench bench_{this};
    FileCommands files_{bench_, this};
    Banner* banner_ = new Banner;
    QStackedWidget* pages_ = new QStackedWidget;
    Workspace* workspace_ = new Workspace(bench_);
    bool leaving_ = false;
};

} // namespace pcl::ui
