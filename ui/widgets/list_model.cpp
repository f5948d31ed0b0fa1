#include "ui/widgets/list_model.h"

#include "ui/core/words.h"

#include <QFont>

namespace pcl::ui {

void ListModel::setLines(std::vector<int> childCounts, LineMaker maker) {
    const bool reshaped = childCounts != childCounts_;
    if (reshaped)
        beginResetModel();
    childCounts_ = std::move(childCounts);
    maker_ = std::move(maker);
    madePlace_.reset();
    if (reshaped) {
        endResetModel();
        return;
    }
    const auto announce = [this](const QModelIndex& parent) {
        if (const int rows = rowCount(parent); rows > 0)
            Q_EMIT dataChanged(index(0, 0, parent), index(rows - 1, columnCount() - 1, parent));
    };
    announce({});
    for (int row = 0; row < rowCount(); ++row)
        announce(index(row, 0));
}

void ListModel::setLines(std::vector<ListLine> lines) {
    const std::size_t count = lines.size();
    setLines(count, [lines = std::move(lines)](ListPlace place) { return lines[place.row]; });
}

// A child's internal id is its parent's row plus one.
ListPlace ListModel::placeOf(const QModelIndex& index) {
    const int parentRow = static_cast<int>(index.internalId()) - 1;
    return parentRow < 0 ? ListPlace{index.row()} : ListPlace{parentRow, index.row()};
}

QModelIndex ListModel::indexOf(ListPlace place) const {
    return place.isChild() ? index(place.child, 0, index(place.row, 0)) : index(place.row, 0);
}

QModelIndex ListModel::index(int row, int column, const QModelIndex& parent) const {
    return hasIndex(row, column, parent) ? createIndex(row, column, parent.row() + 1) : QModelIndex();
}

QModelIndex ListModel::parent(const QModelIndex& child) const {
    return child.isValid() && placeOf(child).isChild() ? createIndex(placeOf(child).row, 0) : QModelIndex();
}

int ListModel::rowCount(const QModelIndex& parent) const {
    if (!parent.isValid())
        return static_cast<int>(childCounts_.size());
    return parent.column() > 0 || placeOf(parent).isChild() ? 0 : childCounts_[parent.row()];
}

const ListLine& ListModel::lineAt(const QModelIndex& index) const {
    const ListPlace place = placeOf(index);
    if (madePlace_ != std::pair(place.row, place.child)) {
        made_ = maker_(place);
        madePlace_ = {place.row, place.child};
    }
    return made_;
}

QVariant ListModel::data(const QModelIndex& index, int role) const {
    if (!index.isValid())
        return {};
    const ListLine& line = lineAt(index);
    const bool first = index.column() == 0;
    switch (role) {
    case Qt::DisplayRole: return line.cells.value(index.column());
    case Qt::ToolTipRole: return plainTip(line.cells.value(index.column()));
    case Qt::TextAlignmentRole: return alignmentOf(index.column());
    case Qt::DecorationRole: return first && !line.icon.isNull() ? line.icon : QVariant();
    case Qt::BackgroundRole: return line.tint.isValid() ? line.tint : QVariant();
    case Qt::CheckStateRole: return first && line.checked ? (*line.checked ? Qt::Checked : Qt::Unchecked) : QVariant();
    case barRole: return index.column() == columnCount() - 1 ? QVariant::fromValue(line.bar) : QVariant();
    case Qt::FontRole: {
        QFont bold;
        bold.setBold(true);
        return line.strong ? bold : QVariant();
    }
    default: return {};
    }
}

Qt::ItemFlags ListModel::flags(const QModelIndex& index) const {
    return ColumnModel::flags(index).setFlag(Qt::ItemIsUserCheckable, index.column() == 0 && lineAt(index).checked);
}

bool ListModel::setData(const QModelIndex& index, const QVariant& value, int role) {
    if (role != Qt::CheckStateRole || !flags(index).testFlag(Qt::ItemIsUserCheckable))
        return false;
    Q_EMIT checked(placeOf(index), value.toInt() == Qt::Checked);
    return true;
}

} // namespace pcl::ui
