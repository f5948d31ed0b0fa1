#pragma once

#include "engine/languages/pcl5/printer/profile.h"
#include "engine/languages/pcl5/raster/raster_run.h"
#include "engine/languages/pcl5/text/print_line.h"
#include "engine/page/interpreter.h"
#include "engine/page/page.h"
#include "engine/page/recorder.h"

#include <fmt/core.h>

namespace pcl::pcl5 {

class Machine;

using Handler = void (*)(Machine&, const Command&);

/// Ties a command to the function that acts on it. Each family of commands has a list of these.
struct Binding {
    Op op;
    Handler handler;
};

using Bindings = std::vector<Binding>;

/// The PCL 5 printer: its state, and what every handler needs of it. Commands are acted on by free functions, a family
/// to a file, so that this class need not grow with the language.
class Machine final : public Interpreter {
public:
    /// A machine that has just been switched on.
    explicit Machine(const PrintContext& context);
    Machine(const PrintContext& context, State resumed, const Lexer& place);

    State state;
    const Profile& device;
    const Bytes job;
    PageRecorder& recorder;
    Lexer lexer;
    RasterRun raster{*this};
    PrintLine line;
    Shared<hpgl::Workings> plotWorkings;

    void follow(const Shared<JobTicket>& ticket) override;
    void takeOver(int sheet) override { state.feed.sheet = sheet; }
    void enter(const Stretch& stretch) override;
    Offset advance() override;
    void leave() override;
    void finish() override;
    /// Prints the page, with its overlay, and puts the cursor on the first line of the next, in the same column.
    void ejectPage() override;
    bool pageBegun() const override { return state.progress.marked || state.progress.clipCount > 0; }
    bool resumable() const override;
    SnapshotPtr snapshot() const override;
    void visit(const Visit& visit) override;
    void endVisit() override;
    std::optional<Font> selectedFont() const override;

    /// Runs the commands of a macro as steps under the current one.
    void replay(const Macro& macro);
    int macroDepth() const { return macroDepth_; }
    bool inOverlay = false;
    const Dialect& dialect() const { return *state.dialect; }
    /// Whether the printer or the job's dialect has no fonts.
    bool rasterOnly() const { return device.rasterOnly || state.pcl3gui(); }

    /// The page that is being recorded, or null.
    Page* page() const { return recorder.page(); }
    StepIndex step() const { return recorder.step(); }
    const Command& command() const { return command_; }
    Bytes data(const Command& of) const { return of.data(job); }

    /// Reports a problem at the current command. The message is only made when it is kept.
    template <typename... Values>
    void report(ProblemId id, fmt::format_string<const Values&...> message, const Values&... values) {
        recorder.report(id, message, values...);
    }
    template <typename... Values>
    void reportAt(ProblemId id, Offset offset, std::uint64_t length, fmt::format_string<const Values&...> message,
                  const Values&... values) {
        recorder.reportAt(id, offset, length, message, values...);
    }
    /// Reports that the current command's data is ignored because of one field.
    void reject(ProblemId id, const Rejection& rejection);
    /// Reports that the current command is ignored because of its value.
    void rejectValue();
    /// Shows the current step as one that a printer ignores.
    void ignore() { recorder.setOutcome(Step::Outcome::Ignored); }
    /// Gives the current step a meaning for the tree and the dump, in UTF-8, in place of that from its bytes.
    void explain(std::string meaning) { recorder.explain(std::move(meaning)); }
    /// Shows the current step as another command that has the same sequence.
    void relabel(Op op);

    /// Notes that the page is no longer blank. `addMark` does so too; call this where no shape is built.
    void touchPage();
    /// True when the mark is kept, as the last of `page()`.
    bool addMark(Shape shape, const Paint& paint);

    void ejectIfMarked();

private:
    void run(const Command& next);
    bool admit();
    bool admitInRaster();

    Step blankStep_;
    Command command_;
    int macroDepth_ = 0;
    bool mayEject_ = true;
};

} // namespace pcl::pcl5
