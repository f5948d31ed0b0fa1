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
    QStyledItemDelegate::paint(painter, option, index);
    const auto bar = index.data(barRole).value<Bar>();
    if (!bar.colour.isValid())
        return;
    QRectF box = QRectF(option.rect).adjusted(6, 2, -1, -2);
    painter->fillRect(box, translucent(bar.colour, 0.08));
    box.setWidth(box.width() * std::clamp(bar.share, 0.0, 1.0));
    painter->fillRect(box, translucent(bar.colour, 0.26));
}

QSize BarDelegate::sizeHint(const QStyleOptionViewItem& option, const QModelIndex& index) const {
    return {QStyledItemDelegate::sizeHint(option, index).width(), lineHeight(option.fontMetrics)};
}

int lineHeight(const QFontMetrics& metrics) {
    return metrics.height() * 4 / 3;
}

} // namespace pcl::ui
