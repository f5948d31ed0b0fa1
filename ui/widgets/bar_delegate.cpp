#include "ui/widgets/bar_delegate.h"

#include "ui/widgets/colours.h"

#include <QPainter>

namespace pcl::ui {

Bar ratioBar(std::optional<double> ratio, std::optional<int> method) {
    if (!ratio || *ratio <= 0)
        return {};
    return {std::max(0.0, 1 - 1 / *ratio), methodColour(method.value_or(0))};
}

void BarDelegate::paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const {
    if ((index.data(Qt::TextAlignmentRole).toInt() & Qt::AlignRight) != 0)
        paintNumber(*painter, option, index, option.palette.color(QPalette::Text));
    else
        QStyledItemDelegate::paint(painter, option, index);
}

void BarDelegate::paintNumber(QPainter& painter, const QStyleOptionViewItem& option, const QModelIndex& index,
                              const QColor& colour) {
    QStyleOptionViewItem cell = option;
    cell.backgroundBrush = index.data(Qt::BackgroundRole).value<QBrush>();
    option.widget->style()->drawPrimitive(QStyle::PE_PanelItemViewItem, &cell, &painter, option.widget);
    if (const auto bar = index.data(barRole).value<Bar>(); bar.colour.isValid()) {
        QRectF box = QRectF(option.rect).adjusted(4, 2, -1, -2);
        const QColor paint = option.widget->hasFocus() ? textColour(option, bar.colour) : bar.colour;
        painter.fillRect(box, translucent(paint, 0.08));
        box.setWidth(box.width() * std::clamp(bar.share, 0.0, 1.0));
        painter.fillRect(box, translucent(paint, 0.26));
    }
    const QString text = index.data().toString();
    const QRect room = option.rect.adjusted(1, 0, -4, 0);
    const bool fits = text.size() * option.fontMetrics.horizontalAdvance(u'0') <= room.width();
    painter.setPen(textColour(option, colour));
    painter.drawText(room, Qt::AlignRight | Qt::AlignVCenter,
                     fits ? text : option.fontMetrics.elidedText(text, Qt::ElideRight, room.width()));
}

QColor BarDelegate::textColour(const QStyleOptionViewItem& option, const QColor& unselected) {
    return option.state.testFlag(QStyle::State_Selected) ? option.palette.color(QPalette::HighlightedText) : unselected;
}

QSize BarDelegate::sizeHint(const QStyleOptionViewItem& option, const QModelIndex& index) const {
    return {QStyledItemDelegate::sizeHint(option, index).width(), lineHeight(option.fontMetrics)};
}

int lineHeight(const QFontMetrics& metrics) {
    return metrics.height() * 4 / 3;
}

} // namespace pcl::ui
