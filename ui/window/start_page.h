#pragma once

#include <QBoxLayout>
#include <QWidget>

namespace pcl::ui {

class FileCommands;

/// What the window shows while no job is open: a way to open one, the samples and the recent files.
class StartPage : public QWidget {
    Q_OBJECT

public:
    explicit StartPage(FileCommands& files);

protected:
    void showEvent(QShowEvent* event) override;

private:
    FileCommands& files_;
    QWidget* recent_ = new QWidget;
};

} // namespace pcl::ui
