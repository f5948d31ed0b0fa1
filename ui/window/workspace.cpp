#include "ui/window/workspace.h"

#include "ui/panels/breakpoints_panel.h"
#include "ui/panels/bytes_panel.h"
#include "ui/panels/pixel_panel.h"
#include "ui/panels/problems_panel.h"
#include "ui/panels/resources_panel.h"
#include "ui/panels/state_panel.h"
#include "ui/panels/summary_panel.h"
#include "ui/raster/anatomy_panel.h"
#include "ui/raster/planes_panel.h"
#include "ui/raster/rows_panel.h"
#include "ui/raster/totals_panel.h"
#include "ui/raster/what_if_panel.h"
#include "ui/why/why_panel.h"

#include <QBoxLayout>

namespace pcl::ui {

Workspace::Workspace(Workbench& bench)
    : bench_(bench),
      filter_(new FilterEdit(tr("Filter"), tr("Filter: words, or method == 9 && encoded > 200"),
                             [&bench](const QString& text) {
                                 bench.session.setFilter(text.isEmpty() ? Filter() : Filter(text.toStdString()));
                             })),
      tree_(new CommandTree(bench)), page_(new PageView(bench)), pageArea_(new PageArea(bench, *page_)) {
    addPanels(bench);
    QSplitter* left = splitterOf(Qt::Vertical, columnOf({filter_, tree_}, 1), 3, drawers_[0], 2);
    QSplitter* right = splitterOf(Qt::Vertical, pageArea_, 2, drawers_[1], 1);
    splitters_ = {splitterOf(Qt::Horizontal, left, 12, right, 13), left, right};
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(splitters_[0]);

    connect(&bench.document, &Document::jobChanged, this, [this](bool sameWork) { newJob_ = newJob_ || !sameWork; });
    connect(&bench.session, &Session::pageChanged, this, [this, &bench] {
        if (const PagePtr page = bench.session.page())
            foldRows(page->rows.empty());
    });
    connect(filter_, &FilterEdit::entered, tree_, qOverload<>(&QWidget::setFocus));
    // The filter sees one command at a time, so it misses words that the job sends in pieces.
    connect(&bench.session, &Session::filterChanged, this, [this] {
        if (filterNamesWords())
            Q_EMIT bench_.session.noted(tr("These words are printed on the page. Ctrl+T marks them on all pages."));
    });
}

bool Workspace::filterNamesWords() const {
    return !WordPattern(filter_->text().toStdString()).findIn(bench_.words.text()).empty();
}

void Workspace::findWords() {
    constexpr int longest = 200;
    QString words = bench_.words.selectedText().simplified();
    if (words.isEmpty() && filterNamesWords()) {
        words = filter_->text();
        filter_->setText({});
    }
    bench_.words.select({});
    pageArea_->findBar().open(words.size() <= longest ? words : QString());
}

void Workspace::addPanels(Workbench& bench) {
    Session& session = bench.session;
    auto& [left, right] = drawers_;
    left->add(new BytesPanel(session), Qt::ALT | Qt::Key_1);
    left->add(new StatePanel(session), Qt::ALT | Qt::Key_2);
    left->add(new ProblemsPanel(bench), Qt::ALT | Qt::Key_3);
    left->add(new WhyPanel(session), Qt::ALT | Qt::Key_Y);
    left->add(new ResourcesPanel(session), Qt::ALT | Qt::Key_4);
    left->add(new SummaryPanel(session), Qt::ALT | Qt::Key_5);
    left->add(new BreakpointsPanel(bench), Qt::ALT | Qt::Key_B);
    right->add(new RowsPanel(session), Qt::ALT | Qt::Key_6);
    right->add(new AnatomyPanel(session), Qt::ALT | Qt::Key_7);
    right->add(new PixelPanel(bench), Qt::ALT | Qt::Key_8);
    right->add(new PlanesPanel(bench), Qt::ALT | Qt::Key_9);
    right->add(new TotalsPanel(session), Qt::ALT | Qt::Key_0);
    right->add(new WhatIfPanel(session), Qt::ALT | Qt::Key_W);
}

void Workspace::foldRows(bool noRaster) {
    auto* rows = findChild<RowsPanel*>();
    if (std::exchange(newJob_, false) && noRaster && rows->isVisibleTo(this) && !rows->isWindow()) {
        drawers_[1]->open(nullptr);
        rowsFolded_ = true;
    } else if (!noRaster && std::exchange(rowsFolded_, false) && !drawers_[1]->isOpen()) {
        drawers_[1]->open(rows);
    }
}

void Workspace::saveLayout(QSettings& settings) {
    foldRows(false);
    for (const Drawer* drawer : drawers_)
        drawer->save(settings);
    for (std::size_t index = 0; index < splitters_.size(); ++index)
        settings.setValue(QString("splitter%1").arg(index), splitters_[index]->saveState());
}

void Workspace::restoreLayout(const QSettings& settings) {
    drawers_[0]->restore(settings, nullptr);
    drawers_[1]->restore(settings, findChild<RowsPanel*>());
    for (std::size_t index = 0; index < splitters_.size(); ++index)
        splitters_[index]->restoreState(settings.value(QString("splitter%1").arg(index)).toByteArray());
}

} // namespace pcl::ui
