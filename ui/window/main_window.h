#pragma once

#include "ui/widgets/banner.h"
#include "ui/window/activity_bar.h"
#include "ui/window/file_commands.h"
#include "ui/window/workspace.h"

#include <QMainWindow>

namespace pcl::ui {

class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    MainWindow();
    ~MainWindow() override;

    Workbench& bench() { return bench_; }
    FileCommands& files() { return files_; }
    Workspace& workspace() { return *workspace_; }
    Banner& banner() { return *banner_; }
    ActivityBar& activity() { return *activity_; }

    /// Says something in passing.
    void note(const QString& message);
    /// Handles events until all is loaded, checked and drawn.
    void waitUntilIdle();

protected:
    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    void buildStatusBar();
    void showJob(bool sameWork);
    void showTitle();
    void announceProblems();

    Workbench bench_{this};
    FileCommands files_{bench_, this};
    Banner* banner_ = new Banner;
    QStackedWidget* pages_ = new QStackedWidget;
    Workspace* workspace_ = new Workspace(bench_);
    ActivityBar* activity_ = nullptr;
    bool leaving_ = false;
};

} // namespace pcl::ui
