#pragma once

#include <QMainWindow>
#include <QTextBrowser>

namespace pcl::ui {

/// Shows the Markdown pages of the manual, which are built into the program.
class ManualWindow : public QMainWindow {
    Q_OBJECT

public:
    explicit ManualWindow(QWidget* parent);

    /// Such as "window.md".
    void showPage(const QString& name);

private:
    QTextBrowser* browser_;
};

} // namespace pcl::ui
