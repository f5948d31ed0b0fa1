#include "ui/widgets/parts.h"

#include <QBoxLayout>
#include <QShortcut>

namespace pcl::ui {
namespace {

/// A grey that reads on light and on dark. The other colours follow the theme.
QPalette withGrey(QPalette::ColorRole role) {
    QPalette colours;
    colours.setColor(role, QColor(Qt::gray).darker(120));
    return colours;
}

QWidget* boxOf(QBoxLayout::Direction direction, std::initializer_list<QWidget*> widgets, int stretching) {
    auto* box = new QWidget;
    auto* layout = new QBoxLayout(direction, box);
    for (QWidget* widget : widgets)
        layout->addWidget(widget, layout->count() == stretching ? 1 : 0);
    return box;
}

} // namespace

QLabel* plainLabel(const QString& text, QWidget* parent) {
    auto* label = new QLabel(parent);
    label->setTextFormat(Qt::PlainText);
    label->setText(text);
    return label;
}

QLabel* paragraph(const QString& name) {
    QLabel* label = plainLabel();
    label->setObjectName(name);
    label->setWordWrap(true);
    label->setTextInteractionFlags(Qt::TextSelectableByMouse);
    label->setFocusPolicy(Qt::NoFocus);
    label->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    label->setContentsMargins(6, 4, 6, 4);
    return label;
}

QLabel* quietly(QLabel* label) {
    label->setPalette(withGrey(QPalette::WindowText));
    return label;
}

void greyPlaceholder(QWidget& widget) {
    widget.setPalette(withGrey(QPalette::PlaceholderText));
}

QLineEdit* lineEdit(const QString& name, const QString& placeholder) {
    auto* edit = new QLineEdit;
    setName(*edit, name);
    edit->setPlaceholderText(placeholder);
    greyPlaceholder(*edit);
    return edit;
}

QToolButton* flatButton(Symbol symbol, const QString& name) {
    auto* button = new QToolButton;
    setName(*button, name);
    button->setIcon(symbolIcon(symbol));
    button->setToolTip(name);
    button->setAutoRaise(true);
    return button;
}

void setName(QWidget& widget, const QString& name) {
    widget.setObjectName(name);
    widget.setAccessibleName(name);
}

void makeSideWindow(QWidget& window, QSize lines) {
    window.setAttribute(Qt::WA_DeleteOnClose);
    for (const auto keys : {QKeySequence::Close, QKeySequence::Cancel})
        new QShortcut(keys, &window, [&window] { window.close(); });
    const QRect parent = window.parentWidget()->geometry();
    QRect place({}, (lines * window.fontMetrics().height()).boundedTo(parent.size() * 0.9));
    place.moveCenter(parent.center());
    window.setGeometry(place);
}

QWidget* rowOf(std::initializer_list<QWidget*> widgets, int stretching) {
    QWidget* row = boxOf(QBoxLayout::LeftToRight, widgets, stretching);
    row->layout()->setContentsMargins(4, 3, 4, 3);
    row->layout()->setSpacing(4);
    return row;
}

QWidget* columnOf(std::initializer_list<QWidget*> widgets, int stretching) {
    QWidget* column = boxOf(QBoxLayout::TopToBottom, widgets, stretching);
    column->layout()->setContentsMargins({});
    column->layout()->setSpacing(0);
    return column;
}

QSplitter* splitterOf(Qt::Orientation orientation, QWidget* first, int firstShare, QWidget* second, int secondShare) {
    // Sizes that are too large for the splitter are scaled down, whatever its size turns out to be.
    constexpr int scale = 1000;
    auto* splitter = new QSplitter(orientation);
    splitter->setChildrenCollapsible(false);
    splitter->addWidget(first);
    splitter->addWidget(second);
    splitter->setSizes({firstShare * scale, secondShare * scale});
    return splitter;
}

} // namespace pcl::ui
