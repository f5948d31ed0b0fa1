#pragma once

#include "engine/base/field.h"
#include "ui/widgets/list_model.h"

#include <QTreeView>

namespace pcl::ui {

/// Gives a header the widths that its model's columns ask for.
void layOutColumns(QHeaderView& header, const Columns& columns);

/// A tree in the window's style. It says why it is empty, and Ctrl+C copies its current line.
class TreeView : public QTreeView {
    Q_OBJECT

public:
    TreeView(ColumnModel* model, const QString& name, QWidget* parent = nullptr);

    void setPlaceholder(const QString& text);
    /// Makes a line current without `chosen` being emitted.
    void showLine(const QModelIndex& index);

Q_SIGNALS:
    /// The user has moved to a line, or clicked or pressed Enter on the current one. The right button, and the arrow
    /// keys with Ctrl, only select.
    void chosen(const QModelIndex& index);

protected:
    void keyPressEvent(QKeyEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    QString placeholder_;
};

/// A view with a list model of its own.
class ListView : public TreeView {
    Q_OBJECT

public:
    ListView(Columns columns, const QString& name, QWidget* parent = nullptr);

    ListModel& lines() { return *static_cast<ListModel*>(model()); }
    using Emphasis = std::function<bool(ListPlace)>;
    /// Groups of names and values, in two columns.
    void showFields(Fields groups, const Emphasis& emphasis = {});
    /// Whether new lines come with their children shown. They do by default.
    void setOpensGroups(bool opens) { opensGroups_ = opens; }

private:
    bool opensGroups_ = true;
};

} // namespace pcl::ui
