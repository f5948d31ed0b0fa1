#pragma once

#include "engine/interpret/page.h"
#include "engine/interpret/raster/raster_run.h"
#include "engine/interpret/text/print_line.h"

#include <fmt/core.h>

namespace pcl {

class Machine;

using Handler = void (*)(Machine&, const Command&);

/// Ties a command to the function that acts on it. Each family of commands has a list of these.
struct Binding {
    Op op;
    Handler handler;
};

using Bindings = std::vector<Binding>;

/// The printer. It runs every command in the same way, but keeps marks, rows and problems for one page only.
/// A handler must therefore change the state alike whether or not `page()` is there.
class Machine {
public:
    /// A machine that has just been switched on.
    Machine(const Source& source, const Device& profile);
    Machine(const Source& source, const Device& profile, const Checkpoint& checkpoint);

    State state;
    const Device& device;
    const Bytes job;
    Lexer lexer;
    RasterRun raster{*this};
    PrintLine line;

    /// Fills `page` while the page of its number is in the printer; with `andAfter`, to the end of the job.
    void record(Page& page, bool andAfter);
    /// Keeps a copy of the state as it is after a step of that page, for `watched()`.
    void watch(int page, StepIndex step, bool andAfter);
    const std::optional<State>& watched() const { return watched_; }

    /// Runs the next command of the job, and after the last one, prints what is left.
    void advance();
    /// Runs the commands of a macro as steps under the current one.
    void replay(const Macro& macro);
    int macroDepth() const { return static_cast<int>(callers_.size()); }
    bool inOverlay = false;
    /// Whether the printer or the job's dialect has no fonts.
    bool rasterOnly() const { return device.rasterOnly || state.pcl3gui(); }

    /// The page that is being recorded, or null.
    Page* page() const { return page_; }
    StepIndex step() const { return step_; }
    const Command& command() const { return command_; }
    Bytes data(const Command& of) const { return of.data(job); }

    /// Reports a problem at the current command. The message is only made when it is kept.
    template <typename... Values>
    void report(ProblemId id, fmt::format_string<const Values&...> message, const Values&... values) {
        reportAt(id, command_.offset, command_.length, message, values...);
    }
    template <typename... Values>
    void reportAt(ProblemId id, Offset offset, std::uint64_t length, fmt::format_string<const Values&...> message,
                  const Values&... values) {
        if (page_ != nullptr)
            page_->addProblem(id, offset, length,
                              [&] { return fmt::vformat(message, fmt::make_format_args(values...)); });
    }
    /// Reports that the current command's data is ignored because of one field.
    void reject(ProblemId id, const Rejection& rejection);
    /// Reports that the current command is ignored because of its value.
    void rejectValue();
    /// Shows the current step as one that a printer ignores.
    void ignore();
    /// Gives the current step a meaning for the tree and the dump, in UTF-8, in place of that from its bytes.
    void explain(std::string meaning);

    /// Notes that the page is no longer blank. `addMark` does so too; call this where no shape is built.
    void touchPage();
    /// True when the mark is kept, as the last of `page()`.
    bool addMark(Shape shape, const Paint& paint);

    /// Prints the page, with its overlay, and puts the cursor on the first line of the next, in the same column.
    void ejectPage();
    void ejectIfMarked();

private:
    struct Caller {
        Command command;
        StepIndex step;
    };

    void run(const Command& next);
    void beginStep(Step::Outcome outcome);
    bool admit();
    void finishJob();
    void followPageNumber();

    Command command_;
    std::vector<Caller> callers_;
    StepIndex step_ = none;
    StepIndex stepCount_ = 0;
    int wantedPage_ = 0;
    int pageAtCommand_ = 0; ///< As the current command of the stream began.
    bool andAfter_ = false;
    bool counting_ = false;
    bool running_ = false;
    Page* target_ = nullptr;
    Page* page_ = nullptr;
    StepIndex watchedStep_ = none;
    std::optional<State> watched_;
};

} // namespace pcl
