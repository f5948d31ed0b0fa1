#include "ui/widgets/drawer.h"

#include "ui/widgets/colours.h"
#include "ui/widgets/parts.h"

#include <QApplication>
#include <QPainter>

namespace pcl::ui {
namespace {

/// A panel's name, underlined while the panel shows.
class DrawerTab : public QToolButton {
public:
    explicit DrawerTab(QAction* action) {
        setDefaultAction(action);
        setAttribute(Qt::WA_Hover);
        setFocusPolicy(Qt::NoFocus);
        setSizePolicy(QSizePolicy::Maximum, QSizePolicy::Fixed);
    }

    QSize minimumSizeHint() const override { return {fontMetrics().height() * 3, sizeHint().height()}; }

    QSize sizeHint() const override {
        const int line = fontMetrics().height();
        return {fontMetrics().horizontalAdvance(text()) + line + (icon().isNull() ? 0 : line), line * 8 / 5};
    }

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        QPainter painter(this);
        const int line = fontMetrics().height();
        if (underMouse())
            painter.fillRect(rect(), translucent(palette().color(QPalette::WindowText), 0.07));
        if (isChecked())
            painter.fillRect(0, height() - 2, width(), 2, palette().color(QPalette::Active, QPalette::Highlight));
        icon().paint(&painter, QRect(line / 3, (height() - line) / 2, line, line));
        painter.setPen(isChecked() ? palette().color(QPalette::WindowText) : quietText(palette()));
        const QRect room = rect().adjusted(icon().isNull() ? 2 : line + 4, 0, -2, 0);
        painter.drawText(room, Qt::AlignCenter, fontMetrics().elidedText(text(), Qt::ElideRight, room.width()));
    }
};

} // namespace

Drawer::Drawer(const QString& name, QWidget& home)
    : home_(home), detach_(flatButton(Symbol::Detach, tr("Open in Its Own Window"))) {
    setObjectName(name);
    detach_->setFocusPolicy(Qt::NoFocus);
    strip_->addStretch();
    strip_->addWidget(detach_);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addLayout(strip_);
    column->addWidget(stack_, 1);
    connect(detach_, &QToolButton::clicked, this, &Drawer::detachOpenPanel);
}

void Drawer::add(Panel* panel, const QKeySequence& shortcut) {
    auto* action = new QAction(panel->windowTitle(), this);
    action->setObjectName(panel->windowTitle());
    action->setCheckable(true);
    action->setShortcut(shortcut);
    action->setIconVisibleInMenu(false);
    action->setToolTip(shortcut.toString(QKeySequence::NativeText));
    connect(action, &QAction::triggered, this, [this, panel] { toggle(panel); });
    connect(panel, &QWidget::windowTitleChanged, action, &QAction::setText);
    connect(panel, &QWidget::windowIconChanged, action, [action, panel](const QIcon& icon) {
        action->setIcon(panel->testAttribute(Qt::WA_SetWindowIcon) ? icon : QIcon());
    });
    strip_->insertWidget(static_cast<int>(panels_.size()), new DrawerTab(action));
    stack_->addWidget(panel);
    panels_ << panel;
    actions_ << action;
    panel->installEventFilter(this);
    action->installEventFilter(this);
}

Panel* Drawer::openPanel() const {
    return isOpen() ? static_cast<Panel*>(stack_->currentWidget()) : nullptr;
}

void Drawer::open(Panel* panel) {
    if (panel != nullptr && panel->isWindow()) {
        panel->raise();
    } else {
        if (panel != nullptr)
            stack_->setCurrentWidget(panel);
        else if (stack_->isAncestorOf(QApplication::focusWidget()))
            home_.setFocus();
        stack_->setVisible(panel != nullptr);
    }
    updateStrip();
}

void Drawer::toggle(Panel* panel) {
    if (panel->isWindow()) {
        panel->close();
    } else if (panel == openPanel()) {
        open(nullptr);
    } else {
        open(panel);
        panel->setFocus();
    }
}

void Drawer::detachOpenPanel() {
    if (Panel* panel = openPanel()) {
        const QRect place(panel->mapToGlobal(QPoint(24, -24)), panel->size());
        open(nullptr);
        detach(panel);
        panel->setGeometry(place);
    }
}

void Drawer::detach(Panel* panel) {
    stack_->removeWidget(panel);
    panel->setParent(this, Qt::Tool);
    panel->show();
    updateStrip();
}

bool Drawer::eventFilter(QObject* watched, QEvent* event) {
    if (event->type() == QEvent::Shortcut) {
        Panel* panel = panels_[actions_.indexOf(watched)];
        if (!panel->isVisible() || panel->isAncestorOf(QApplication::focusWidget()))
            return false;
        panel->activateWindow();
        panel->setFocus();
        return true;
    }
    if (event->type() != QEvent::Close)
        return false;
    // The window is still closing, so the panel moves back afterwards.
    const auto moveBack = [this, panel = static_cast<Panel*>(watched)] {
        panel->setParent(stack_, Qt::Widget);
        stack_->addWidget(panel);
        updateStrip();
    };
    QMetaObject::invokeMethod(this, moveBack, Qt::QueuedConnection);
    return false;
}

void Drawer::updateStrip() {
    for (qsizetype index = 0; index < panels_.size(); ++index)
        actions_[index]->setChecked(panels_[index] == openPanel() || panels_[index]->isWindow());
    detach_->setVisible(isOpen());
    // A splitter gives a closed drawer only its strip, and remembers the size for when it opens again.
    setMaximumHeight(isOpen() ? QWIDGETSIZE_MAX : strip_->sizeHint().height());
}

void Drawer::save(QSettings& settings) const {
    settings.setValue(objectName() + "/open", isOpen() ? openPanel()->objectName() : QString());
    for (const Panel* panel : panels_)
        settings.setValue(objectName() + '/' + panel->objectName(),
                          panel->isWindow() ? panel->saveGeometry() : QByteArray());
}

void Drawer::restore(const QSettings& settings, Panel* byDefault) {
    const QString name =
        settings.value(objectName() + "/open", byDefault != nullptr ? byDefault->objectName() : "").toString();
    open(nullptr);
    for (Panel* panel : panels_) {
        const QByteArray place = settings.value(objectName() + '/' + panel->objectName()).toByteArray();
        if (!place.isEmpty()) {
            detach(panel);
            panel->restoreGeometry(place);
        } else if (panel->objectName() == name) {
            open(panel);
        }
    }
}

} // namespace pcl::ui
