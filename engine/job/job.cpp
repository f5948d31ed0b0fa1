#include "engine/job/job.h"

#include "engine/job/printer.h"
#include "engine/platform/memory.h"
#include "engine/platform/read_ahead.h"
#include "engine/render/drawing_effort.h"

#include <utility>

namespace pcl {
namespace {

void leaveWaypoint(Printer& printer, Page& page) {
    constexpr StepIndex stepsBetween = 4096;
    const auto next = static_cast<StepIndex>(page.steps.size());
    const StepIndex latest = page.waypoints.empty() ? 0 : page.waypoints.rbegin()->first;
    if (next - latest >= stepsBetween && printer.recorder().count().page == page.number &&
        printer.interpreter().resumable())
        page.waypoints.emplace(next, std::make_shared<const Checkpoint>(printer.checkpoint()));
}

/// On a page of very many commands, moving the marks each time that they outgrow their room takes a third of the time.
void reserveFor(const PageEntry& entry, Page& page) {
    constexpr std::size_t manyCommands = 100'000;
    reserveLarge(page.steps, entry.commands);
    if (entry.commands > manyCommands)
        reserveLarge(page.marks, std::min<std::size_t>(entry.commands / 2, limits::pageBytes / sizeof(Mark)));
}

} // namespace

Job::Job(SourcePtr source, const Device& device)
    : source_(std::move(source)), device_(device), language_(mainLanguage(*source_)) {}

void Job::index(const Progress& progress) {
    const auto end = [this] {
        const std::lock_guard lock(mutex_);
        ended_ = true;
        changed_.notify_all();
    };
    try {
        findPages(progress);
    } catch (...) {
        end();
        throw;
    }
    end();
}

void Job::findPages(const Progress& progress) {
    constexpr Offset bytesBetweenReports = 4 << 20;
    constexpr std::uint64_t commandsBetweenReports = 1 << 17;
    Printer printer(*source_, device_, language_);
    const PageRecorder::Count& count = printer.recorder().count();
    ReadAhead readAhead(bytes());
    const auto checkpoint = [&] { return std::make_shared<const Checkpoint>(printer.checkpoint()); };

    // A page is held back until the next is ejected, since the last one also takes the commands that follow it.
    std::optional<Indexed> held;
    Indexed open{{}, checkpoint()};
    auto latest = open.checkpoint;
    int page = 1;
    Offset nextReport = bytesBetweenReports;
    while (!printer.done()) {
        printer.advance();
        const Offset position = printer.position();
        if (++open.entry.commands % commandsBetweenReports == 0 || position >= nextReport) {
            readAhead.readerIsAt(position);
            reportProgress(progress, position, bytes().size());
            nextReport = position + bytesBetweenReports;
        }
        if (count.page == page)
            continue;
        const auto before = std::exchange(latest, checkpoint());
        for (; page < count.page; ++page) {
            if (held)
                publish(*held);
            open.entry.end = position;
            held = std::exchange(open, {{position, position}, before});
            nextReport = page == 2 ? 0 : nextReport;
        }
        // If the ejecting command has already drawn on the new page, that page must start from further back.
        if (count.steps == 0 && !printer.interpreter().pageBegun())
            open.checkpoint = latest;
    }
    requireIntact(*source_);
    Indexed last = held.value_or(Indexed{{}, open.checkpoint});
    last.entry = {last.entry.begin, bytes().size(), last.entry.commands + open.entry.commands, true};
    {
        const std::lock_guard lock(mutex_);
        printsNothing_ = !held;
    }
    publish(last);
}

void Job::publish(Indexed page) {
    const std::lock_guard lock(mutex_);
    pages_.push_back(std::move(page));
    changed_.notify_all();
}

bool Job::indexed() const {
    const std::lock_guard lock(mutex_);
    return !pages_.empty() && pages_.back().entry.last;
}

int Job::pageCount() const {
    const std::lock_guard lock(mutex_);
    return static_cast<int>(pages_.size());
}

int Job::printedPages() const {
    const std::lock_guard lock(mutex_);
    return printsNothing_ ? 0 : static_cast<int>(pages_.size());
}

bool Job::waitForPage(int number) const {
    std::unique_lock lock(mutex_);
    const auto known = [&] { return std::cmp_less_equal(number, pages_.size()); };
    changed_.wait(lock, [&] { return known() || ended_; });
    return known();
}

Job::Indexed Job::indexedPage(int number) const {
    const std::lock_guard lock(mutex_);
    if (number < 1 || std::cmp_greater(number, pages_.size()))
        throw Failure(fmt::format("there is no page {}", number));
    return pages_[number - 1];
}

PageEntry Job::entry(int number) const {
    return indexedPage(number).entry;
}

int Job::pageAt(Offset offset) const {
    const std::lock_guard lock(mutex_);
    const auto page =
        std::ranges::upper_bound(pages_, offset, {}, [](const Indexed& known) { return known.entry.end; });
    return static_cast<int>(page - pages_.begin()) + (page == pages_.end() ? 0 : 1);
}

std::shared_ptr<Page> Job::decodePage(int number) const {
    const auto [entry, checkpoint] = indexedPage(number);
    auto page = std::make_shared<Page>();
    page->source = source_;
    page->device = &device_;
    page->number = number;
    page->begin = entry.begin;
    page->end = entry.end;
    page->state = checkpoint->inCharge.state;
    page->sheet = page->state->sheet();
    reserveFor(entry, *page);
    Printer printer(*source_, device_, *checkpoint);
    printer.recorder().record(*page, entry.last);
    while (printer.position() < entry.end) {
        printer.advance();
        leaveWaypoint(printer, *page);
    }
    requireIntact(*source_);
    limitDrawingEffort(*page);
    page->markBoxes.reserve(page->marks.size());
    for (const Mark& mark : page->marks)
        page->markBoxes.push_back(mark.bounds.as<float>());
    return page;
}

SnapshotPtr Job::stateAt(int number, StepIndex step) const {
    return runFrom(*indexedPage(number).checkpoint, number, step);
}

SnapshotPtr Job::stateAt(const Page& page, StepIndex step) const {
    const auto later = page.waypoints.upper_bound(step);
    if (later == page.waypoints.begin())
        return stateAt(page.number, step);
    const auto& [first, checkpoint] = *std::prev(later);
    return runFrom(*checkpoint, page.number, step == none ? none : step - first);
}

/// The state after a step of the page, counted from the first that runs from the checkpoint.
SnapshotPtr Job::runFrom(const Checkpoint& checkpoint, int number, StepIndex step) const {
    const PageEntry entry = this->entry(number);
    Printer printer(*source_, device_, checkpoint);
    printer.recorder().watch(number, step, entry.last);
    while (printer.position() < entry.end && !printer.recorder().watched())
        printer.advance();
    return printer.recorder().watched() ? printer.recorder().watched() : printer.interpreter().snapshot();
}

JobPtr indexedJob(SourcePtr source, const Device& device, const Progress& progress) {
    auto job = std::make_shared<Job>(std::move(source), device);
    job->index(progress);
    return job;
}

} // namespace pcl
