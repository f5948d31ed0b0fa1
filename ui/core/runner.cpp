#include "ui/core/runner.h"

#include "engine/analyse/diagnosis/diagnosis.h"
#include "ui/core/timeline.h"

namespace pcl::ui {
namespace {

/// Looks at the steps from `from` up to, but not including, `end`, which may lie either side of it.
std::optional<StepIndex> firstStop(const Page& page, std::int64_t from, std::int64_t end, const StepTest& stops) {
    for (std::int64_t step = from; step != end; step += from < end ? 1 : -1) {
        if (stops(page, static_cast<StepIndex>(step)))
            return static_cast<StepIndex>(step);
    }
    return std::nullopt;
}

/// The first stop after one moment of a page, up to and including a later one.
std::optional<Moment> stopBetween(const Page& page, Moment from, Moment to, const StepTest& stops) {
    const StepIndex last = std::min(to, lastMoment(page)).step;
    const auto step = from.step < last ? firstStop(page, from.step + 1, last + 1, stops) : std::nullopt;
    return step ? std::optional(Moment{*step}) : std::nullopt;
}

} // namespace

Runner::Runner(Session& session, const Breakpoints& breakpoints)
    : QObject(&session), session_(session), breakpoints_(breakpoints) {
    player_.setInterval(16);
    connect(&player_, &QTimer::timeout, this, &Runner::playOn);
    connect(&session.document(), &Document::jobChanged, this, [this] { setPlaying(false); });
    connect(&session, &Session::momentChanged, this, [this] {
        worker_.cancel();
        const PagePtr page = session_.page();
        if (lastProblem_ &&
            (session_.step() == nullptr || momentAtOffset(*page, lastProblem_->first) != session_.moment()))
            lastProblem_.reset();
    });
}

void Runner::runTo(Moment moment) {
    worker_.run(
        [page = session_.page(), from = session_.moment(), moment, stops = breakpoints_.stepTest()](const Task&) {
            return Place{page->number, std::min(moment, stopBetween(*page, from, moment, stops).value_or(moment))};
        },
        [this](Place place) { session_.goTo(place); });
}

void Runner::run(Direction direction) {
    search(direction, breakpoints_.pageTest(), breakpoints_.stepTest(), [this, direction] {
        const bool forward = direction == Direction::Forward;
        session_.goTo(forward ? Place{session_.job()->pageCount()} : Place{1, {0}});
        Q_EMIT session_.noted(forward ? tr("Ran to the end of the job.") : tr("Ran back to the start of the job."));
    });
}

void Runner::goToMatch(Direction direction) {
    search(
        direction, [](const PageEntry&) { return true; },
        [filter = session_.filter()](const Page& page, StepIndex step) { return filter.matches(page, step); },
        [this] { Q_EMIT session_.noted(tr("No more commands match in that direction.")); });
}

void Runner::goToPosition(std::uint32_t position) {
    if (session_.step() == nullptr)
        return;
    const PagePtr page = session_.page();
    const StepTest numbered = [](const Page& on, StepIndex step) { return on.steps[step].has(role::numbered); };
    const StepTest wanted = [numbered, position](const Page& on, StepIndex step) {
        return numbered(on, step) && on.steps[step].value == position;
    };
    // Each stream of a file counts afresh, so the nearest number tells which way to look within this one.
    const StepIndex here = session_.moment().step;
    std::optional<StepIndex> nearest = firstStop(*page, here, -1, numbered);
    if (!nearest)
        nearest = firstStop(*page, here, std::ssize(page->steps), numbered);
    if (nearest && wanted(*page, *nearest)) {
        session_.goTo({page->number, {*nearest}});
        return;
    }
    search(
        nearest && page->steps[*nearest].value > position ? Direction::Back : Direction::Forward,
        [](const PageEntry&) { return true; }, wanted,
        [this, position] { Q_EMIT session_.noted(tr("No operator has position %1.").arg(position)); });
}

void Runner::search(Direction direction, const PageTest& worthDecoding, const StepTest& stops,
                    const std::function<void()>& otherwise) {
    if (session_.step() == nullptr)
        return;
    setPlaying(false);
    const int by = direction == Direction::Forward ? 1 : -1;
    worker_.run(
        [job = session_.job(), start = session_.page(), from = std::int64_t{session_.moment().step}, by, worthDecoding,
         stops](const Task& task) -> std::optional<Place> {
            const auto edgeOf = [by](const Page& page) { return by > 0 ? std::ssize(page.steps) : -1; };
            if (const auto step = firstStop(*start, from + by, edgeOf(*start), stops))
                return Place{start->number, {*step}};
            for (int number = start->number + by; number >= 1 && job->waitForPage(number); number += by) {
                reportProgress(task.progress, number, job->pageCount());
                if (!worthDecoding(job->entry(number)))
                    continue;
                const PagePtr page = inspectPage(*job, number);
                if (const auto step = firstStop(*page, by > 0 ? 0 : std::ssize(page->steps) - 1, edgeOf(*page), stops))
                    return Place{number, {*step}};
            }
            return std::nullopt;
        },
        [this, otherwise](std::optional<Place> place) { place ? session_.goTo(*place) : otherwise(); }, tr("Running"));
}

void Runner::goToProblem(Direction direction) {
    if (session_.step() == nullptr)
        return;
    const auto& survey = session_.document().survey();
    const std::vector<Problem>& all = survey ? survey->problems : session_.page()->problems;
    const auto serious = [](const Problem& problem) { return problem.severity() != Severity::Note; };
    const bool anySerious = std::ranges::any_of(all, serious);
    std::map<std::pair<Offset, ProblemId>, const Problem*> stops;
    for (const Problem& problem : all) {
        if (!anySerious || serious(problem))
            stops.emplace(std::pair(problem.offset, problem.id), &problem);
    }
    if (stops.empty()) {
        Q_EMIT session_.noted(survey ? tr("This job has no problems.") : tr("This page has no problems."));
        return;
    }
    // A page opens at its end, and its own problems should still come first.
    const bool forward = direction == Direction::Forward;
    const Offset here = forward && session_.atEndOfPage() ? session_.page()->begin : session_.step()->offset;
    auto next = stops.lower_bound(lastProblem_.value_or(std::pair(here, ProblemId{})));
    if (forward && lastProblem_ && next != stops.end() && next->first == *lastProblem_)
        ++next;
    if (!forward)
        next = std::prev(next == stops.begin() ? stops.end() : next);
    goToProblem(*(next == stops.end() ? stops.begin() : next)->second);
}

void Runner::goToProblem(const Problem& problem) {
    // NOLINTNEXTLINE(performance-unnecessary-copy-initialization): the list that holds it may be dropped on the way.
    const Problem reached = problem;
    lastProblem_ = {problem.offset, problem.id};
    session_.goToOffset(problem.offset, problem.length);
    Q_EMIT problemReached(reached);
}

void Runner::setPlaying(bool playing) {
    if (playing == isPlaying())
        return;
    if (playing && session_.atEndOfPage())
        session_.setMoment({0});
    playing ? player_.start() : player_.stop();
    Q_EMIT playingChanged(playing);
}

void Runner::playOn() {
    constexpr int ticksForAPage = 500;
    const PagePtr page = session_.page();
    if (session_.step() == nullptr || session_.atEndOfPage()) {
        setPlaying(false);
        return;
    }
    const Timeline timeline(*page);
    const int stride = timeline.length() / ticksForAPage + 1;
    Moment moment = session_.moment();
    for (int position = timeline.positionOf(moment) + stride; moment <= session_.moment(); ++position)
        moment = timeline.momentAt(position);
    const auto stop = stopBetween(*page, session_.moment(), moment, breakpoints_.stepTest());
    session_.setMoment(stop.value_or(moment));
    if (stop)
        setPlaying(false);
}

} // namespace pcl::ui
