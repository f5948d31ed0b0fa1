#include "ui/raster/what_if_panel.h"

#include "ui/core/words.h"
#include "ui/widgets/colours.h"
#include "ui/widgets/parts.h"

namespace pcl::ui {
namespace {

/// One cell for each line of the panel.
QStringList sizeCells(const std::optional<WhatIf>& sizes) {
    if (!sizes || sizes->actual == 0)
        return {};
    const auto cell = [&](std::uint64_t size) {
        return QString("%1  (%2%)").arg(countText(size)).arg((size * 100 + sizes->actual / 2) / sizes->actual);
    };
    QStringList cells{cell(sizes->actual)};
    for (const std::uint64_t size : sizes->byMethod)
        cells << cell(size);
    return cells << cell(sizes->bestMix);
}

QStringList rowCells(const Page& page, RowIndex row) {
    const MethodSizes sizes = sizesOf(page, row);
    QStringList cells{countText(page.rows[row].encoded)};
    for (const std::uint64_t size : sizes)
        cells << countText(size);
    return cells << countText(std::ranges::min(sizes));
}

} // namespace

WhatIfPanel::WhatIfPanel(Session& session)
    : Panel(session, tr("What If")),
      list_(new ListView(
          {{tr("Bytes")}, {tr("This row"), 9, true}, {tr("This page"), 17, true}, {tr("Whole job"), 20, true}},
          tr("What if"))),
      wholeJob_(new QPushButton(tr("Work Out the Whole Job"))) {
    list_->setPlaceholder(tr("This page has no raster."));
    QLabel* note = quietly(paragraph("note"));
    note->setText(tr("Page and job include their commands and changes of method."));

    add(list_, 1);
    add(rowOf({note, wholeJob_}, 0));
    connect(wholeJob_, &QPushButton::clicked, this, &WhatIfPanel::weighJob);
    connect(&session.document(), &Document::jobChanged, this, [this] {
        jobWorker_.cancel();
        job_.reset();
    });
    refreshOn(session, &Session::momentChanged);
}

void WhatIfPanel::refresh() {
    const PagePtr page = session().page();
    if (page && page != weighed_.lock()) {
        weighed_ = page;
        page_.reset();
        pageWorker_.run([page](const Task&) { return whatIf(*page); },
                        [this](const WhatIf& sizes) {
                            page_ = sizes;
                            showSizes();
                        });
    }
    showSizes();
}

void WhatIfPanel::weighJob() {
    jobWorker_.run(
        [job = session().job()](const Task& task) {
            awaitIndex(*job, task.progress);
            return whatIf(*job, task.progress);
        },
        [this](const WhatIf& sizes) {
            job_ = sizes;
            showSizes();
        },
        tr("Encoding all rows in each method"));
}

void WhatIfPanel::showSizes() {
    const PagePtr page = session().page();
    const auto row = session().row();
    const auto& job = page && session().job()->indexed() && session().job()->pageCount() == 1 ? page_ : job_;
    wholeJob_->setEnabled(page && !job);
    std::vector<ListLine> lines{{.cells = {tr("As sent")}, .strong = true}};
    for (const int method : encodableMethods)
        lines.push_back({{toQt(methodName(method))}, swatchIcon(methodColour(method))});
    lines.push_back({.cells = {tr("Best mix")}, .strong = true});
    for (const QStringList& column : {row ? rowCells(*page, *row) : QStringList(), sizeCells(page_), sizeCells(job)}) {
        for (int line = 0; line < std::ssize(lines); ++line)
            lines[line].cells << column.value(line);
    }
    if (!page || (page->rows.empty() && !job_))
        lines.clear();
    list_->lines().setLines(std::move(lines));
}

} // namespace pcl::ui
