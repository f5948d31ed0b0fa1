#include "ui/why/repair_bar.h"

#include "engine/analyse/diagnosis/damage.h"
#include "engine/analyse/repair/repair.h"
#include "engine/base/text.h"
#include "ui/core/rendering.h"
#include "ui/core/words.h"
#include "ui/page/canvas.h"
#include "ui/widgets/parts.h"

#include <QBoxLayout>
#include <QDialog>
#include <QDialogButtonBox>

namespace pcl::ui {
namespace {

struct RepairSide {
    PagePtr page;
    int pages = 0;
};

RepairSide sideOf(const Job& job, int page) {
    return {job.decodePage(std::min(page, job.pageCount())), job.printedPages()};
}

/// Two pages that are zoomed and panned together.
QDialog* beforeAndAfter(QWidget* parent, const QString& words, const std::array<RepairSide, 2>& sides) {
    auto* dialog = new QDialog(parent);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(RepairBar::tr("Before and After"));
    const std::array names{RepairBar::tr("Before"), RepairBar::tr("After")};
    const std::array canvases{new Canvas(names[0]), new Canvas(names[1])};
    auto* pages = new QHBoxLayout;
    for (std::size_t index = 0; index < sides.size(); ++index) {
        const auto& [page, count] = sides[index];
        Canvas* canvas = canvases[index];
        canvas->setScene({page, {.dpi = viewResolution(*page), .upright = true}});
        QObject::connect(canvas, &Canvas::viewChanged, dialog,
                         [canvas, other = canvases[1 - index]] { other->follow(*canvas); });
        const QString caption = RepairBar::tr("%1: page %2 of %3").arg(names[index]).arg(page->number).arg(count);
        pages->addWidget(columnOf({plainLabel(caption), canvas}, 1));
    }
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    buttons->addButton(RepairBar::tr("Make the Change"), QDialogButtonBox::AcceptRole)->setDefault(true);
    QObject::connect(buttons, &QDialogButtonBox::accepted, dialog, &QDialog::accept);
    QObject::connect(buttons, &QDialogButtonBox::rejected, dialog, &QDialog::reject);
    auto* column = new QVBoxLayout(dialog);
    column->addWidget(plainLabel(words));
    column->addLayout(pages, 1);
    column->addWidget(buttons);
    dialog->resize(QSize(60, 42) * dialog->fontMetrics().height());
    return dialog;
}

} // namespace

RepairBar::RepairBar(Document& document) : document_(document), words_(paragraph("Repair")) {
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addWidget(words_);
    column->addWidget(rowOf({fix_, preview_, new QWidget, fixAll_, undo_}, 2));
    connect(preview_, &QPushButton::clicked, this, &RepairBar::preview);
    connect(fix_, &QPushButton::clicked, this, &RepairBar::fix);
    connect(fixAll_, &QPushButton::clicked, this, &RepairBar::fixAll);
    connect(undo_, &QPushButton::clicked, &document, &Document::undo);
    connect(&document, &Document::jobChanged, &worker_, &Worker::cancel);
    showButtons();
}

void RepairBar::offer(std::span<const Problem> problems) {
    problems_.clear();
    std::ranges::copy_if(problems, std::back_inserter(problems_),
                         [&](const Problem& problem) { return isFixable(problem, document_.isRepairable()); });
    showButtons();
}

void RepairBar::showButtons() {
    const auto& survey = document_.survey();
    const bool anyFixable = survey && std::ranges::any_of(survey->problems, [&](const Problem& problem) {
                                return isFixable(problem, document_.isRepairable());
                            });
    const QString others =
        problems_.size() > 1 ? tr(", and likewise in %1").arg(toQt(counted(problems_.size() - 1, "more place"))) : "";
    words_->setText(!problems_.empty()     ? sentence(toQt(repairWords(problems_.front())) + others)
                    : document_.isEdited() ? tr("Last change: %1").arg(sentence(document_.undoText()))
                                           : QString());
    words_->setVisible(!words_->text().isEmpty());
    fix_->setVisible(!problems_.empty());
    preview_->setVisible(!problems_.empty());
    fixAll_->setVisible(anyFixable);
    undo_->setVisible(document_.isEdited());
    setVisible(!problems_.empty() || anyFixable || document_.isEdited());
}

void RepairBar::preview() {
    worker_.run(
        [job = document_.job(), problems = problems_](const Task& task) {
            awaitIndex(*job, task.progress);
            const SourcePtr source = problems.front().repair.empty()
                                         ? repaired(*job->source())
                                         : edited(*job->source(), repairOf(problems, job->bytes()));
            const int page = problems.front().page;
            return std::array{sideOf(*job, page), sideOf(*indexedJob(source, job->device(), task.progress), page)};
        },
        [this, words = words_->text(), problems = problems_](const std::array<RepairSide, 2>& sides) {
            QDialog* dialog = beforeAndAfter(window(), words, sides);
            connect(&document_, &Document::jobChanged, dialog, &QDialog::reject);
            connect(dialog, &QDialog::accepted, this, [this, problems] {
                offer(problems);
                fix();
            });
            dialog->open();
        },
        tr("Trying the repair"));
}

void RepairBar::fix() {
    if (problems_.empty())
        return;
    if (problems_.front().repair.empty())
        document_.repair();
    else
        document_.apply(repairOf(problems_, document_.job()->bytes()));
}

void RepairBar::fixAll() {
    worker_.run(
        [job = document_.job()](const Task& task) {
            const Mended mended = mend(*job, {}, task.progress);
            Edit edit = editBetween(job->bytes(), mended.source->bytes);
            edit.description = "Fix " + counted(mended.fixed.size(), "problem");
            return edit;
        },
        [this](const Edit& edit) {
            if (edit.length > 0 || !edit.replacement.empty())
                document_.apply(edit);
        },
        tr("Fixing the job"));
}

} // namespace pcl::ui
