#pragma once

#include "ui/core/session.h"
#include "ui/widgets/bar_delegate.h"
#include "ui/widgets/column_model.h"

namespace pcl::ui {

/// Some rows of a page, in some order.
struct RowOrder {
    PagePtr page;
    std::vector<RowIndex> rows;
    std::vector<int> lines; ///< For each row of the page, its place in `rows`, or -1.
};

/// One line for each plane of each row.
class RowModel : public ColumnModel {
    Q_OBJECT

public:
    enum ColumnName : std::uint8_t {
        OffsetColumn,
        RowColumn,
        ComponentColumn,
        PlaneColumn,
        MethodColumn,
        EncodedColumn,
        DecodedColumn,
        RatioColumn
    };

    explicit RowModel(QObject* parent);

    /// This takes a while, and may be called on any thread.
    static RowOrder order(const PagePtr& page, const Filter& filter, int column, Qt::SortOrder direction);
    void setOrder(RowOrder order);
    const RowOrder& order() const { return order_; }

    QModelIndex index(int row, int column, const QModelIndex& parent = {}) const override;
    QModelIndex parent(const QModelIndex& /*child*/) const override { return {}; }
    int rowCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;

private:
    RowOrder order_;
};

} // namespace pcl::ui
