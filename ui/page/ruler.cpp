#include "ui/page/ruler.h"

#include "ui/widgets/colours.h"
#include "ui/widgets/parts.h"

namespace pcl::ui {

Ruler::Ruler(const PageView& page, Qt::Orientation orientation)
    : page_(page), orientation_(orientation), thickness_(fontMetrics().height() * 3 / 2) {
    const bool level = orientation == Qt::Horizontal;
    setName(*this, level ? tr("Top ruler") : tr("Left ruler"));
    if (level)
        setFixedHeight(thickness_);
    else
        setFixedWidth(thickness_);
    connect(&page, &Canvas::viewChanged, this, qOverload<>(&QWidget::update));
    connect(&page.tape(), &MeasuringTape::changed, this, qOverload<>(&QWidget::update));
    connect(&page, &Canvas::pixelHovered, this, [this](std::optional<QPoint> pixel) {
        pointer_ = pixel;
        update();
    });
}

void Ruler::setUnit(double unit) {
    if (std::exchange(unit_, unit) != unit)
        update();
}

Ruler::Scale Ruler::scale() const {
    const double pixelsPerUnit = page_.zoom() * page_.scene().options.dpi * unit_ / inch;
    const double leastStep = fontMetrics().height() * 3 / pixelsPerUnit;
    const double power = std::pow(10, std::floor(std::log10(leastStep)));
    const int times = leastStep <= power ? 1 : leastStep <= 2 * power ? 2 : leastStep <= 5 * power ? 5 : 10;
    return {along(page_.fromPixel({0, 0})), times * power, times * power * pixelsPerUnit,
            times == 2   ? 4
            : times == 5 ? 5
                         : 10};
}

std::vector<std::pair<double, QString>> Ruler::labels() const {
    std::vector<std::pair<double, QString>> labels;
    if (!page_.scene().page)
        return labels;
    const Scale marks = scale();
    for (int index = floorToInt(-marks.zero / marks.spacing); marks.zero + index * marks.spacing < length(); ++index)
        labels.emplace_back(marks.zero + index * marks.spacing, QString::number(index * marks.step, 'g', 9));
    return labels;
}

QRectF Ruler::strip(double from, double to, double depth) const {
    const QRectF rect = QRectF(from, thickness_ - depth, to - from, depth).normalized();
    return orientation_ == Qt::Horizontal ? rect : QRectF(rect.y(), rect.x(), rect.height(), rect.width());
}

void Ruler::paintScale(QPainter& painter) const {
    const Scale marks = scale();
    const QColor ink = quietText(palette());
    QFont small = font();
    small.setPointSizeF(fontInfo().pointSizeF() * 0.85);
    painter.setFont(small);
    painter.setPen(palette().color(QPalette::Text));
    for (const auto& [place, number] : labels()) {
        for (int part = 0; part < marks.parts; ++part) {
            const double at = std::floor(place + marks.spacing * part / marks.parts);
            const double share = part == 0 ? 0.85 : 2 * part == marks.parts ? 0.32 : 0.18;
            painter.fillRect(strip(at, at + 1, std::round(thickness_ * share)), ink);
        }
        const int baseline = painter.fontMetrics().ascent();
        painter.save();
        if (orientation_ == Qt::Vertical)
            painter.rotate(-90);
        painter.drawText(QPointF(orientation_ == Qt::Vertical
                                     ? -place - 4 - painter.fontMetrics().horizontalAdvance(number)
                                     : place + 4,
                                 baseline + 1),
                         number);
        painter.restore();
    }
}

void Ruler::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    if (!page_.scene().page)
        return;
    const QRectF sheet = page_.fromSheet(page_.scene().page->sheet.box());
    painter.fillRect(strip(along(sheet.topLeft()), along(sheet.bottomRight()), thickness_).intersected(rect()),
                     palette().base());
    if (const auto& ends = page_.tape().ends())
        painter.fillRect(strip(along(page_.fromSheet(ends->first)), along(page_.fromSheet(ends->second)), thickness_)
                             .intersected(rect()),
                         translucent(tapeColour(), 0.22));
    paintScale(painter);
    painter.fillRect(strip(0, length(), 1), translucent(quietText(palette()), 0.5));
    if (pointer_) {
        const double at = std::floor(along(page_.fromPixel(QPointF(*pointer_) + QPointF(0.5, 0.5))));
        painter.fillRect(strip(at, at + 1, thickness_), accentText(palette()));
    }
}

} // namespace pcl::ui
