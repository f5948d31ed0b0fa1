#include "ui/compare/page_comparer.h"

#include "ui/core/rendering.h"
#include "ui/core/words.h"
#include "ui/widgets/parts.h"

#include <QBoxLayout>
#include <QPushButton>

namespace pcl::ui {

PageComparer::PageComparer()
    : list_(new ListView({{tr("Page"), 6, true}, {tr("Difference")}}, tr("Pages that differ"))),
      canvases_{new Canvas(tr("Page of A")), new Canvas(tr("Difference")), new Canvas(tr("Page of B"))} {
    list_->setPlaceholder(tr("All pages look the same."));
    const std::array captions{tr("A"), tr("Red is only in A, blue only in B"), tr("B")};
    auto* sheets = new QWidget;
    auto* row = new QHBoxLayout(sheets);
    row->setContentsMargins({});
    row->setSpacing(2);
    for (std::size_t index = 0; index < canvases_.size(); ++index) {
        Canvas* canvas = canvases_[index];
        QLabel* caption = plainLabel(captions[index]);
        caption->setAlignment(Qt::AlignCenter);
        caption->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        canvas->setPlaceholder(tr("Only one job has this page."));
        row->addWidget(columnOf({rowOf({caption}, 0), canvas}, 1), 1);
        connect(canvas, &Canvas::viewChanged, this, [this, canvas] {
            for (Canvas* other : canvases_) {
                if (other != canvas && canvas->scene().page)
                    other->follow(*canvas);
            }
        });
    }
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->addWidget(splitterOf(Qt::Vertical, columnOf({makeControls(), sheets}, 1), 5, list_, 1));
    connect(number_, &QSpinBox::valueChanged, this, &PageComparer::loadPage);
    connect(list_, &TreeView::chosen, this,
            [this](const QModelIndex& index) { number_->setValue(differences_[index.row()].page); });
}

QWidget* PageComparer::makeControls() {
    setName(*number_, tr("Page"));
    number_->setKeyboardTracking(false);
    QToolButton* out = flatButton(Symbol::ZoomOut, tr("Zoom Out"));
    QToolButton* in = flatButton(Symbol::ZoomIn, tr("Zoom In"));
    QToolButton* fit = flatButton(Symbol::Fit, tr("Fit Page"));
    auto* find = new QPushButton(tr("&Zoom to the Difference"));
    out->setShortcut(QKeySequence::ZoomOut);
    in->setShortcut(QKeySequence::ZoomIn);
    fit->setShortcut(Qt::CTRL | Qt::Key_0);
    const auto leader = [this] { return canvases_[0]->scene().page ? canvases_[0] : canvases_[2]; };
    connect(out, &QToolButton::clicked, this, [leader] { leader()->stepZoom(false); });
    connect(in, &QToolButton::clicked, this, [leader] { leader()->stepZoom(true); });
    connect(fit, &QToolButton::clicked, this, [leader] { leader()->fitPage(); });
    connect(find, &QPushButton::clicked, this, &PageComparer::zoomToDifference);
    return rowOf({plainLabel(tr("Page")), number_, new QWidget, out, in, fit, find}, 2);
}

void PageComparer::setPages(JobPtr a, OtherPages b, std::vector<PageDifference> differences) {
    a_ = std::move(a);
    b_ = std::move(b);
    differences_ = std::move(differences);
    list_->lines().setLines(differences_.size(), [this](ListPlace place) {
        const PageDifference& page = differences_[place.row];
        const QString pixels = tr("%1 pixels at %2 dpi").arg(countText(page.pixels)).arg(page.dpi);
        return ListLine{{QString::number(page.page), page.note.empty() ? pixels : toQt(page.note)}};
    });
    number_->setRange(1, std::max(a_->pageCount(), differences_.empty() ? 1 : differences_.back().page));
    number_->setValue(differences_.empty() ? 1 : differences_.front().page);
    loadPage();
}

void PageComparer::loadPage() {
    loader_.run(
        [a = a_, b = b_, number = number_->value()](const Task&) {
            const PagePtr page = number <= a->printedPages() ? a->decodePage(number) : nullptr;
            return std::pair(page, b(number, page));
        },
        [this](const std::pair<PagePtr, PagePtr>& pages) { showPages(pages.first, pages.second); });
}

void PageComparer::showPages(const PagePtr& a, const PagePtr& b) {
    const RenderOptions options{.dpi = std::max(a ? viewResolution(*a) : 1, b ? viewResolution(*b) : 1),
                                .upright = true};
    canvases_[0]->setScene({a, options});
    canvases_[2]->setScene({b, options});
    canvases_[1]->setScene({b ? a : nullptr, options, false, b});
}

void PageComparer::zoomToDifference() {
    const auto difference = std::ranges::find(differences_, number_->value(), &PageDifference::page);
    if (difference != differences_.end() && !difference->area.empty())
        canvases_[1]->zoomTo(difference->area);
}

} // namespace pcl::ui
