#pragma once

#include <QStyledItemDelegate>

#include <optional>

namespace pcl::ui {

struct Bar {
    double share = 0; ///< Of the cell's width.
    QColor colour;    ///< There is no bar without one.
};

constexpr int barRole = Qt::UserRole;

/// As long as the share of the bytes that compression saved, in the method's colour.
Bar ratioBar(std::optional<double> ratio, std::optional<int> method);

/// Draws the bar that a model gives for `barRole` behind the cell's text.
class BarDelegate : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override;
    QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex& index) const override;
};

/// Of a line in any list or table.
int lineHeight(const QFontMetrics& metrics);

} // namespace pcl::ui
