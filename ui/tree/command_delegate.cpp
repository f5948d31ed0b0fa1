#include "ui/tree/command_delegate.h"

#include "engine/page/words.h"
#include "ui/tree/command_model.h"
#include "ui/widgets/colours.h"

#include <QPainter>

namespace pcl::ui {

void CommandDelegate::paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const {
    if (index.column() != CommandModel::CommandColumn) {
        paintNumber(*painter, option, index, quietText(option.palette));
        return;
    }
    QStyleOptionViewItem item = option;
    initStyleOption(&item, index);
    const QStyle* style = option.widget->style();
    QRect room = style->subElementRect(QStyle::SE_ItemViewItemText, &item, option.widget).adjusted(3, 0, -3, 0);
    const QString text = std::exchange(item.text, {});
    style->drawControl(QStyle::CE_ItemViewItem, &item, painter, option.widget);

    const QFontMetrics& metrics = option.fontMetrics;
    const int gap = metrics.height() / 2;
    const auto write = [&](const QString& words, const QColor& colour) {
        if (words.isEmpty() || room.width() <= 0)
            return;
        const int width = metrics.horizontalAdvance(words);
        const QString fitted = width > room.width() ? metrics.elidedText(words, Qt::ElideRight, room.width()) : words;
        painter->setPen(textColour(option, colour));
        painter->drawText(room, Qt::AlignVCenter | Qt::TextSingleLine, fitted);
        room.setLeft(room.left() + width + gap);
    };
    const int sequenceLength = index.data(CommandModel::sequenceLengthRole).toInt();
    const QString detail = index.data(CommandModel::detailRole).toString();
    const QString name = text.mid(sequenceLength, text.size() - sequenceLength - detail.size()).trimmed();
    painter->save();
    // Most sequences fit this width, so their names line up.
    const int nameLeft =
        room.left() +
        (sequenceLength > 0 ? metrics.horizontalAdvance(QChar('0')) * Description::sequenceColumns + gap : 0);
    write(text.left(sequenceLength), accentText(option.palette));
    room.setLeft(std::max(room.left(), nameLeft));
    const QColor plain = option.palette.color(QPalette::Text);
    if (index.data(CommandModel::transferRole).toBool()) {
        // Thousands of lines would repeat the same name, and leave no room for what tells them apart.
        write(detail, plain);
    } else {
        // The sequence implies the name, so a long meaning may take half of the room from it.
        const int nameRoom = std::max(room.width() - metrics.horizontalAdvance(detail) - gap, room.width() / 2);
        write(sequenceLength == 0 || detail.isEmpty() ? name : metrics.elidedText(name, Qt::ElideRight, nameRoom),
              plain);
        write(detail, quietText(option.palette));
    }
    painter->restore();
}

} // namespace pcl::ui
