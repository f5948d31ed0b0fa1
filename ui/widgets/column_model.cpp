#include "ui/widgets/column_model.h"

namespace pcl::ui {

QVariant ColumnModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (orientation != Qt::Horizontal || section < 0 || section >= columnCount())
        return {};
    if (role == Qt::TextAlignmentRole)
        return alignmentOf(section);
    // Some styles leave no room between a title and the edge of its section.
    return role == Qt::DisplayRole ? QVariant(' ' + columns_[section].title + ' ') : QVariant();
}

QVariant ColumnModel::alignmentOf(int column) const {
    return ((columns_[column].numeric ? Qt::AlignRight : Qt::AlignLeft) | Qt::AlignVCenter).toInt();
}

} // namespace pcl::ui
