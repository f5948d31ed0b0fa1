#include "ui/widgets/banner.h"

#include "ui/widgets/colours.h"
#include "ui/widgets/icons.h"
#include "ui/widgets/parts.h"

#include <QBoxLayout>
#include <QPainter>
#include <QToolButton>

namespace pcl::ui {

Banner::Banner(QWidget* parent) : QWidget(parent), label_(plainLabel()) {
    label_->setWordWrap(true);
    label_->setTextInteractionFlags(Qt::TextSelectableByMouse);
    QToolButton* dismiss = flatButton(Symbol::Close, tr("Dismiss"));
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(fontMetrics().height() * 2, 4, 4, 4);
    row->addWidget(label_, 1);
    row->addWidget(offer_);
    row->addWidget(dismiss);
    connect(dismiss, &QToolButton::clicked, this, &QWidget::hide);
    connect(offer_, &QPushButton::clicked, this, [this] {
        hide();
        std::exchange(accept_, nullptr)();
    });
    hide();
}

void Banner::say(Severity severity, const QString& message, const QString& offer, std::function<void()> accept) {
    severity_ = severity;
    accept_ = std::move(accept);
    label_->setText(message);
    offer_->setText(offer);
    offer_->setVisible(!offer.isEmpty());
    show();
    update();
}

void Banner::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.fillRect(rect(), blended(palette().color(QPalette::Window), severityColour(severity_), 0.2));
    const int side = fontMetrics().height();
    severityIcon(severity_).paint(&painter, QRect(side / 2, (height() - side) / 2, side, side));
}

} // namespace pcl::ui
