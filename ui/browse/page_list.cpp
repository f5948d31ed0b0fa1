#include "ui/browse/page_list.h"

#include "engine/analyse/diagnosis/diagnosis.h"
#include "ui/core/words.h"
#include "ui/widgets/colours.h"

namespace pcl::ui {
namespace {

PageList::Glimpse glimpseOf(const Job& job, int number, QSize room, bool upright) {
    PageList::Glimpse glimpse;
    try {
        const PagePtr page = inspectPage(job, number);
        glimpse = {{}, toQt(pageCaption(*page)), page->sheet.duplex, page->sheet.backSide};
        for (const Problem& problem : page->problems)
            glimpse.problems.push_back(problem.id);
        const bool turned = upright && page->sheet.orientation % 2 != 0;
        const Point size = turned ? Point{page->size().y, page->size().x} : page->size();
        const double dpi = inch * std::min(room.width() / size.x, room.height() / size.y);
        glimpse.picture = toImage(Renderer(*page, {.dpi = dpi, .upright = upright, .smooth = true}).render());
    } catch (const Cancelled&) {
        throw;
    } catch (const Failure& failure) {
        glimpse.caption = sentence(failure.what());
    }
    return glimpse;
}

} // namespace

PageList::PageList(Workbench& bench, QObject* parent)
    : QAbstractListModel(parent), document_(bench.document), view_(bench.view) {
    connect(&document_, &Document::jobChanged, this, &PageList::restart);
    connect(&document_, &Document::pagesFound, this, &PageList::addPages);
    connect(&document_, &Document::surveyed, this, &PageList::noteSurvey);
    connect(&view_, &ViewOptions::changed, this, [this] {
        if (std::exchange(upright_, view_.upright()) != view_.upright())
            forgetPictures();
    });
    // A page that cannot even be read must not be tried again and again.
    connect(&worker_, &Worker::failed, this, [this](const QString& message) {
        glimpses_.insert(drawing_, new Glimpse{{}, sentence(message)});
        drawNext();
    });
}

void PageList::restart() {
    beginResetModel();
    count_ = last_ = 0;
    surveyed_.clear();
    forgetPictures();
    endResetModel();
}

void PageList::addPages() {
    if (const int count = document_.isDrawable() ? document_.pageCount() : 0; count > count_) {
        beginInsertRows({}, count_, count - 1);
        count_ = count;
        endInsertRows();
    }
}

void PageList::noteSurvey() {
    for (const Problem& problem : document_.survey()->problems)
        surveyed_.insert(problem.id);
    announce(1, count_);
}

void PageList::forgetPictures() {
    worker_.cancel();
    glimpses_.clear();
    announce(1, count_);
}

void PageList::announce(int first, int last) {
    if (first <= last)
        Q_EMIT dataChanged(index(first - 1), index(last - 1));
}

void PageList::want(int first, int last, QSize room) {
    first_ = std::max(first, 1);
    last_ = std::min(last, count_);
    if (std::exchange(room_, room) != room)
        forgetPictures();
    if (!worker_.busy() || drawing_ < first_ || drawing_ > last_)
        drawNext();
}

void PageList::drawNext() {
    worker_.cancel();
    for (drawing_ = first_; drawing_ <= last_ && glimpses_.contains(drawing_);)
        ++drawing_;
    if (drawing_ > last_)
        return;
    worker_.run([job = document_.job(), number = drawing_, room = room_,
                 upright = upright_](const Task&) { return glimpseOf(*job, number, room, upright); },
                [this](Glimpse glimpse) {
                    glimpses_.insert(drawing_, new Glimpse(std::move(glimpse)));
                    announce(drawing_, drawing_);
                    drawNext();
                });
}

// The survey drops the problems that only echo another, but it does not list every repeat of the others.
std::optional<Severity> PageList::severity(int page) const {
    Severity worst = Severity::Note;
    if (const Glimpse* known = glimpse(page))
        for (const ProblemId id : known->problems)
            worst = surveyed_.contains(id) ? std::max(worst, kindOf(id).severity) : worst;
    return worst == Severity::Note ? std::nullopt : std::optional(worst);
}

QVariant PageList::data(const QModelIndex& index, int role) const {
    if (!index.isValid() || (role != Qt::DisplayRole && role != Qt::ToolTipRole))
        return {};
    const int page = index.row() + 1;
    QString words = tr("Page %1").arg(page);
    if (const Glimpse* known = glimpse(page))
        words += ": " + known->caption;
    if (const std::optional<Severity> worst = severity(page))
        words += *worst == Severity::Error ? tr("; has an error") : tr("; has a warning");
    return role == Qt::ToolTipRole ? plainTip(words) : words;
}

} // namespace pcl::ui
