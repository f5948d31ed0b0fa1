#include "ui/page/canvas.h"

#include "ui/widgets/colours.h"
#include "ui/widgets/parts.h"

#include <QScopedValueRollback>
#include <QScrollBar>

namespace pcl::ui {
namespace {

/// The round zooms are the powers of two, and one and a half times each.
double roundZoomBelow(double zoom) {
    const double power = std::exp2(std::floor(std::log2(zoom)));
    return zoom >= 1.5 * power ? 1.5 * power : power;
}

} // namespace

Canvas::Canvas(const QString& name, QWidget* parent) : QAbstractScrollArea(parent) {
    setName(*this, name);
    setFrameShape(NoFrame);
    viewport()->setMouseTracking(true);
    viewport()->setAttribute(Qt::WA_OpaquePaintEvent);
    connect(&picture_, &Picture::changed, this, [this] {
        viewport()->update();
        Q_EMIT drawn();
    });
}

void Canvas::setScene(const Scene& scene) {
    if (scene.page != scene_.page)
        endDrag();
    scene_ = scene;
    settle();
}

void Canvas::setPlaceholder(const QString& text) {
    placeholder_ = text;
    viewport()->update();
}

void Canvas::setShowsGrid(bool shows) {
    showsGrid_ = shows;
    viewport()->update();
}

QSizeF Canvas::inches() const {
    const Area extent = scene_.page ? scene_.projection().extent() : Area{};
    return QSizeF(std::max(extent.width(), 1), std::max(extent.height(), 1)) / scene_.options.dpi;
}

// Measured without the scroll bars, so that nothing moves when they come and go.
QPointF Canvas::middle() const {
    return QRectF(contentsRect()).center();
}

QRectF Canvas::sheetRect() const {
    const double ratio = devicePixelRatioF();
    // A corner that lies half-way between two pixels must be rounded the same way at each step of a pan.
    const QPointF corner = (middle() - centre_ * pixelsPerInch_) * ratio + QPointF(1e-3, 1e-3);
    return {QPointF(std::round(corner.x()), std::round(corner.y())) / ratio, inches() * pixelsPerInch_};
}

Point Canvas::toSheet(QPointF point) const {
    return scene_.projection().toSheet({toPixel(point).x(), toPixel(point).y()});
}

QPointF Canvas::fromSheet(Point point) const {
    const Point pixel = scene_.projection().toPicture(point);
    return fromPixel({pixel.x, pixel.y});
}

QRectF Canvas::fromSheet(const Box& box) const {
    return QRectF(fromSheet(Point{box.left, box.top}), fromSheet(Point{box.right, box.bottom})).normalized();
}

double Canvas::zoomToFit(QSizeF size) const {
    constexpr int margin = 12;
    const QSizeF room = (contentsRect().size() - QSize(margin, margin) * 2).expandedTo({margin, margin});
    return std::min({room.width() / size.width() / scene_.options.dpi,
                     room.height() / size.height() / scene_.options.dpi, mostZoom});
}

void Canvas::setZoom(double zoom, std::optional<QPointF> anchor) {
    if (!scene_.page)
        return;
    const QPointF away = anchor.value_or(middle()) - middle();
    const QPointF held = centre_ + (anchor.value_or(sight()) - middle()) / pixelsPerInch_;
    fitted_ = zoom <= std::min(zoomToFit(inches()), 0.999);
    pixelsPerInch_ = std::min(zoom, mostZoom) * scene_.options.dpi;
    centre_ = held - away / pixelsPerInch_;
    settle();
}

void Canvas::stepZoom(bool in, std::optional<QPointF> anchor) {
    // A zoom that is nearly round counts as round, and round zooms are at most one and a half times apart.
    constexpr double slack = 1.05;
    setZoom(roundZoomBelow(in ? roundZoomBelow(zoom() * slack) * 1.6 : zoom() / slack), anchor);
}

void Canvas::fitPage() {
    fitted_ = true;
    settle();
}

void Canvas::fitWidth() {
    constexpr double withScrollBar = 1.04;
    setZoom(zoomToFit({inches().width() * withScrollBar, 1e-9}));
    const double half = std::min(middle().y() / pixelsPerInch_, inches().height() / 2);
    centre_ = {inches().width() / 2, std::clamp(centre_.y(), half, std::max(half, inches().height() - half))};
    settle();
}

void Canvas::reveal(const Box& box) {
    if (fitted_ || !scene_.page)
        return;
    const QRectF rect = fromSheet(box);
    const auto shift = [](double low, double high, double size) {
        if (high >= 0 && low <= size)
            return 0.0;
        return high - low < size ? (size - low - high) / 2 : size / 4 - low;
    };
    panBy({shift(rect.left(), rect.right(), viewport()->width()),
           shift(rect.top(), rect.bottom(), viewport()->height())});
}

void Canvas::revealWhole(const Box& box) {
    if (fitted_ || !scene_.page)
        return;
    const QRectF rect = fromSheet(box);
    const auto shift = [](double low, double high, double size) {
        return low >= 0 && high <= size ? 0.0 : std::max((size - low - high) / 2, -low);
    };
    panBy({shift(rect.left(), rect.right(), viewport()->width()),
           shift(rect.top(), rect.bottom(), viewport()->height())});
}

void Canvas::zoomTo(const Box& box) {
    if (!scene_.page)
        return;
    constexpr double surroundings = inch / 20;
    const QRectF rect = fromSheet(box.grown(surroundings));
    centre_ += (rect.center() - sight()) / pixelsPerInch_;
    setZoom(roundZoomBelow(zoomToFit(rect.size() / pixelsPerInch_)));
}

void Canvas::follow(const Canvas& leader) {
    const QSignalBlocker quiet(this);
    fitted_ = leader.fitted_;
    pixelsPerInch_ = leader.pixelsPerInch_;
    centre_ = leader.centre_;
    settle();
}

void Canvas::panBy(QPointF distance) {
    if (distance.isNull())
        return;
    centre_ -= distance / pixelsPerInch_;
    settle();
}

void Canvas::settle() {
    if (settling_)
        return;
    const QScopedValueRollback guard(settling_, true);
    const QSizeF size = inches();
    if (scene_.page && fitted_) {
        pixelsPerInch_ = zoomToFit(size) * scene_.options.dpi;
        centre_ = QRectF({}, size).center();
    } else if (scene_.page) {
        sightOffset_ = {};
        pixelsPerInch_ = std::min(pixelsPerInch_, mostZoom * scene_.options.dpi);
        centre_ = {std::clamp(centre_.x(), 0.0, size.width()), std::clamp(centre_.y(), 0.0, size.height())};
    }
    const auto setBar = [this](QScrollBar* bar, double length, double centre, int room) {
        bar->setRange(0, fitted_ || !scene_.page ? 0 : roundToInt(length * pixelsPerInch_));
        bar->setPageStep(room);
        bar->setSingleStep(fontMetrics().height() * 2);
        bar->setValue(roundToInt(centre * pixelsPerInch_));
    };
    setBar(horizontalScrollBar(), size.width(), centre_.x(), width());
    setBar(verticalScrollBar(), size.height(), centre_.y(), height());
    picture_.show(scene_, zoom() * devicePixelRatioF(), {toPixel({0, 0}), QSizeF(contentsRect().size()) / zoom()});
    viewport()->update();
    Q_EMIT viewChanged();
}

void Canvas::resizeEvent(QResizeEvent* /*event*/) {
    if (!sheetRect().intersected(contentsRect()).contains(sight()))
        sightOffset_ = {};
    settle();
}

void Canvas::scrollContentsBy(int dx, int dy) {
    if (!settling_)
        panBy(QPointF(dx, dy));
}

void Canvas::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(viewport());
    const QRect all = viewport()->rect();
    const bool blank = !scene_.page || !picture_.failure().isEmpty();
    painter.fillRect(all, blended(palette().color(QPalette::Window), Qt::black, blank ? 0.03 : 0.16));
    if (blank) {
        const int margin = fontMetrics().height() * 3;
        painter.drawText(all.adjusted(margin, 0, -margin, 0), Qt::AlignCenter | Qt::TextWordWrap,
                         scene_.page ? picture_.failure() : placeholder_);
        return;
    }
    const QRectF sheet = sheetRect();
    painter.fillRect(sheet.adjusted(-1, -1, 1, 2).intersected(all),
                     blended(palette().color(QPalette::Window), Qt::black, 0.32));
    painter.fillRect(sheet.intersected(all), Qt::white);
    painter.setClipRect(sheet.intersected(all));
    picture_.paint(painter, sheet, pixelsPerInch_);
    paintGrid(painter);
    painter.setClipping(false);
    paintOverlays(painter);
    if (usesKeyboard_ && hasFocus())
        paintSight(painter);
}

void Canvas::paintSight(QPainter& painter) const {
    const double arm = fontMetrics().height();
    // White under black shows on any ink.
    for (const QPen& pen : {QPen(Qt::white, 3), QPen(Qt::black, 1)}) {
        painter.setPen(pen);
        for (const QPointF direction : {QPointF(1, 0), QPointF(-1, 0), QPointF(0, 1), QPointF(0, -1)})
            painter.drawLine(sight() + direction * arm / 4, sight() + direction * arm);
    }
}

void Canvas::paintGrid(QPainter& painter) const {
    constexpr double leastZoom = 8;
    if (!showsGrid_ || zoom() < leastZoom)
        return;
    const QPointF corner = toPixel({0, 0});
    const QPointF first = fromPixel({std::ceil(corner.x()), std::ceil(corner.y())});
    const QColor colour = translucent(Qt::gray, 0.35);
    const double hair = 1 / devicePixelRatioF();
    for (int line = 0; line * zoom() < std::max(width(), height()); ++line) {
        painter.fillRect(QRectF(first.x() + line * zoom(), 0, hair, height()), colour);
        painter.fillRect(QRectF(0, first.y() + line * zoom(), width(), hair), colour);
    }
}

} // namespace pcl::ui
