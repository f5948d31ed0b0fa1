#include "ui/tree/command_delegate.h"

#include "ui/tree/command_model.h"
#include "ui/widgets/colours.h"

#include <QPainter>

namespace pcl::ui {

void CommandDelegate::paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const {
    if (index.column() != CommandModel::CommandColumn) {
        QStyleOptionViewItem quiet = option;
        quiet.palette.setColor(QPalette::Text, quietText(option.palette));
        BarDelegate::paint(painter, quiet, index);
        return;
    }
    QStyleOptionViewItem item = option;
    initStyleOption(&item, index);
    const QStyle* style = option.widget->style();
    QRect room = style->subElementRect(QStyle::SE_ItemViewItemText, &item, option.widget).adjusted(3, 0, -3, 0);
    const QString text = std::exchange(item.text, {});
    style->drawControl(QStyle::CE_ItemViewItem, &item, painter, option.widget);

    const auto write = [&](const QString& words, const QColor& colour) {
        if (words.isEmpty() || room.width() <= 0)
            return;
        const int width = option.fontMetrics.horizontalAdvance(words);
        painter->setPen(option.state.testFlag(QStyle::State_Selected) ? option.palette.color(QPalette::HighlightedText)
                                                                      : colour);
        painter->drawText(room, Qt::AlignVCenter | Qt::TextSingleLine,
                          width > room.width() ? option.fontMetrics.elidedText(words, Qt::ElideRight, room.width())
                                               : words);
        room.setLeft(room.left() + width + option.fontMetrics.height() / 2);
    };
    const int sequenceLength = index.data(CommandModel::sequenceLengthRole).toInt();
    const QString detail = index.data(CommandModel::detailRole).toString();
    const QColor plain = option.palette.color(QPalette::Text);
    painter->save();
    write(text.left(sequenceLength), accentText(option.palette));
    write(text.mid(sequenceLength, text.size() - sequenceLength - detail.size()).trimmed(), plain);
    write(detail, quietText(option.palette));
    painter->restore();
}

} // namespace pcl::ui
