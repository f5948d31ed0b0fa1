#include "ui/core/session.h"

#include "engine/analyse/diagnosis/diagnosis.h"
#include "engine/base/limits.h"

#include <future>

namespace pcl::ui {
namespace {

constexpr std::size_t pageBudget = 128 * limits::mebibyte;
constexpr std::size_t bytesPerOutlineNode = 40;

/// A moment that may come from another version of the page, made to fit this one.
Moment fitted(const Page& page, Moment moment) {
    if (moment.step >= page.steps.size())
        return lastMoment(page);
    if (moment.rowEnd != none &&
        (moment.rowEnd - 1 >= page.rows.size() || page.rows[moment.rowEnd - 1].step != moment.step))
        return {moment.step};
    return moment;
}

/// The checks and the outline take about as long as each other, and neither needs the other's result.
OutlinePtr readPage(const Job& job, int number) {
    const std::shared_ptr<Page> page = job.decodePage(number);
    auto outline = std::async(std::launch::async, [page] { return std::make_shared<const Outline>(page); });
    diagnose(job, *page);
    return outline.get();
}

} // namespace

Session::Session(QObject* parent) : QObject(parent), pages_(pageBudget) {
    connect(&document_, &Document::jobChanged, this, &Session::startJob);
    connect(&document_, &Document::pagesFound, this, [this] {
        if (!pageWorker_.busy())
            fetchWantedPage();
    });
    connect(&document_, &Document::failed, this, &Session::failed);
    connect(&pageWorker_, &Worker::failed, this, [this](const QString& message) {
        wanted_.reset();
        Q_EMIT failed(message);
    });
    connect(&pageWorker_, &Worker::stopped, this, [this] {
        wanted_.reset();
        Q_EMIT pageChanged();
        announceMoment();
    });
}

const Step* Session::step() const {
    return outline_ && moment_.step < page()->steps.size() ? &page()->steps[moment_.step] : nullptr;
}

std::optional<RowIndex> Session::row() const {
    return step() != nullptr ? rowAt(*page(), moment_) : std::nullopt;
}

int Session::pageNumber() const {
    return wanted_ && !wanted_->bytes ? wanted_->place.page : outline_ ? page()->number : 1;
}

bool Session::atEndOfPage() const {
    return outline_ && moment_ == lastMoment(*page());
}

Place Session::place() const {
    return {page()->number, atEndOfPage() ? Moment{} : moment_};
}

void Session::startJob(bool sameWork) {
    pageWorker_.cancel();
    if (sameWork && !wanted_ && outline_)
        wanted_ = Destination{place()};
    if (!sameWork) {
        // A jump that was asked for while the first job was opening is meant for that job.
        if (outline_ || !job())
            wanted_.reset();
        past_.clear();
        future_.clear();
        setHiddenPlanes({});
    }
    // Where there is no page to finish, the start says most.
    if (job() && !wanted_)
        wanted_ = Destination{Place{1, document_.isDrawable() ? Moment{} : Moment{0}}};
    pages_.clear();
    outline_.reset();
    state_.reset();
    moment_ = {};
    Q_EMIT pageChanged();
    announceMoment();
    Q_EMIT stateChanged();
}

void Session::setMoment(Moment moment) {
    if (outline_)
        travel({{page()->number, moment}});
}

void Session::advance(Direction direction, Stride stride) {
    if (!outline_ || wanted_)
        return;
    const bool forward = direction == Direction::Forward;
    const int neighbour = page()->number + (forward ? 1 : -1);
    if (const auto next = (forward ? stepForward : stepBack)(*page(), moment_, stride))
        setMoment(*next);
    else if (stride == Stride::OutOfMacro)
        return;
    else if (const Moment edge = forward ? lastMoment(*page()) : Moment{0}; edge != moment_)
        setMoment(edge);
    else if (neighbour >= 1 && neighbour <= document_.pageCount())
        travel({{neighbour, forward ? Moment{0} : Moment{}}});
}

void Session::goTo(Place place) {
    jump({place});
}

void Session::goToOffset(Offset offset, std::uint64_t length) {
    jump({{}, Selection{offset, length}});
}

void Session::jump(const Destination& destination) {
    if (outline_ && (past_.empty() || past_.back() != place()))
        past_.push_back(place());
    future_.clear();
    travel(destination);
}

void Session::walkHistory(Direction direction) {
    if (!hasHistory(direction))
        return;
    auto& from = direction == Direction::Back ? past_ : future_;
    auto& to = direction == Direction::Back ? future_ : past_;
    const Place target = from.back();
    from.pop_back();
    to.push_back(place());
    travel({target});
}

bool Session::hasHistory(Direction direction) const {
    return outline_ && !(direction == Direction::Back ? past_ : future_).empty();
}

void Session::travel(const Destination& destination) {
    pageWorker_.cancel();
    wanted_ = destination;
    fetchWantedPage();
}

void Session::fetchWantedPage() {
    const int known = document_.pageCount();
    if (!wanted_ || known == 0)
        return;
    const bool beyond =
        wanted_->bytes ? wanted_->bytes->offset >= job()->entry(known).end : wanted_->place.page > known;
    if (beyond && document_.isIndexing())
        return;
    if (beyond)
        Q_EMIT noted(tr("That place is past the end of the job."));
    const int number =
        std::clamp(wanted_->bytes ? job()->pageAt(wanted_->bytes->offset) : wanted_->place.page, 1, known);
    if (const OutlinePtr* cached = pages_.find(number)) {
        arrive(*cached);
        return;
    }
    pageWorker_.run([job = job(), number](const Task&) { return readPage(*job, number); },
                    [this, number](const OutlinePtr& outline) {
                        pages_.insert(number, outline,
                                      outline->page()->memoryBytes() + outline->size() * bytesPerOutlineNode);
                        arrive(outline);
                    },
                    tr("Reading page %1").arg(number));
}

void Session::arrive(OutlinePtr outline) {
    const Destination destination = *std::exchange(wanted_, std::nullopt);
    const Page& target = *outline->page();
    const bool byOffset = destination.bytes && !target.steps.empty();
    moment_ = byOffset ? momentAtOffset(target, destination.bytes->offset) : fitted(target, destination.place.moment);
    if (outline != outline_) {
        outline_ = std::move(outline);
        state_.reset();
        Q_EMIT pageChanged();
    }
    announceMoment();
    if (byOffset)
        select(*destination.bytes);
}

void Session::announceMoment() {
    selection_ = {};
    stateWorker_.cancel();
    if (step() != nullptr) {
        stateWorker_.run(
            [job = job(), shown = page(), index = moment_.step](const Task&) { return job->stateAt(*shown, index); },
            [this](SnapshotPtr state) {
                state_ = std::move(state);
                Q_EMIT stateChanged();
            });
    }
    Q_EMIT momentChanged();
}

void Session::select(const Selection& selection) {
    selection_ = selection;
    Q_EMIT selectionChanged();
}

void Session::setFilter(const Filter& filter) {
    filter_ = filter;
    Q_EMIT filterChanged();
}

void Session::setHiddenPlanes(const PlaneSet& hidden) {
    if (std::exchange(hidden_, hidden) != hidden)
        Q_EMIT hiddenPlanesChanged();
}

} // namespace pcl::ui
