#include "ui/widgets/panel.h"

#include <QBoxLayout>

namespace pcl::ui {

Panel::Panel(Session& session, const QString& title) : session_(session) {
    setWindowTitle(title);
    setObjectName(title + " panel");
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(0);
}

void Panel::showEvent(QShowEvent* /*event*/) {
    if (stale_)
        invalidate();
}

void Panel::add(QWidget* widget, int stretch) {
    static_cast<QVBoxLayout*>(layout())->addWidget(widget, stretch);
    if (focusProxy() == nullptr && widget->focusPolicy() != Qt::NoFocus)
        setFocusProxy(widget);
}

void Panel::invalidate() {
    stale_ = !isVisible();
    if (!stale_)
        refresh();
}

} // namespace pcl::ui
