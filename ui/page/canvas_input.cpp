// How a canvas answers the mouse and the keyboard.

#include "ui/page/canvas.h"

#include <QApplication>
#include <QMouseEvent>

namespace pcl::ui {

std::optional<QPoint> Canvas::pixelUnder(QPointF point) const {
    if (!scene_.page)
        return std::nullopt;
    const QPoint pixel(floorToInt(toPixel(point).x()), floorToInt(toPixel(point).y()));
    return scene_.projection().extent().contains(pixel.x(), pixel.y()) ? std::optional(pixel) : std::nullopt;
}

void Canvas::wheelEvent(QWheelEvent* event) {
    const int turn = event->angleDelta().y();
    if (!event->modifiers().testFlag(Qt::ControlModifier))
        QAbstractScrollArea::wheelEvent(event);
    else if (std::abs(turn) >= QWheelEvent::DefaultDeltasPerStep)
        stepZoom(turn > 0, event->position());
    else if (turn != 0)
        setZoom(zoom() * std::exp2(0.5 * turn / int{QWheelEvent::DefaultDeltasPerStep}), event->position());
}

void Canvas::focusInEvent(QFocusEvent* event) {
    if (event->reason() != Qt::ActiveWindowFocusReason && event->reason() != Qt::PopupFocusReason)
        usesKeyboard_ = event->reason() != Qt::MouseFocusReason;
    viewport()->update();
}

void Canvas::focusOutEvent(QFocusEvent* /*event*/) {
    if (usesKeyboard_)
        Q_EMIT pixelHovered(std::nullopt);
    viewport()->update();
}

void Canvas::moveSight(QPointF direction, bool finely) {
    const QPointF distance = direction * (finely ? std::max(1.0, zoom()) : fontMetrics().height() * (fitted_ ? 1 : 2));
    if (!fitted_)
        panBy(-distance);
    else if (sheetRect().contains(sight() + distance))
        sightOffset_ += distance;
}

void Canvas::beginDrag(QPointF point, Qt::KeyboardModifiers modifiers, bool couldPan) {
    tool_ = scene_.page ? toolAt(toSheet(point), modifiers, couldPan) : nullptr;
    if (tool_ != nullptr)
        tool_->begin(toSheet(point));
}

void Canvas::endDrag() {
    if (tool_ != nullptr)
        std::exchange(tool_, nullptr)->finish();
}

void Canvas::keyPressEvent(QKeyEvent* event) {
    const bool finely = event->modifiers().testFlag(Qt::ShiftModifier);
    switch (event->key()) {
    case Qt::Key_Left: moveSight({-1, 0}, finely); break;
    case Qt::Key_Right: moveSight({1, 0}, finely); break;
    case Qt::Key_Up: moveSight({0, -1}, finely); break;
    case Qt::Key_Down: moveSight({0, 1}, finely); break;
    case Qt::Key_Plus:
    case Qt::Key_Equal: stepZoom(true); break;
    case Qt::Key_Minus: stepZoom(false); break;
    case Qt::Key_Space:
        if (tool_ != nullptr)
            endDrag();
        else
            beginDrag(sight(), event->modifiers(), false);
        break;
    case Qt::Key_Return:
    case Qt::Key_Enter:
        if (const auto pixel = pixelUnder(sight()))
            Q_EMIT pixelChosen(*pixel);
        break;
    default: QAbstractScrollArea::keyPressEvent(event); return;
    }
    if (tool_ != nullptr)
        tool_->moveTo(toSheet(sight()), event->modifiers());
    usesKeyboard_ = true;
    viewport()->update();
    Q_EMIT pixelHovered(pixelUnder(sight()));
}

void Canvas::mousePressEvent(QMouseEvent* event) {
    endDrag();
    if (event->button() != Qt::RightButton)
        grip_ = event->position();
    dragged_ = usesKeyboard_ = false;
    sightOffset_ = {};
    viewport()->update();
}

void Canvas::mouseMoveEvent(QMouseEvent* event) {
    const QPointF point = event->position();
    if (grip_ && !dragged_ && (point - *grip_).manhattanLength() >= QApplication::startDragDistance()) {
        dragged_ = true;
        if (!event->buttons().testFlag(Qt::MiddleButton))
            beginDrag(*grip_, event->modifiers(), !fitted_);
    }
    if (grip_ && tool_ != nullptr) {
        // Past the edge of the view, the sheet follows.
        const QPointF inside(std::clamp<double>(point.x(), 0, viewport()->width()),
                             std::clamp<double>(point.y(), 0, viewport()->height()));
        panBy((inside - point) / 2);
        tool_->moveTo(toSheet(inside), event->modifiers());
    } else if (grip_ && dragged_) {
        viewport()->setCursor(fitted_ ? Qt::ArrowCursor : Qt::ClosedHandCursor);
        panBy(point - *std::exchange(grip_, point));
    } else if (scene_.page) {
        viewport()->setCursor(cursorAt(toSheet(point), event->modifiers()));
    }
    Q_EMIT pixelHovered(pixelUnder(point));
}

void Canvas::mouseReleaseEvent(QMouseEvent* event) {
    if (dragged_ && tool_ == nullptr)
        viewport()->unsetCursor();
    endDrag();
    const auto pixel = pixelUnder(event->position());
    if (std::exchange(grip_, std::nullopt) && !dragged_ && pixel && event->button() == Qt::LeftButton)
        Q_EMIT pixelChosen(*pixel);
}

void Canvas::mouseDoubleClickEvent(QMouseEvent* event) {
    if (fitted_)
        setZoom(std::max(1.0, 2 * zoom()), event->position());
    else
        fitPage();
}

bool Canvas::viewportEvent(QEvent* event) {
    if (event->type() == QEvent::Leave)
        Q_EMIT pixelHovered(std::nullopt);
    if (event->type() == QEvent::NativeGesture) {
        const auto* gesture = static_cast<QNativeGestureEvent*>(event);
        if (gesture->gestureType() == Qt::ZoomNativeGesture)
            setZoom(zoom() * (1 + gesture->value()), gesture->position());
    }
    return QAbstractScrollArea::viewportEvent(event);
}

} // namespace pcl::ui
