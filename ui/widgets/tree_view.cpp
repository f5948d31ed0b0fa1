#include "ui/widgets/tree_view.h"

#include "ui/widgets/bar_delegate.h"
#include "ui/widgets/colours.h"
#include "ui/widgets/column_layout.h"
#include "ui/widgets/parts.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QKeyEvent>
#include <QPainter>

namespace pcl::ui {

TreeView::TreeView(ColumnModel* model, const QString& name, QWidget* parent) : QTreeView(parent) {
    setName(*this, name);
    model->setParent(this);
    QTreeView::setModel(model);
    setUniformRowHeights(true);
    setAllColumnsShowFocus(true);
    setFrameShape(NoFrame);
    setItemDelegate(new BarDelegate(this));
    setIndentation(fontMetrics().height());
    setHorizontalScrollMode(ScrollPerPixel);
    new ColumnLayout(*header(), model->columns());
}

void TreeView::setPlaceholder(const QString& text) {
    if (std::exchange(placeholder_, text) != text)
        viewport()->update();
}

void TreeView::showLine(const QModelIndex& index) {
    selectionModel()->setCurrentIndex(index, QItemSelectionModel::ClearAndSelect | QItemSelectionModel::Rows);
}

void TreeView::scrollToWithContext(const QModelIndex& index) {
    constexpr int contextLines = 3;
    for (const auto neighbourOf : {&TreeView::indexBelow, &TreeView::indexAbove}) {
        QModelIndex edge = index;
        for (int line = 0; line < contextLines && (this->*neighbourOf)(edge).isValid(); ++line)
            edge = (this->*neighbourOf)(edge);
        scrollTo(edge);
    }
    scrollTo(index);
}

void TreeView::initViewItemOption(QStyleOptionViewItem* option) const {
    QTreeView::initViewItemOption(option);
    if (!hasFocus())
        option->palette = withPaleSelection(option->palette);
}

// `chosen` comes after the view has handled the event, since whoever hears it may change the model.
void TreeView::keyPressEvent(QKeyEvent* event) {
    const QPersistentModelIndex before = currentIndex();
    if (event->modifiers() == Qt::ControlModifier && (event->key() == Qt::Key_Up || event->key() == Qt::Key_Down)) {
        showLine(moveCursor(event->key() == Qt::Key_Up ? MoveUp : MoveDown, Qt::NoModifier));
        return;
    }
    if (event->matches(QKeySequence::Copy) && before.isValid()) {
        QStringList cells;
        for (int column = 0; column < model()->columnCount(); ++column)
            cells << before.sibling(before.row(), column).data().toString();
        QGuiApplication::clipboard()->setText(cells.join('\t'));
        return;
    }
    QTreeView::keyPressEvent(event);
    const bool entered = event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter;
    if (currentIndex().isValid() && (entered || currentIndex() != before))
        Q_EMIT chosen(currentIndex().siblingAtColumn(0));
}

void TreeView::mousePressEvent(QMouseEvent* event) {
    const QPersistentModelIndex before = currentIndex();
    const QModelIndex pressed = indexAt(event->pos());
    const bool onItem = pressed.isValid() && visualRect(pressed).contains(event->pos());
    QTreeView::mousePressEvent(event);
    if ((onItem || currentIndex() != before) && event->button() == Qt::LeftButton && currentIndex().isValid())
        Q_EMIT chosen(currentIndex().siblingAtColumn(0));
}

void TreeView::resizeEvent(QResizeEvent* event) {
    const bool shrunkAway = event->size().height() < event->oldSize().height() &&
                            QRect({}, event->oldSize()).intersects(visualRect(currentIndex()));
    QTreeView::resizeEvent(event);
    if (shrunkAway)
        scrollToWithContext(currentIndex());
}

void TreeView::paintEvent(QPaintEvent* event) {
    QTreeView::paintEvent(event);
    if (model()->rowCount() > 0)
        return;
    QPainter painter(viewport());
    painter.setPen(quietText(palette()));
    painter.drawText(viewport()->rect().adjusted(16, 4, -16, -4), Qt::AlignCenter | Qt::TextWordWrap, placeholder_);
}

} // namespace pcl::ui
