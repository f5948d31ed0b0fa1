#include "ui/compare/compare_window.h"

#include "engine/analyse/comparison/compare_picture.h"
#include "engine/input/pictures/picture.h"
#include "ui/core/document.h"
#include "ui/core/words.h"
#include "ui/widgets/colours.h"
#include "ui/widgets/parts.h"

#include <QBoxLayout>
#include <QHeaderView>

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

QStringList cellsOf(const std::optional<ComparedRow>& row) {
    if (!row)
        return {{}, CompareWindow::tr("No row is sent there")};
    const std::string words = fmt::format("{}, method {}", row->title, row->method);
    return {offsetText(row->offset), toQt(row->pixel ? words + ". " + row->faultWords() : words)};
}

enum CompareTab : std::uint8_t { SettingsTab, CommandsTab, PagesTab, RowsTab };

} // namespace

CompareWindow::CompareWindow(JobPtr a, std::function<SourcePtr(const Progress&)> openOther, QWidget* parent)
    : QWidget(parent, Qt::Window), a_(std::move(a)), names_(paragraph("names")),
      settings_(new ListView({{tr("Setting"), 26}, {tr("A")}, {tr("B")}}, tr("Settings that differ"))),
      commands_(new ListView({{tr("Offset"), 9, true}, {tr("A")}, {tr("Offset"), 9, true}, {tr("B")}},
                             tr("Aligned commands"))),
      rows_(new ListView({{tr("Page"), 6, true},
                          {tr("Line"), 7, true},
                          {tr("Offset"), 9, true},
                          {tr("A")},
                          {tr("Offset"), 9, true},
                          {tr("B")}},
                         tr("Rows that differ"))),
      onlyDifferences_(new QCheckBox(tr("&Only the differences"))) {
    setWindowTitle(tr("Compare"));
    names_->setText(tr("Comparing…"));
    settings_->setPlaceholder(tr("The two jobs ask for the same settings."));
    commands_->setPlaceholder(tr("The two jobs have the same commands."));
    rows_->setPlaceholder(tr("No raster row differs."));
    tabs_->setDocumentMode(true);
    tabs_->addTab(settings_, tr("Settings"));
    tabs_->addTab(columnOf({commands_, rowOf({onlyDifferences_}, 0)}, 0), tr("Commands"));
    tabs_->addTab(pages_, tr("Pages"));
    tabs_->addTab(rows_, tr("Rows"));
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
    connect(rows_, &TreeView::chosen, this,
            [this](const QModelIndex& index) { chooseRow(differingRows_[index.row()]); });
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
            const SourcePtr second = openOther(task.progress);
            awaitIndex(*first, task.progress);
            return compared(*first, second, task.progress);
        },
        [this](Result result) { showComparison(std::move(result)); });
}

CompareWindow::Result CompareWindow::compared(const Job& a, const SourcePtr& b, const Progress& progress) {
    if (isPictureFile(b->bytes)) {
        Result result{b, compareWithPicture(a, *b, progress)};
        result.pages = [b, fits = result.comparison.fits](int number, const PagePtr& ofA) {
            const auto fit = std::ranges::find(fits, number, &PictureFit::page);
            return fit != fits.end() && ofA ? pictureAsPage(*b, *fit, *ofA) : nullptr;
        };
        return result;
    }
    if (!isDrawable(*b))
        throw Failure(fmt::format("cannot compare with {}, which is neither a job that can be drawn nor a picture ({})",
                                  b->name, languageName(b->language)));
    const JobPtr job = indexedJob(b, a.device(), progress);
    return {b, compareJobs(a, *job, progress), [job](int number, const PagePtr& /*ofA*/) {
                return number <= job->printedPages() ? PagePtr(job->decodePage(number)) : nullptr;
            }};
}

void CompareWindow::showComparison(Result result) {
    Comparison& comparison = result.comparison;
    const bool edited = a_->source()->name == result.b->name && a_->source()->path == result.b->path;
    const bool withPicture = !comparison.fits.empty();
    names_->setText(
        tr("A: %1      B: %2")
            .arg(toQt(a_->source()->name), edited ? tr("the same, as it was opened") : toQt(result.b->name)) +
        (withPicture ? '\n' + toQt(comparison.fits.front().words()) : QString()));
    if (!comparison.differs())
        banner_->say(Severity::Note,
                     withPicture ? tr("The job prints the picture.") : tr("The two jobs do not differ."));
    std::vector<ListLine> lines;
    lines.reserve(comparison.settings.size());
    for (const SettingDifference& setting : comparison.settings)
        lines.push_back(
            {{toQt(setting.name), settingText(setting.a, setting.originA), settingText(setting.b, setting.originB)}});
    settings_->lines().setLines(std::move(lines));
    pairs_ = std::move(comparison.commands);
    showCommands();
    showRows(comparison);

    const std::array counts{std::ssize(comparison.settings), std::ranges::count(pairs_, false, &CommandPair::same),
                            std::ssize(comparison.pages), std::ssize(differingRows_)};
    for (int tab = tabs_->count() - 1; tab >= 0; --tab) {
        tabs_->setTabText(tab, QString("&%1 (%2)").arg(tabs_->tabText(tab)).arg(counts[tab]));
        if (counts[tab] > 0)
            tabs_->setCurrentIndex(tab);
    }
    if (withPicture) {
        tabs_->setTabVisible(SettingsTab, false);
        tabs_->setTabVisible(CommandsTab, false);
        tabs_->setCurrentIndex(differingRows_.empty() ? PagesTab : RowsTab);
    }
    tabs_->show();
    tabs_->setFocus();
    pages_->setPages(a_, std::move(result.pages), std::move(comparison.pages));
}

void CompareWindow::showRows(Comparison& comparison) {
    differingRows_ = std::move(comparison.rows);
    rows_->lines().setLines(differingRows_.size(), [this](ListPlace place) {
        const RowDifference& row = differingRows_[place.row];
        return ListLine{QStringList{QString::number(row.page), QString::number(row.y)} + cellsOf(row.a) +
                        cellsOf(row.b)};
    });
    for (const int columnOfB : {4, 5})
        rows_->setColumnHidden(columnOfB, !comparison.fits.empty());
    rows_->header()->setStretchLastSection(!comparison.fits.empty());
}

void CompareWindow::chooseRow(const RowDifference& row) {
    if (row.a)
        Q_EMIT rowChosen(a_, row.a->fault.length > 0 ? row.a->fault.offset : row.a->offset, row.a->fault.length);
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
