#pragma once

#include <QAbstractItemModel>

#include <vector>

namespace pcl::ui {

struct Column {
    QString title;
    int width = 0; ///< In digits; 0 takes the room that is left.
    bool numeric = false;
    int leastWidth = 22; ///< Of one that takes what is left. With less room than that, the list scrolls sideways.
};
using Columns = std::vector<Column>;

/// The base of the window's models: it answers for their columns.
class ColumnModel : public QAbstractItemModel {
public:
    ColumnModel(Columns columns, QObject* parent) : QAbstractItemModel(parent), columns_(std::move(columns)) {}

    const Columns& columns() const { return columns_; }
    int columnCount(const QModelIndex& /*parent*/ = {}) const override { return static_cast<int>(columns_.size()); }
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

protected:
    QVariant alignmentOf(int column) const;

private:
    Columns columns_;
};

} // namespace pcl::ui
