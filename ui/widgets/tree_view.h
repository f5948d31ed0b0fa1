#pragma once

#include "ui/widgets/column_model.h"

#include <QTreeView>

namespace pcl::ui {

/// A tree in the window's style. It says why it is empty, and Ctrl+C copies its current line.
class TreeView : public QTreeView {
    Q_OBJECT

public:
    TreeView(ColumnModel* model, const QString& name, QWidget* parent = nullptr);

    void setPlaceholder(const QString& text);
    /// Makes a line current without `chosen` being emitted.
    void showLine(const QModelIndex& index);
    /// Scrolls just enough to show a line with a few others around it.
    void scrollToWithContext(const QModelIndex& index);

Q_SIGNALS:
    /// The user has moved to a line, or clicked or pressed Enter on the current one. The right button, and the arrow
    /// keys with Ctrl, only select.
    void chosen(const QModelIndex& index);

protected:
    void initViewItemOption(QStyleOptionViewItem* option) const override;
    void keyPressEvent(QKeyEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    QString placeholder_;
};

} // namespace pcl::ui
