#include "ui/tree/command_delegate.h"

#include "ui/tree/command_model.h"
#include "ui/widgets/colours.h"

#include <QPainter>

namespace pcl::ui {
namespace {

/// As many as fit. They do not end in a word such as "by".
QString firstWords(const QString& text, const QFontMetrics& metrics, int width) {
    constexpr int shortestLast = 3;
    if (metrics.horizontalAdvance(text) <= width)
        return text;
    for (QStringList words = text.split(' '); words.size() > 1;) {
        words.removeLast();
        const QString shortened = words.join(' ') + u'…';
        if (words.back().size() >= shortestLast && metrics.horizontalAdvance(shortened) <= width)
            return shortened;
    }
    return {};
}

} // namespace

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
    write(text.left(sequenceLength), accentText(option.palette));
    // The sequence implies the name, so the name is the first to give way.
    // A long meaning, such as a line of text, still leaves it a share.
    const int nameRoom = room.width() - std::min(metrics.horizontalAdvance(detail), gap * 34) - gap;
    write(sequenceLength == 0 || detail.isEmpty() ? name : firstWords(name, metrics, nameRoom),
          option.palette.color(QPalette::Text));
    write(detail, quietText(option.palette));
    painter->restore();
}

} // namespace pcl::ui
