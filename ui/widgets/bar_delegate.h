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

/// Paints the cells of a list. Behind a number, it draws the bar that the model gives for `barRole`.
class BarDelegate : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override;
    QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex& index) const override;

protected:
    /// A number needs none of the style's text layout, which is most of the time that a step takes.
    static void paintNumber(QPainter& painter, const QStyleOptionViewItem& option, const QModelIndex& index,
                            const QColor& colour);
    static QColor textColour(const QStyleOptionViewItem& option, const QColor& unselected);
};

/// Of a line in any list or table.
int lineHeight(const QFontMetrics& metrics);

} // namespace pcl::ui
