#include "engine/job/job.h"

#include "engine/job/page_recording.h"
#include "engine/platform/read_ahead.h"

#include <utility>

namespace pcl {
namespace {

/// Records the first page while a job is indexed.
///
/// The last page also holds what follows its eject, but whether it is the last shows only later. So this is guessed
/// from the bytes that are left, and a page that was guessed wrong is thrown away.
class FirstPageRecorder {
public:
    FirstPageRecorder(const Job& job, Printer& printer, FirstPage wish) : printer_(printer) {
        if (wish != FirstPage::Recorded)
            return;
        recording_ =
            std::make_shared<PageRecording>(job.source(), job.device(), 1, printer.checkpoint(), 0, job.bytes().size());
        printer.recorder().record(recording_->page(), false);
        follow();
    }

    /// To be called each time that the printer has advanced.
    void follow() {
        constexpr Offset longestTrailer = 1024;
        if (!recording_ || printer_.recorder().count().page > 1)
            return;
        recording_->follow(printer_);
        if (printer_.position() + longestTrailer > recording_->page().end && !std::exchange(takenForLast_, true))
            printer_.recorder().record(recording_->page(), true);
    }

    /// The recording, if it is still there and right.
    std::shared_ptr<PageRecording> take(bool isLast) {
        std::shared_ptr<PageRecording> taken = std::move(recording_);
        return isLast == takenForLast_ ? taken : nullptr;
    }

private:
    Printer& printer_;
    std::shared_ptr<PageRecording> recording_;
    bool takenForLast_ = false;
};

} // namespace

Job::Job(SourcePtr source, const Device& device)
    : source_(std::move(source)), device_(device), language_(mainLanguage(*source_)) {}

void Job::index(const Progress& progress, FirstPage first) {
    const auto end = [this] {
        const std::lock_guard lock(mutex_);
        ended_ = true;
        changed_.notify_all();
    };
    try {
        findPages(progress, first);
    } catch (...) {
        end();
        throw;
    }
    end();
}

void Job::findPages(const Progress& progress, FirstPage first) {
    constexpr Offset bytesBetweenReports = 4 << 20;
    constexpr std::uint64_t commandsBetweenReports = 1 << 17;
    Printer printer(*source_, device_, language_);
    const PageRecorder::Count& count = printer.recorder().count();
    ReadAhead readAhead(bytes());
    FirstPageRecorder firstPage(*this, printer, first);
    const auto checkpoint = [&] { return std::make_shared<const Checkpoint>(printer.checkpoint()); };

    // A page is held back until the next is ejected, since the last one also takes the commands that follow it.
    std::optional<Indexed> held;
    Indexed open{{}, checkpoint()};
    auto latest = open.checkpoint;
    int page = 1;
    Offset nextReport = bytesBetweenReports;
    while (!printer.done()) {
        printer.advance();
        firstPage.follow();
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
                publish(*held, firstPage.take(false));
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
    publish(last, firstPage.take(true));
}

void Job::publish(Indexed page, std::shared_ptr<PageRecording> recording) {
    const std::lock_guard lock(mutex_);
    if (recording)
        recording_ = std::move(recording);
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

std::shared_ptr<PageRecording> Job::takeRecording(int number) const {
    const std::lock_guard lock(mutex_);
    return number == 1 ? std::move(recording_) : nullptr;
}

std::shared_ptr<Page> Job::decodePage(int number) const {
    const auto [entry, checkpoint] = indexedPage(number);
    std::shared_ptr<PageRecording> recording = takeRecording(number);
    if (!recording) {
        recording = std::make_shared<PageRecording>(source_, device_, number, *checkpoint, entry.begin, entry.end);
        Printer printer(*source_, device_, *checkpoint);
        printer.recorder().record(recording->page(), entry.last);
        while (printer.position() < entry.end) {
            printer.advance();
            recording->follow(printer);
        }
    }
    requireIntact(*source_);
    return recording->finish(entry.end);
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
