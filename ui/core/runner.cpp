#include "ui/core/runner.h"

#include "engine/analyse/diagnosis.h"
#include "ui/core/timeline.h"
#include "ui/core/words.h"

namespace pcl::ui {
namespace {

std::optional<StepIndex> firstStop(const Page& page, std::int64_t from, int by,
                                   const std::function<bool(const Page&, StepIndex)>& stops) {
    for (std::int64_t step = from; step >= 0 && step < std::ssize(page.steps); step += by) {
        if (stops(page, static_cast<StepIndex>(step)))
            return static_cast<StepIndex>(step);
    }
    return std::nullopt;
}

} // namespace

Runner::Runner(Session& session) : QObject(&session), session_(session) {
    player_.setInterval(16);
    connect(&player_, &QTimer::timeout, this, &Runner::playOn);
    connect(&session.document(), &Document::bytesMoved, this, &Runner::moveBreakpoints);
    connect(&session.document(), &Document::jobChanged, this, [this](bool sameWork) {
        setPlaying(false);
        if (!sameWork)
            clearBreakpoints();
    });
    connect(&session, &Session::momentChanged, this, [this] {
        worker_.cancel();
        const PagePtr page = session_.page();
        if (lastProblem_ &&
            (session_.step() == nullptr || momentAtOffset(*page, lastProblem_->first) != session_.moment()))
            lastProblem_.reset();
    });
}

void Runner::toggleBreakpoint(const Step& step) {
    if (breakpoints_.erase(step.command.offset) == 0)
        breakpoints_[step.command.offset] = toQt(sequenceText(step.command, session_.job()->bytes()));
    breaksInMacros_ = breaksInMacros_ || step.depth > 0 || step.outcome == Step::Outcome::Stored;
    Q_EMIT breakpointsChanged();
}

void Runner::removeBreakpoint(Offset offset) {
    breakpoints_.erase(offset);
    Q_EMIT breakpointsChanged();
}

void Runner::setCondition(const QString& text) {
    condition_ = text.trimmed().isEmpty() ? Filter() : Filter(text.toStdString());
    conditionText_ = text.trimmed();
    Q_EMIT breakpointsChanged();
}

void Runner::clearBreakpoints() {
    breakpoints_.clear();
    breaksInMacros_ = false;
    setCondition({});
}

void Runner::moveBreakpoints(Offset offset, std::uint64_t removed, std::uint64_t added) {
    std::map<Offset, QString> moved;
    for (const auto& [at, sequence] : breakpoints_) {
        if (at >= offset + removed)
            moved[at - removed + added] = sequence;
        else if (at < offset + added)
            moved[at] = sequence;
    }
    breakpoints_ = std::move(moved);
    Q_EMIT breakpointsChanged();
}

Runner::StepTest Runner::breakpointTest() const {
    return [offsets = breakpoints_, condition = condition_](const Page& page, StepIndex step) {
        return offsets.contains(page.steps[step].command.offset) ||
               (!condition.empty() && condition.matches(page, step));
    };
}

void Runner::runTo(Moment moment) {
    worker_.run(
        [page = session_.page(), from = session_.moment().step, moment, stops = breakpointTest()](const Task&) {
            for (std::size_t step = std::size_t{from} + 1;
                 step < std::min<std::size_t>(moment.step, page->steps.size()); ++step) {
                if (stops(*page, static_cast<StepIndex>(step)))
                    return Place{page->number, {static_cast<StepIndex>(step)}};
            }
            return Place{page->number, moment};
        },
        [this](Place place) { session_.goTo(place); });
}

void Runner::run(Direction direction) {
    const auto worthDecoding = [offsets = breakpoints_,
                                always = breaksInMacros_ || !condition_.empty()](const PageEntry& entry) {
        return always || offsets.lower_bound(entry.begin) != offsets.lower_bound(entry.end);
    };
    search(direction, worthDecoding, breakpointTest(), [this, direction] {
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

void Runner::search(Direction direction, const PageTest& worthDecoding, const StepTest& stops,
                    const std::function<void()>& otherwise) {
    if (session_.step() == nullptr)
        return;
    setPlaying(false);
    const int by = direction == Direction::Forward ? 1 : -1;
    worker_.run(
        [job = session_.job(), start = session_.page(), from = std::int64_t{session_.moment().step}, by, worthDecoding,
         stops](const Task& task) -> std::optional<Place> {
            if (const auto step = firstStop(*start, from + by, by, stops))
                return Place{start->number, {*step}};
            for (int number = start->number + by; number >= 1 && job->waitForPage(number); number += by) {
                reportProgress(task.progress, number, job->pageCount());
                if (!worthDecoding(job->entry(number)))
                    continue;
                const PagePtr page = inspectPage(*job, number);
                if (const auto step = firstStop(*page, by > 0 ? 0 : std::ssize(page->steps) - 1, by, stops))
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
    const Offset here = forward && session_.atEndOfPage() ? session_.page()->begin : session_.step()->command.offset;
    auto next = stops.lower_bound(lastProblem_.value_or(std::pair(here, ProblemId{})));
    if (forward && lastProblem_ && next != stops.end() && next->first == *lastProblem_)
        ++next;
    if (!forward)
        next = std::prev(next == stops.begin() ? stops.end() : next);
    goToProblem(*(next == stops.end() ? stops.begin() : next)->second);
}

void Runner::goToProblem(const Problem& problem) {
    // The list that holds the problem may be dropped on the way.
    reached_ = problem;
    lastProblem_ = {problem.offset, problem.id};
    session_.goToOffset(problem.offset, problem.length);
    Q_EMIT problemReached(reached_);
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
    const StepTest stops = breakpointTest();
    bool stopped = false;
    for (StepIndex step = session_.moment().step + 1; step <= moment.step && !stopped; ++step) {
        stopped = stops(*page, step);
        moment = stopped ? Moment{step} : moment;
    }
    session_.setMoment(moment);
    if (stopped)
        setPlaying(false);
}

} // namespace pcl::ui
