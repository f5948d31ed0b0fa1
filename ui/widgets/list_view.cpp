#include "ui/widgets/list_view.h"

#include "ui/core/words.h"
#include "ui/widgets/colours.h"
#include "ui/widgets/parts.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QHeaderView>
#include <QKeyEvent>
#include <QPainter>

namespace pcl::ui {

void layOutColumns(QHeaderView& header, const Columns& columns) {
    const int digit = header.fontMetrics().horizontalAdvance('0');
    header.setStretchLastSection(std::ranges::none_of(columns, [](const Column& column) { return column.width == 0; }));
    header.setHighlightSections(false);
    for (int section = 0; section < std::ssize(columns); ++section) {
        if (columns[section].width == 0)
            header.setSectionResizeMode(section, QHeaderView::Stretch);
        else
            header.resizeSection(section, (columns[section].width + 1) * digit);
    }
}

TreeView::TreeView(ColumnModel* model, const QString& name, QWidget* parent) : QTreeView(parent) {
    setName(*this, name);
    model->setParent(this);
    QTreeView::setModel(model);
    setUniformRowHeights(true);
    setAllColumnsShowFocus(true);
    setFrameShape(NoFrame);
    setItemDelegate(new BarDelegate(this));
    setIndentation(fontMetrics().height());
    layOutColumns(*header(), model->columns());
}

void TreeView::setPlaceholder(const QString& text) {
    if (std::exchange(placeholder_, text) != text)
        viewport()->update();
}

void TreeView::showLine(const QModelIndex& index) {
    selectionModel()->setCurrentIndex(index, QItemSelectionModel::ClearAndSelect | QItemSelectionModel::Rows);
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
        scrollTo(currentIndex());
}

void TreeView::paintEvent(QPaintEvent* event) {
    QTreeView::paintEvent(event);
    if (model()->rowCount() > 0)
        return;
    QPainter painter(viewport());
    painter.setPen(quietText(palette()));
    painter.drawText(viewport()->rect().adjusted(16, 4, -16, -4), Qt::AlignCenter | Qt::TextWordWrap, placeholder_);
}

void ListView::showFields(Fields groups, const Emphasis& emphasis) {
    const auto counts = childCountsOf(groups, [](const Field& group) { return group.children.size(); });
    const QColor tint = translucent(severityColour(Severity::Warning), 0.3);
    lines().setLines(counts, [groups = std::move(groups), emphasis, tint](ListPlace place) {
        const Field& field = place.isChild() ? groups[place.row].children[place.child] : groups[place.row];
        const bool standsOut = emphasis && emphasis(place);
        return ListLine{.cells = {toQt(field.name), toQt(field.value)},
                        .tint = standsOut ? tint : QColor(),
                        .strong = standsOut || !place.isChild()};
    });
}

ListView::ListView(Columns columns, const QString& name, QWidget* parent)
    : TreeView(new ListModel(std::move(columns), nullptr), name, parent) {
    connect(model(), &QAbstractItemModel::modelReset, this, [this] {
        bool nested = false;
        for (int row = 0; row < model()->rowCount() && !nested; ++row)
            nested = model()->hasChildren(model()->index(row, 0));
        setRootIsDecorated(nested);
        if (nested && opensGroups_)
            expandAll();
    });
}

} // namespace pcl::ui
