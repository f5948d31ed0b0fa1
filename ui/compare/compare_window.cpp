#include "ui/compare/compare_window.h"

#include "ui/core/document.h"
#include "ui/core/words.h"
#include "ui/widgets/colours.h"
#include "ui/widgets/parts.h"

#include <QBoxLayout>

namespace pcl::ui {
namespace {

QStringList cellsOf(const std::optional<ComparedCommand>& command) {
    return command
               ? QStringList{offsetText(command->offset), toQt(command->sequence + "  " + command->meaning).trimmed()}
               : QStringList{{}, {}};
}

ListLine pairLine(const CommandPair& pair) {
    const QColor colour = severityColour(!pair.b ? Severity::Error : !pair.a ? Severity::Note : Severity::Warning);
    return {.cells = cellsOf(pair.a) + cellsOf(pair.b), .tint = pair.same ? QColor() : translucent(colour, 0.2)};
}

QString settingText(const std::string& value, const std::string& origin) {
    return toQt(origin.empty() ? value : value + "  (" + origin + ')');
}

} // namespace

CompareWindow::CompareWindow(JobPtr a, std::function<SourcePtr(const Progress&)> openOther, QWidget* parent)
    : QWidget(parent, Qt::Window), a_(std::move(a)), names_(paragraph("names")),
      settings_(new ListView({{tr("Setting"), 26}, {tr("A")}, {tr("B")}}, tr("Settings that differ"))),
      commands_(new ListView({{tr("Offset"), 9, true}, {tr("A")}, {tr("Offset"), 9, true}, {tr("B")}},
                             tr("Aligned commands"))),
      onlyDifferences_(new QCheckBox(tr("&Only the differences"))) {
    setWindowTitle(tr("Compare"));
    names_->setText(tr("Comparing…"));
    settings_->setPlaceholder(tr("The two jobs ask for the same settings."));
    commands_->setPlaceholder(tr("The two jobs have the same commands."));
    tabs_->setDocumentMode(true);
    tabs_->addTab(settings_, tr("Settings"));
    tabs_->addTab(columnOf({commands_, rowOf({onlyDifferences_}, 0)}, 0), tr("Commands"));
    tabs_->addTab(pages_, tr("Pages"));
    tabs_->hide();
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->addWidget(columnOf({banner_, rowOf({names_, progress_}, 0)}, -1));
    column->addWidget(tabs_, 1);
    column->addStretch();
    makeSideWindow(*this, {90, 56});

    connect(onlyDifferences_, &QCheckBox::toggled, this, &CompareWindow::showCommands);
    connect(commands_, &TreeView::chosen, this, [this](const QModelIndex& index) {
        if (const auto& command = pairs_[listed_[index.row()]].a)
            Q_EMIT commandChosen(a_, command->offset);
    });
    connect(&worker_, &Worker::progressed, this, [this] {
        progress_->showShareOf(worker_);
        progress_->setVisible(worker_.busy());
    });
    reportFailures(*this, [this](const QString& message) {
        names_->clear();
        banner_->say(Severity::Error, sentence(message));
    });
    worker_.run(
        [first = a_, openOther = std::move(openOther)](const Task& task) {
            const SourcePtr source = openOther(task.progress);
            if (!isDrawable(*source))
                throw Failure(fmt::format("cannot compare with {}, which is not PCL ({})", source->name,
                                          languageName(source->language)));
            const JobPtr second = indexedJob(source, first->device(), task.progress);
            awaitIndex(*first, task.progress);
            return std::pair(second, compareJobs(*first, *second, task.progress));
        },
        [this](std::pair<JobPtr, Comparison> result) { showComparison(result.first, std::move(result.second)); });
}

void CompareWindow::showComparison(const JobPtr& b, Comparison comparison) {
    const bool edited = a_->source()->name == b->source()->name && a_->source()->path == b->source()->path;
    names_->setText(
        tr("A: %1      B: %2")
            .arg(toQt(a_->source()->name), edited ? tr("the same, as it was opened") : toQt(b->source()->name)));
    if (!comparison.differs())
        banner_->say(Severity::Note, tr("The two jobs do not differ."));
    std::vector<ListLine> lines;
    lines.reserve(comparison.settings.size());
    for (const SettingDifference& setting : comparison.settings)
        lines.push_back(
            {{toQt(setting.name), settingText(setting.a, setting.originA), settingText(setting.b, setting.originB)}});
    settings_->lines().setLines(std::move(lines));
    pairs_ = std::move(comparison.commands);
    showCommands();

    const std::array counts{std::ssize(comparison.settings), std::ranges::count(pairs_, false, &CommandPair::same),
                            std::ssize(comparison.pages)};
    for (int tab = tabs_->count() - 1; tab >= 0; --tab) {
        tabs_->setTabText(tab, QString("&%1 (%2)").arg(tabs_->tabText(tab)).arg(counts[tab]));
        if (counts[tab] > 0)
            tabs_->setCurrentIndex(tab);
    }
    tabs_->show();
    tabs_->setFocus();
    pages_->setJobs(a_, b, std::move(comparison.pages));
}

void CompareWindow::showCommands() {
    commands_->lines().clear();
    listed_.clear();
    for (std::size_t index = 0; index < pairs_.size(); ++index) {
        if (!pairs_[index].same || !onlyDifferences_->isChecked())
            listed_.push_back(index);
    }
    commands_->lines().setLines(listed_.size(),
                                [this](ListPlace place) { return pairLine(pairs_[listed_[place.row]]); });
    const auto first = std::ranges::find(listed_, false, [this](std::size_t index) { return pairs_[index].same; });
    commands_->scrollTo(commands_->lines().indexOf({static_cast<int>(first - listed_.begin())}),
                        QAbstractItemView::PositionAtCenter);
}

} // namespace pcl::ui
