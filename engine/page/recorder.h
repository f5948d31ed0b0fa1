#pragma once

#include "engine/base/cancelling.h"
#include "engine/base/limits.h"
#include "engine/page/page.h"

namespace pcl {

/// Takes what interpreters do, and keeps the steps, marks, rows and problems of one page.
///
/// It is not the printer, and knows nothing of paper or fonts. It counts pages and steps, so that every language
/// numbers them alike and meets the same limits. Most of the time it keeps nothing: while a job is indexed, or run up
/// to the page that is wanted, `page()` is null and an interpreter may skip all work that only makes marks.
class PageRecorder {
public:
    /// What a checkpoint keeps of a recorder.
    struct Count {
        int page = 1;
        std::size_t steps = 0; ///< On that page.
    };

    /// `takeSnapshot` gives the state of the interpreter that is in charge.
    PageRecorder(Bytes job, Count count, std::function<SnapshotPtr()> takeSnapshot)
        : jobSize_(job.size()), count_(count), takeSnapshot_(std::move(takeSnapshot)) {}

    /// Fills `page` while the page of its number is in the printer; with `andAfter`, until the next is ejected too.
    void record(Page& page, bool andAfter);
    /// Takes a snapshot after a step of that page, for `watched()`.
    void watch(int page, StepIndex step, bool andAfter);
    const SnapshotPtr& watched() const { return watched_; }

    const Count& count() const { return count_; }
    /// Whether the page has as many steps as it may. A macro must stop then.
    bool full() const { return count_.steps >= limits::stepsPerPage; }
    /// The page that is being recorded, or null.
    Page* page() const { return page_; }
    StepIndex step() const { return step_; }
    const Step& current() const { return current_; }

    /// Called before each command runs.
    void beginStep(const Step& step) {
        beginStepBy([&step](Step& next) { next = step; });
    }
    /// The same, where `write(step)` fills in a step. To copy one that has just been written stalls the processor.
    template <typename Write>
    void beginStepBy(Write write) {
        constexpr std::size_t stepsBetweenChecks = 64;
        write(current_);
        if (count_.steps++ % stepsBetweenChecks == 0)
            CancelScope::check();
        if (counting_)
            list(Step::Outcome::Ran);
    }
    /// The steps up to `endCall` run under the current one, as those of a macro do.
    void beginCall();
    void endCall();
    int depth() const { return static_cast<int>(callers_.size()); }
    void setOutcome(Step::Outcome outcome);
    /// Gives the current step a meaning for the tree and the dump, in UTF-8, in place of that from its bytes.
    void explain(std::string meaning);

    /// Reports a problem at the current step. The message is only made when it is kept.
    template <typename... Values>
    void report(ProblemId id, fmt::format_string<const Values&...> message, const Values&... values) {
        reportAt(id, current_.offset, current_.length, message, values...);
    }

    template <typename... Values>
    void reportAt(ProblemId id, Offset offset, std::uint64_t length, fmt::format_string<const Values&...> message,
                  const Values&... values) {
        if (page_ != nullptr)
            page_->addProblem(id, offset, length,
                              [&] { return fmt::vformat(message, fmt::make_format_args(values...)); });
    }

    /// Names the setting or download that is behind the problem that was just reported.
    void blame(ProblemId id, std::string setting);

    /// Keeps a reason with the current step. `make` is only called when it is kept.
    void note(const std::function<Reason()>& make);
    /// The current step defines a download, such as "font 3", in place of the one at `definedAt`. That is a problem
    /// when nothing has been printed in between.
    void noteReplaced(Topic topic, const std::string& download, Offset definedAt);

    /// Adds a mark of the current step, and gives it bounds within `visible`. True when it is kept, as the last of
    /// `page()`.
    bool addMark(Mark mark, const Box& visible);

    // An eject is these three in turn, so that an overlay can be drawn between the first two.
    /// False, with a problem, when the job may have no more pages. The rest is then drawn on this one.
    bool admitEject();
    /// Keeps the sheet and the state with the page.
    void closePage(StepIndex ejectStep);
    void turnPage();
    /// All three. False when the page stays.
    bool eject();

    /// Called when the job has ended, for the sake of a page that was never ejected.
    void finish();

private:
    struct Caller {
        Step step;
        StepIndex index;
    };

    void list(Step::Outcome outcome);
    void followPageNumber();
    void keepState();

    std::size_t jobSize_;
    Count count_;
    std::function<SnapshotPtr()> takeSnapshot_;
    Step current_;
    std::vector<Caller> callers_;
    StepIndex step_ = none;
    StepIndex listed_ = 0;
    int wantedPage_ = 0;
    int pageAtCall_ = 0; ///< As the outermost call began.
    bool andAfter_ = false;
    bool counting_ = false;
    Page* target_ = nullptr;
    Page* page_ = nullptr;
    StepIndex watchedStep_ = none;
    SnapshotPtr watched_;
};

} // namespace pcl
