#include "ui/raster/row_model.h"

#include "engine/analyse/statistics/rows.h"
#include "ui/core/words.h"

namespace pcl::ui {
namespace {

double sortKey(const Page& page, const RowRecord& row, int column) {
    switch (column) {
    case RowModel::RowColumn: return factsOf(page, row).row;
    case RowModel::ComponentColumn: return static_cast<double>(page.componentOf(row).colorant);
    case RowModel::PlaneColumn: return page.planeOf(row);
    case RowModel::MethodColumn: return factsOf(page, row).method;
    case RowModel::EncodedColumn: return row.encoded;
    case RowModel::DecodedColumn: return row.decoded;
    case RowModel::RatioColumn:
        return compressionRatio(row.encoded, row.decoded).value_or(std::numeric_limits<double>::max());
    default: return page.indexOf(row);
    }
}

QString cellText(const RowFacts& facts, int column) {
    switch (column) {
    case RowModel::RowColumn: return QString::number(facts.row);
    case RowModel::ComponentColumn:
        return toQt(facts.component) + (facts.status.empty() ? QString() : " (" + toQt(facts.status) + ')');
    case RowModel::PlaneColumn: return QString::number(facts.plane);
    case RowModel::MethodColumn: return QString::number(facts.method);
    case RowModel::EncodedColumn: return countText(facts.encoded);
    case RowModel::DecodedColumn: return countText(facts.decoded);
    case RowModel::RatioColumn: return ratioText(compressionRatio(facts.encoded, facts.decoded));
    default: return offsetText(facts.offset);
    }
}

} // namespace

RowModel::RowModel(QObject* parent)
    : ColumnModel({{tr("Offset"), 9, true},
                   {tr("Row"), 5, true},
                   {.title = tr("Component"), .leastWidth = 10},
                   {tr("Plane"), 6, true},
                   {tr("Method"), 8, true},
                   {tr("Encoded"), 9, true},
                   {tr("Decoded"), 9, true},
                   {tr("Ratio"), 8, true}},
                  parent) {}

RowOrder RowModel::order(const PagePtr& page, const Filter& filter, int column, Qt::SortOrder direction) {
    if (!page)
        return {};
    std::vector<std::pair<double, RowIndex>> keyed;
    for (const RowRecord& row : page->rows) {
        if (isListed(row) && filter.matches(*page, row))
            keyed.emplace_back(sortKey(*page, row, column) * (direction == Qt::AscendingOrder ? 1 : -1),
                               page->indexOf(row));
    }
    std::ranges::sort(keyed);
    RowOrder order{page, {}, std::vector(page->rows.size(), -1)};
    for (const auto& [key, row] : keyed) {
        order.lines[row] = static_cast<int>(order.rows.size());
        order.rows.push_back(row);
    }
    return order;
}

void RowModel::setOrder(RowOrder order) {
    beginResetModel();
    order_ = std::move(order);
    endResetModel();
}

QModelIndex RowModel::index(int row, int column, const QModelIndex& parent) const {
    return hasIndex(row, column, parent) ? createIndex(row, column) : QModelIndex();
}

int RowModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(order_.rows.size());
}

QVariant RowModel::data(const QModelIndex& index, int role) const {
    if (!index.isValid())
        return {};
    const auto facts = [&] { return factsOf(*order_.page, order_.page->rows[order_.rows[index.row()]]); };
    if (role == Qt::DisplayRole)
        return cellText(facts(), index.column());
    if (role == Qt::TextAlignmentRole)
        return alignmentOf(index.column());
    if (role == Qt::ToolTipRole && index.column() == MethodColumn)
        return plainTip(toQt(methodName(facts().method)));
    if (role == barRole && index.column() == RatioColumn)
        return QVariant::fromValue(ratioBar(compressionRatio(facts().encoded, facts().decoded), facts().method));
    return {};
}

} // namespace pcl::ui
