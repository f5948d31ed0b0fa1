#pragma once

#include "ui/widgets/bar_delegate.h"
#include "ui/widgets/column_model.h"

#include <QIcon>

#include <algorithm>
#include <functional>

namespace pcl::ui {

/// A line of a list, or one of the lines under it.
struct ListPlace {
    int row = 0;
    int child = -1;

    bool isChild() const { return child >= 0; }
};

struct ListLine {
    QStringList cells;
    QIcon icon;
    QColor tint;
    bool strong = false;
    std::optional<bool> checked;
    Bar bar; ///< Behind the last cell.
};

/// How many lines lie under each of some groups.
template <typename Groups, typename Count>
std::vector<int> childCountsOf(const Groups& groups, Count count) {
    std::vector<int> counts(groups.size());
    std::ranges::transform(groups, counts.begin(), [&](const auto& group) { return static_cast<int>(count(group)); });
    return counts;
}

/// A list of one or two levels, whose lines are made when they are looked at.
class ListModel : public ColumnModel {
    Q_OBJECT

public:
    using ColumnModel::ColumnModel;
    using LineMaker = std::function<ListLine(ListPlace)>;

    /// `childCounts` has an entry for each line. If it is as before, views keep their state.
    void setLines(std::vector<int> childCounts, LineMaker maker);
    void setLines(std::size_t count, LineMaker maker) { setLines(std::vector<int>(count), std::move(maker)); }
    void setLines(std::vector<ListLine> lines);
    void clear() { setLines(0, {}); }

    static ListPlace placeOf(const QModelIndex& index);
    QModelIndex indexOf(ListPlace place) const;

    QModelIndex index(int row, int column, const QModelIndex& parent = {}) const override;
    QModelIndex parent(const QModelIndex& child) const override;
    int rowCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    Qt::ItemFlags flags(const QModelIndex& index) const override;
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;

Q_SIGNALS:
    void checked(pcl::ui::ListPlace place, bool on);

private:
    const ListLine& lineAt(const QModelIndex& index) const;

    std::vector<int> childCounts_;
    LineMaker maker_;
    // A view asks about one line many times in a row.
    mutable std::optional<std::pair<int, int>> madePlace_;
    mutable ListLine made_;
};

} // namespace pcl::ui
