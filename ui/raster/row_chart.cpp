#include "ui/raster/row_chart.h"

#include "engine/analyse/statistics/rows.h"
#include "engine/base/text.h"
#include "ui/core/words.h"
#include "ui/widgets/colours.h"
#include "ui/widgets/parts.h"

#include <QMouseEvent>
#include <QPainter>
#include <QToolTip>

namespace pcl::ui {

RowChart::RowChart() {
    setName(*this, tr("Bytes a row"));
    setAttribute(Qt::WA_OpaquePaintEvent);
}

QSize RowChart::sizeHint() const {
    return {200, fontMetrics().height() * 5};
}

void RowChart::setRows(const RowOrder& order) {
    page_ = order.page;
    rows_.clear();
    methods_.clear();
    most_ = 1;
    for (RowIndex row = 0; row < order.lines.size(); ++row) {
        if (order.lines[row] < 0)
            continue;
        rows_.push_back(row);
        methods_.insert(page_->rows[row].method);
        most_ = std::max(most_, page_->rows[row].encoded);
    }
    bars_ = {};
    update();
}

void RowChart::setCurrent(std::optional<RowIndex> row) {
    current_ = row;
    update();
}

QRectF RowChart::plot() const {
    return QRectF(rect()).adjusted(6, fontMetrics().height() + 6, -6, -4);
}

const RowRecord& RowChart::rowIn(double left, double right) const {
    const auto count = static_cast<int>(rows_.size());
    const auto indexAt = [&](double x) {
        return std::clamp(floorToInt((x - plot().left()) / plot().width() * count), 0, count - 1);
    };
    const auto sharing = std::span(rows_).subspan(indexAt(left), std::max(1, indexAt(right) - indexAt(left)));
    return page_->rows[std::ranges::max(sharing, {}, [this](RowIndex row) { return page_->rows[row].encoded; })];
}

void RowChart::drawBars() {
    const double ratio = devicePixelRatioF();
    bars_ = QPixmap(size() * ratio);
    bars_.setDevicePixelRatio(ratio);
    bars_.fill(palette().color(QPalette::Base));
    if (rows_.empty())
        return;
    QPainter painter(&bars_);
    const QRectF area = plot();
    painter.fillRect(QRectF(area.topLeft(), QSizeF(area.width(), 1 / ratio)), translucent(quietText(palette()), 0.25));
    for (int column = 0; column < area.width() * ratio; ++column) {
        const double x = area.left() + column / ratio;
        const RowRecord& row = rowIn(x, x + 1 / ratio);
        const double height = std::max(1.0, area.height() * row.encoded / most_);
        painter.fillRect(QRectF(x, area.bottom() - height, 1 / ratio, height), methodColour(row.method));
    }
    drawLegend(painter);
}

void RowChart::drawLegend(QPainter& painter) const {
    const int line = fontMetrics().height();
    const QString scale = tr("Up to %1 a row").arg(toQt(counted(most_, "byte")));
    painter.setFont(font());
    painter.setPen(quietText(palette()));
    painter.drawText(QRect(6, 3, width(), line), scale);
    int right = width() - 6;
    for (auto method = methods_.rbegin(); method != methods_.rend(); ++method) {
        const QString words = methods_.size() > 3 ? QString::number(*method) : toQt(methodName(*method));
        right -= fontMetrics().horizontalAdvance(words);
        if (right - 2 * line < fontMetrics().horizontalAdvance(scale))
            return;
        painter.drawText(QRect(right, 3, width(), line), words);
        swatchIcon(methodColour(*method)).paint(&painter, QRect(right - line, 3, line, line));
        right -= line * 3 / 2;
    }
}

void RowChart::paintEvent(QPaintEvent* /*event*/) {
    if (bars_.size() != size() * devicePixelRatioF())
        drawBars();
    QPainter painter(this);
    painter.drawPixmap(0, 0, bars_);
    if (!current_ || rows_.empty())
        return;
    const auto place = static_cast<double>(std::ranges::lower_bound(rows_, *current_) - rows_.begin());
    const double x = plot().left() + plot().width() * (place + 0.5) / static_cast<double>(rows_.size());
    painter.fillRect(QRectF(x - 0.5, plot().top(), 1, plot().height()), palette().text());
}

bool RowChart::event(QEvent* event) {
    if (event->type() == QEvent::PaletteChange)
        bars_ = {};
    if (event->type() != QEvent::ToolTip || rows_.empty())
        return QWidget::event(event);
    const auto* help = static_cast<QHelpEvent*>(event);
    const RowFacts facts = factsOf(*page_, rowIn(help->x(), help->x() + 1));
    const QString tip = tr("Row %1, %2: %3 in method %4")
                            .arg(facts.row)
                            .arg(toQt(facts.component), toQt(counted(facts.encoded, "byte")))
                            .arg(facts.method);
    QToolTip::showText(help->globalPos(), plainTip(tip), this);
    return true;
}

void RowChart::mousePressEvent(QMouseEvent* event) {
    mouseMoveEvent(event);
}

void RowChart::mouseMoveEvent(QMouseEvent* event) {
    if (!rows_.empty())
        Q_EMIT chosen(page_->indexOf(rowIn(event->position().x(), event->position().x() + 1)));
}

} // namespace pcl::ui
