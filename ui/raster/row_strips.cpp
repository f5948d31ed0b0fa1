#include "ui/raster/row_strips.h"

#include "ui/widgets/colours.h"
#include "ui/widgets/parts.h"

#include <QMouseEvent>
#include <QPainter>

namespace pcl::ui {

RowStrips::RowStrips() {
    setName(*this, tr("Seed, changes and result"));
    setToolTip(tr("Click for a pixel's opcode. The wheel zooms, and a double click shows the whole row."));
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
}

QSize RowStrips::sizeHint() const {
    return {200, stripRect(3).bottom()};
}

void RowStrips::setAnatomy(const RowAnatomy& anatomy) {
    const bool whole = count_ >= strips_[0].width();
    strips_ = {toImage(anatomy.seed), toImage(anatomy.changes), toImage(anatomy.result)};
    showPixels(first_, whole ? strips_[0].width() : count_);
}

void RowStrips::mark(int begin, int end) {
    constexpr int leastWidth = 12;
    markBegin_ = begin;
    markEnd_ = end;
    const double marked = end - begin;
    const double room = stripRect(0).width();
    if (marked > 0 && (marked * room < leastWidth * count_ || begin < first_ || end > first_ + count_)) {
        const double count = std::max(marked * 1.5, std::min<double>(count_, marked * room / leastWidth / 2));
        showPixels(begin + (marked - count) / 2, count);
    }
    update();
}

void RowStrips::showPixels(double first, double count) {
    constexpr int fewest = 16;
    const int all = strips_[0].width();
    count_ = std::min(std::max(roundToInt(count), fewest), all);
    first_ = std::clamp(roundToInt(first), 0, all - count_);
    update();
}

QRect RowStrips::stripRect(int strip) const {
    const int line = fontMetrics().height();
    const int left = fontMetrics().horizontalAdvance(tr("Changes")) + line;
    return {left, 2 + strip * (line + 3), width() - left - 8, line};
}

double RowStrips::pixelAt(double x) const {
    return first_ + (x - stripRect(0).left()) / stripRect(0).width() * count_;
}

void RowStrips::paintEvent(QPaintEvent* /*event*/) {
    if (count_ == 0 || stripRect(0).isEmpty())
        return;
    QPainter painter(this);
    painter.setPen(quietText(palette()));
    const std::array names{tr("Seed"), tr("Changes"), tr("Result")};
    for (int strip = 0; strip < 3; ++strip) {
        const QRect box = stripRect(strip);
        const int across = roundToInt(box.width() * devicePixelRatioF());
        const QImage seen = strips_[strip].copy(first_, 0, count_, 1);
        painter.drawText(QRect(6, box.top(), box.left(), box.height()), names[strip]);
        painter.fillRect(box.adjusted(-1, -1, 1, 1), palette().mid());
        painter.drawImage(box, count_ > across ? seen.scaled(across, 1, Qt::IgnoreAspectRatio, Qt::SmoothTransformation)
                                               : seen);
    }
    painter.drawText(stripRect(3), Qt::AlignLeft, QString::number(first_));
    painter.drawText(stripRect(3), Qt::AlignRight, QString::number(first_ + count_));
    const QRectF all = stripRect(0).united(stripRect(2));
    const double size = all.width() / count_;
    const QRectF marked =
        QRectF(all.left() + (markBegin_ - first_) * size, all.top(), (markEnd_ - markBegin_) * size, all.height())
            .intersected(all);
    painter.setPen(QPen(selectionColour(), 2));
    if (!marked.isEmpty())
        painter.drawRect(marked.adjusted(-1, -1, 1, 1));
}

void RowStrips::mousePressEvent(QMouseEvent* event) {
    if (count_ > 0)
        Q_EMIT pixelChosen(floorToInt(pixelAt(event->position().x())));
}

void RowStrips::mouseDoubleClickEvent(QMouseEvent* /*event*/) {
    showPixels(0, strips_[0].width());
}

void RowStrips::wheelEvent(QWheelEvent* event) {
    const double factor = std::exp2(-event->angleDelta().y() / double{QWheelEvent::DefaultDeltasPerStep});
    const double held = pixelAt(event->position().x());
    showPixels(held - (held - first_) * factor, count_ * factor);
}

} // namespace pcl::ui
