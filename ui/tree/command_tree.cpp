#include "ui/tree/command_tree.h"

#include "ui/core/words.h"
#include "ui/tree/command_delegate.h"

#include <QScopedValueRollback>

namespace pcl::ui {

CommandTree::CommandTree(Workbench& bench) : TreeView(new CommandModel(bench), tr("Commands")), bench_(bench) {
    setItemDelegate(new CommandDelegate(this));
    const Session& session = bench.session;
    connect(&session, &Session::pageChanged, this, [this] {
        newPage_ = true;
        fitColumns();
        loadPage();
    });
    connect(&session, &Session::filterChanged, this, [this] {
        loadPage();
        showMoment();
    });
    connect(&session, &Session::momentChanged, this, &CommandTree::showMoment);
    connect(&session, &Session::selectionChanged, this, &CommandTree::showSelection);
    connect(&bench.breakpoints, &Breakpoints::changed, viewport(), qOverload<>(&QWidget::update));
    connect(&bench.finder, &WordFinder::reached, this, &CommandTree::showHit);
    connect(this, &TreeView::chosen, this, &CommandTree::choose);
    // Only the current page has its commands, so to open another is to go there. The view is busy until later.
    connect(this, &QTreeView::expanded, this, [this](const QModelIndex& index) {
        const PagePtr page = bench_.session.page();
        if (!index.parent().isValid() && page && page->number != index.row() + 1)
            QTimer::singleShot(0, this, [this, number = index.row() + 1] { bench_.session.goTo({number}); });
    });
}

// Where room is short, the words of a command matter more than its size, which its tooltip has too.
void CommandTree::fitColumns() {
    constexpr int digitsForAllColumns = 68;
    const JobPtr& job = bench_.session.job();
    const int needed = fontMetrics().horizontalAdvance(offsetText(job ? job->bytes().size() : 0) + "0");
    setColumnWidth(CommandModel::OffsetColumn, std::max(needed, columnWidth(CommandModel::OffsetColumn)));
    if (const PagePtr page = bench_.session.page())
        setColumnHidden(CommandModel::RatioColumn, page->rows.empty());
    setColumnHidden(CommandModel::SizeColumn, width() < digitsForAllColumns * fontMetrics().horizontalAdvance('0'));
}

void CommandTree::resizeEvent(QResizeEvent* event) {
    fitColumns();
    TreeView::resizeEvent(event);
}

void CommandTree::loadPage() {
    matcher_.cancel();
    const Session& session = bench_.session;
    if (!session.outline() || session.filter().empty()) {
        showOutline({});
        return;
    }
    matcher_.run(
        [outline = session.outline(), filter = session.filter()](const Task& task) {
            const Page& page = *outline->page();
            std::vector<Outline::Node> matches;
            for (StepIndex step = 0; step < page.steps.size(); ++step) {
                reportProgress(task.progress, step, page.steps.size());
                if (filter.matches(page, step))
                    matches.push_back(outline->nodeAt({step}));
            }
            return matches;
        },
        [this](std::vector<Outline::Node> matches) {
            showOutline(std::move(matches));
            // The current command may be no match, and the page's line says how many are.
            scrollTo(commands().indexOf(Outline::root), PositionAtTop);
            showMoment();
        });
}

void CommandTree::showOutline(std::optional<std::vector<Outline::Node>> matches) {
    const OutlinePtr& outline = bench_.session.outline();
    if (const OutlinePtr& old = commands().outline(); old && old != outline)
        collapse(commands().pageIndex(old->page()->number));
    openedInPassing_.clear();
    selectionModel()->clear();
    commands().setOutline(outline, std::move(matches));
    if (outline)
        expand(commands().indexOf(Outline::root));
}

void CommandTree::showMoment() {
    const Session& session = bench_.session;
    if (!session.outline() || session.outline() != commands().outline())
        return;
    // A page opens finished, and is best read from its top.
    if ((std::exchange(newPage_, false) || !currentIndex().isValid()) && session.atEndOfPage()) {
        const QModelIndex page = commands().indexOf(Outline::root);
        showLine(page);
        scrollTo(page.siblingAtRow(std::max(page.row() - 2, 0)), PositionAtTop);
    } else if (!choosing_ && session.step() != nullptr) {
        const Outline::Node node = session.outline()->nodeAt(session.moment());
        const QModelIndex index = commands().indexOf(node);
        reveal(index.isValid() ? index : commands().indexOf(session.outline()->nodeAt({session.moment().step})));
    }
}

void CommandTree::showSelection() {
    const Selection& selection = bench_.session.selection();
    QModelIndex index = currentIndex().siblingAtColumn(0);
    if (choosing_ || !index.isValid() || commands().nodeOf(index) == Outline::root)
        return;
    index = commands().indexOf(commands().nodeOf(index));
    const auto holdsSelection = [&](const QModelIndex& line) {
        const Field* field = commands().fieldOf(line);
        return field != nullptr && selection.startsIn(field->offset, field->length) &&
               selection.length <= field->length;
    };
    for (int row = 0; row < commands().rowCount(index); ++row) {
        if (const QModelIndex child = commands().index(row, 0, index); holdsSelection(child)) {
            index = child;
            row = -1;
        }
    }
    reveal(index);
}

// The line is selected and not run to, so that the page stays finished.
void CommandTree::showHit(TextRange range) {
    const OutlinePtr& outline = bench_.session.outline();
    if (outline != commands().outline() || !bench_.session.filter().empty())
        return;
    const Outline::Node node = outline->nodeAt({bench_.words.text().letters()[range.begin].step});
    const Outline::Node parent = outline->parent(node);
    reveal(commands().indexOf(outline->kind(parent) == Outline::Kind::Line ? parent : node));
}

void CommandTree::reveal(const QModelIndex& index) {
    if (!index.isValid()) {
        clearSelection();
        return;
    }
    QList<QPersistentModelIndex> ancestors;
    for (QModelIndex parent = index.parent(); parent.isValid(); parent = parent.parent())
        ancestors.prepend(parent);
    for (const QPersistentModelIndex& opened : std::exchange(openedInPassing_, {})) {
        if (ancestors.contains(opened))
            openedInPassing_ << opened;
        else
            collapse(opened);
    }
    for (const QPersistentModelIndex& ancestor : ancestors) {
        // Even for a line that is open, `expand` searches all lines.
        if (isExpanded(ancestor))
            continue;
        if (ancestor.parent().isValid())
            openedInPassing_ << ancestor;
        expand(ancestor);
    }
    const bool far = !viewport()->rect().adjusted(0, -height() / 4, 0, height() / 4).intersects(visualRect(index));
    showLine(index);
    if (far)
        scrollTo(index, PositionAtCenter);
    else
        scrollToWithContext(index);
}

void CommandTree::choose(const QModelIndex& index) {
    const QScopedValueRollback guard(choosing_, true);
    const Field* field = commands().fieldOf(index);
    const Selection bytes = field != nullptr ? Selection{field->offset, field->length} : Selection{};
    openedInPassing_.clear();
    bench_.runner.setPlaying(false);
    bench_.session.goTo(commands().placeOf(index));
    if (bytes.length > 0)
        bench_.session.select(bytes);
}

const Step* CommandTree::selectedStep() const {
    const OutlinePtr& outline = commands().outline();
    if (outline != bench_.session.outline() || bench_.session.step() == nullptr || !selectionModel()->hasSelection())
        return bench_.session.step();
    const Outline::Node node = commands().nodeOf(currentIndex());
    return &outline->page()->steps[node == Outline::root ? 0 : outline->firstStep(node)];
}

const Step* CommandTree::selectedCommand() const {
    const OutlinePtr& outline = commands().outline();
    const bool command = outline && (!selectionModel()->hasSelection() ||
                                     outline->kind(commands().nodeOf(currentIndex())) == Outline::Kind::Command);
    return command ? selectedStep() : nullptr;
}

void CommandTree::runToSelection() {
    if (!currentIndex().isValid() || !bench_.session.page())
        return;
    const Place place = commands().placeOf(currentIndex());
    if (place.page == bench_.session.page()->number)
        bench_.runner.runTo(place.moment);
    else
        bench_.session.goTo(place);
}

void CommandTree::currentChanged(const QModelIndex& current, const QModelIndex& previous) {
    TreeView::currentChanged(current, previous);
    Q_EMIT selectedLineChanged();
}

} // namespace pcl::ui
