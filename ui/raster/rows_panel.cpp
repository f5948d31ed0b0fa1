#include "ui/raster/rows_panel.h"

#include "ui/widgets/colours.h"
#include "ui/widgets/column_layout.h"
#include "ui/widgets/parts.h"

#include <QScopedValueRollback>

namespace pcl::ui {
namespace {

/// Looks like the window's lists. As a table, it needs no time to lay out its many lines.
class RowTable : public QTableView {
public:
    explicit RowTable(RowModel* model) {
        setName(*this, RowsPanel::tr("Rows"));
        setModel(model);
        setItemDelegate(new BarDelegate(this));
        setFrameShape(QFrame::NoFrame);
        setShowGrid(false);
        setWordWrap(false);
        setTabKeyNavigation(false);
        setSelectionBehavior(QAbstractItemView::SelectRows);
        setSelectionMode(QAbstractItemView::SingleSelection);
        verticalHeader()->hide();
        verticalHeader()->setMinimumSectionSize(1);
        verticalHeader()->setDefaultSectionSize(lineHeight(fontMetrics()));
        setHorizontalScrollMode(ScrollPerPixel);
        new ColumnLayout(*horizontalHeader(), model->columns());
    }

protected:
    void initViewItemOption(QStyleOptionViewItem* option) const override {
        QTableView::initViewItemOption(option);
        if (!hasFocus())
            option->palette = withPaleSelection(option->palette);
    }
};

} // namespace

RowsPanel::RowsPanel(Session& session)
    : Panel(session, tr("Rows")), table_(new RowTable(model_)),
      content_(splitterOf(Qt::Vertical, chart_, 1, table_, 2)), nothing_(quietly(plainLabel())) {
    QHeaderView& header = *table_->horizontalHeader();
    header.setSortIndicator(RowModel::OffsetColumn, Qt::AscendingOrder);
    header.setSortIndicatorShown(true);
    nothing_->setAlignment(Qt::AlignCenter);
    nothing_->hide();
    add(content_, 1);
    add(nothing_, 1);
    setFocusProxy(table_);

    const auto chooseLine = [this](const QModelIndex& index) {
        if (!following_ && index.isValid())
            choose(model_->order().rows[index.row()]);
    };
    connect(table_, &QTableView::clicked, this, chooseLine);
    connect(table_, &QTableView::activated, this, chooseLine);
    // A table that gains the focus makes its first line current by itself, without selecting it.
    connect(table_->selectionModel(), &QItemSelectionModel::selectionChanged, this,
            [chooseLine](const QItemSelection& selected) {
                chooseLine(selected.isEmpty() ? QModelIndex() : QModelIndex(selected.front().topLeft()));
            });
    connect(chart_, &RowChart::chosen, this, &RowsPanel::choose);
    connect(&session, &Session::momentChanged, this, &RowsPanel::showMoment);
    refreshOn(header, &QHeaderView::sortIndicatorChanged);
    refreshOn(session, &Session::pageChanged);
    refreshOn(session, &Session::filterChanged);
}

void RowsPanel::refresh() {
    const QHeaderView& header = *table_->horizontalHeader();
    sorter_.run([page = session().page(), filter = session().filter(), column = header.sortIndicatorSection(),
                 direction = header.sortIndicatorOrder()](
                    const Task&) { return RowModel::order(page, filter, column, direction); },
                [this](RowOrder order) {
                    const bool empty = order.page && order.rows.empty();
                    nothing_->setText(empty && order.page->rows.empty()
                                          ? tr("This page has no raster.")
                                          : tr("No row of this page matches the filter."));
                    nothing_->setVisible(empty);
                    content_->setVisible(!empty);
                    chart_->setRows(order);
                    model_->setOrder(std::move(order));
                    showMoment();
                    table_->scrollToTop();
                    if (table_->horizontalHeader()->sortIndicatorSection() == RowModel::OffsetColumn)
                        table_->scrollTo(table_->currentIndex(), QAbstractItemView::PositionAtCenter);
                });
}

void RowsPanel::showMoment() {
    const QScopedValueRollback guard(following_, true);
    const RowOrder& order = model_->order();
    const auto row = order.page == session().page() ? session().row() : std::nullopt;
    chart_->setCurrent(row);
    if (row && order.lines[*row] >= 0)
        table_->setCurrentIndex(model_->index(order.lines[*row], std::max(table_->currentIndex().column(), 0)));
    else
        table_->clearSelection();
}

void RowsPanel::choose(RowIndex row) {
    if (const PagePtr page = session().page(); page == model_->order().page)
        session().setMoment(momentOfRow(*page, row));
}

} // namespace pcl::ui
