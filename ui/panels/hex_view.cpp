#include "ui/panels/hex_view.h"

#include "engine/base/text.h"
#include "ui/core/words.h"
#include "ui/widgets/colours.h"
#include "ui/widgets/parts.h"

#include <QClipboard>
#include <QFontDatabase>
#include <QGuiApplication>
#include <QKeyEvent>
#include <QPainter>
#include <QScrollBar>

namespace pcl::ui {

HexView::HexView(Session& session) : session_(session) {
    setName(*this, tr("Bytes"));
    setFrameShape(NoFrame);
    setFont(QFontDatabase::systemFont(QFontDatabase::FixedFont));
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOn);
}

Selection HexView::highlighted() const {
    const Step* step = session_.step();
    if (session_.selection().length > 0 || step == nullptr)
        return session_.selection();
    if (const Moment moment = session_.moment(); moment.rowEnd != none) {
        const RowRecord& row = session_.page()->rows[moment.rowEnd - 1];
        return {row.offset, row.encoded};
    }
    return {step->offset, step->length};
}

int HexView::offsetDigits() const {
    return static_cast<int>(offsetText(bytes().size()).size()) + 1;
}

void HexView::refresh() {
    // Each byte takes three places among the digits and one among the characters.
    const int room = (viewport()->width() / digitWidth() - offsetDigits() - 3) / 4;
    perLine_ = room >= 32 ? 32 : room >= 16 ? 16 : room >= 12 ? 12 : 8;
    QScrollBar& bar = *verticalScrollBar();
    const auto lineOf = [this](Offset offset) {
        return static_cast<int>(std::min<Offset>(offset / perLine_, INT_MAX / 2));
    };
    bar.setRange(0, std::max(0, lineOf(bytes().size()) + 1 - visibleLines()));
    bar.setPageStep(visibleLines());
    const Selection shown = highlighted();
    const int first = lineOf(shown.offset);
    const int last = std::min(lineOf(shown.offset + shown.length), first + visibleLines() / 2);
    if (first < bar.value() || last >= bar.value() + visibleLines())
        bar.setValue(first - visibleLines() / 4);
    viewport()->update();
}

void HexView::resizeEvent(QResizeEvent* /*event*/) {
    verticalScrollBar()->setValue(0); // So that the highlight is placed afresh.
    refresh();
}

QRect HexView::cellOf(Offset offset) const {
    const auto line = static_cast<std::int64_t>(offset / perLine_) - verticalScrollBar()->value();
    const int column = offsetDigits() + 1 + static_cast<int>(offset % perLine_) * 3;
    const int height = fontMetrics().height();
    return {column * digitWidth(), static_cast<int>(std::clamp<std::int64_t>(line, -1, visibleLines() + 1)) * height,
            3 * digitWidth(), height};
}

QRect HexView::characterOf(Offset offset) const {
    const int column = offsetDigits() + 2 + perLine_ * 3 + static_cast<int>(offset % perLine_);
    return {column * digitWidth(), cellOf(offset).top(), digitWidth(), fontMetrics().height()};
}

void HexView::paintByte(QPainter& painter, Offset offset) const {
    const std::uint8_t byte = bytes()[offset];
    const bool legible = byte >= ' ' && byte <= '~';
    const Step command = session_.step() != nullptr ? *session_.step() : Step{};
    const Selection field = highlighted();
    const bool inCommand = offset >= command.offset && offset < command.end();
    const bool inField = field.offset <= offset && offset - field.offset < field.length &&
                         (field.length != command.length || !inCommand);
    const QColor accent = palette().color(QPalette::Active, QPalette::Highlight);
    const QColor back = inField ? accent
                                : translucent(accent, !inCommand                               ? 0
                                                      : offset < command.offset + command.head ? 0.4
                                                                                               : 0.18);
    painter.fillRect(cellOf(offset), back);
    painter.fillRect(characterOf(offset), back);
    painter.setPen(inField              ? palette().color(QPalette::Active, QPalette::HighlightedText)
                   : inCommand          ? palette().color(QPalette::Text)
                   : byte == escapeByte ? accentText(palette())
                                        : quietText(palette()));
    const int ascent = fontMetrics().ascent();
    painter.drawText(cellOf(offset).topLeft() + QPoint(digitWidth() / 2, ascent), toQt(hexBytes({&byte, 1})));
    painter.drawText(characterOf(offset).topLeft() + QPoint(0, ascent), QString(legible ? QChar(byte) : QChar(u'·')));
}

void HexView::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(viewport());
    const Offset first = static_cast<Offset>(verticalScrollBar()->value()) * perLine_;
    const Offset end = std::min<Offset>(bytes().size(), first + static_cast<Offset>(visibleLines() + 1) * perLine_);
    for (Offset offset = first; offset < end; ++offset) {
        if (offset % perLine_ == 0) {
            painter.setPen(quietText(palette()));
            painter.drawText(QRect(0, cellOf(offset).top(), offsetDigits() * digitWidth(), fontMetrics().height()),
                             Qt::AlignRight, offsetText(offset));
        }
        paintByte(painter, offset);
    }
}

void HexView::choose(Offset offset) {
    const Step* step = session_.step();
    const Selection byte{offset, 1};
    // Within a macro's command, going by the offset would leave this run of the macro.
    if (step != nullptr && step->depth > 0 && byte.startsIn(step->offset, step->length))
        session_.select(byte);
    else if (offset < bytes().size())
        session_.goToOffset(offset, 1);
}

void HexView::keyPressEvent(QKeyEvent* event) {
    constexpr std::size_t mostCopied = 1 << 20;
    const Selection at = highlighted();
    if (event->matches(QKeySequence::Copy)) {
        QGuiApplication::clipboard()->setText(toQt(hexBytes(slice(bytes(), at.offset, at.length), mostCopied)));
        return;
    }
    switch (event->key()) {
    case Qt::Key_Left: choose(at.offset - 1); break;
    case Qt::Key_Right: choose(at.offset + 1); break;
    case Qt::Key_Up: choose(at.offset - perLine_); break;
    case Qt::Key_Down: choose(at.offset + perLine_); break;
    default: QAbstractScrollArea::keyPressEvent(event);
    }
}

void HexView::mousePressEvent(QMouseEvent* event) {
    const Offset first =
        static_cast<Offset>(verticalScrollBar()->value() + event->pos().y() / fontMetrics().height()) * perLine_;
    for (Offset offset = first; offset < first + perLine_; ++offset) {
        if (cellOf(offset).contains(event->pos()) || characterOf(offset).contains(event->pos())) {
            choose(offset);
            return;
        }
    }
}

} // namespace pcl::ui
