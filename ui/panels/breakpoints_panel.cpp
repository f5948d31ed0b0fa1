#include "ui/panels/breakpoints_panel.h"

#include "ui/core/words.h"

namespace pcl::ui {

BreakpointsPanel::BreakpointsPanel(Workbench& bench)
    : Panel(bench.session, tr("Breakpoints")), breakpoints_(bench.breakpoints),
      condition_(new FilterEdit(tr("Break condition"), tr("Also stop on a condition, such as encoded > 200"),
                                [this](const QString& text) { breakpoints_.setCondition(text); })),
      list_(new ListView({{tr("Command")}, {tr("Offset"), 10, true}}, tr("Breakpoints"))) {
    list_->setPlaceholder(tr("F9 sets a breakpoint on the selected command, and F5 runs to the next."));
    add(list_, 1);
    add(condition_);
    auto* remove = new QAction(tr("Remove Breakpoint"), list_);
    remove->setShortcut(QKeySequence::Delete);
    remove->setShortcutContext(Qt::WidgetShortcut);
    list_->addAction(remove);
    list_->setContextMenuPolicy(Qt::ActionsContextMenu);
    connect(remove, &QAction::triggered, this, [this] {
        if (const auto offset = currentBreakpoint())
            breakpoints_.remove(*offset);
    });
    connect(list_, &TreeView::chosen, this, [this] { session().goToOffset(*currentBreakpoint()); });
    connect(condition_, &FilterEdit::entered, this, [&bench] { bench.runner.run(Direction::Forward); });
    refreshOn(breakpoints_, &Breakpoints::changed);
}

std::optional<Offset> BreakpointsPanel::currentBreakpoint() const {
    const QModelIndex index = list_->currentIndex();
    return index.isValid() ? std::optional(std::next(breakpoints_.commands().begin(), index.row())->first)
                           : std::nullopt;
}

void BreakpointsPanel::refresh() {
    std::vector<ListLine> lines;
    for (const auto& [offset, sequence] : breakpoints_.commands())
        lines.push_back({{sequence, offsetText(offset)}, breakpointIcon()});
    list_->lines().setLines(std::move(lines));
    if (condition_->text().trimmed() != breakpoints_.condition())
        condition_->setText(breakpoints_.condition());
}

} // namespace pcl::ui
