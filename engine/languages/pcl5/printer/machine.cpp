#include "engine/languages/pcl5/printer/machine.h"

#include "engine/base/text.h"
#include "engine/languages/pcl5/hpgl/hpgl.h"
#include "engine/languages/pcl5/printer/bindings.h"
#include "engine/languages/pcl5/printer/job_control.h"
#include "engine/languages/pcl5/printer/macros.h"
#include "engine/languages/pcl5/printer/page_control.h"
#include "engine/languages/pcl5/printer/paper_choice.h"
#include "engine/languages/pcl5/printer/snapshot.h"
#include "engine/languages/pcl5/raster/raster_commands.h"
#include "engine/languages/pcl5/syntax/steps.h"

#include <utility>

namespace pcl::pcl5 {
namespace {

constexpr auto hasClosedRange = [] {
    std::array<bool, commandTable.size()> closed{};
    std::ranges::transform(commandTable, closed.begin(), &CommandInfo::listsAllValues);
    return closed;
}();

constexpr bool movesVertically(Op op) {
    return op == Op::MoveY || op == Op::MoveYDecipoints;
}

} // namespace

Machine::Machine(const PrintContext& context) : Machine(context, {}, Lexer(context.source.bytes)) {
    restoreDefaults(*this);
}

Machine::Machine(const PrintContext& context, State resumed, const Lexer& place)
    : state(std::move(resumed)), device(profileOf(context.device)), job(context.source.bytes),
      recorder(context.recorder), lexer(place), blankStep_(language().step()) {}

void Machine::follow(const Shared<JobTicket>& ticket) {
    state.pjl = ticket;
    restoreDefaults(*this);
}

void Machine::enter(const Stretch& stretch) {
    lexer = Lexer(job, stretch.offset, stretch.format == Language::Hpgl ? Lexer::Mode::Hpgl : Lexer::Mode::Pcl,
                  device.keepsOldMeanings);
    if (!state.pjl->language.empty())
        lexer.keepModeOverResets();
    const bool follows = device.followsDialect || device.inkjet;
    const Dialect* spoken = follows ? &dialectOf(*state.pjl, stretch.format, lexer, job) : &laserDialect();
    if (std::exchange(state.dialect, spoken) != spoken)
        restoreDefaults(*this);
}

Offset Machine::advance() {
    run(lexer.next());
    return lexer.position();
}

void Machine::leave() {
    const Step& exit = recorder.current();
    command_ = {.offset = exit.offset, .value = exit.value, .length = exit.length, .op = Op::ExitLanguage};
    raster.end();
    handlerOf(Op::ExitLanguage)(*this, command_);
}

void Machine::finish() {
    abandonMacroDefinition(*this);
    ejectIfMarked();
}

bool Machine::resumable() const {
    // A snapshot lacks what raster mode keeps beside the state.
    return !state.rasterMode.inMode() && !holdsLargePolygon(state);
}

SnapshotPtr Machine::snapshot() const {
    return snapshotOf(state, lexer);
}

void Machine::replay(const Macro& macro) {
    const Command caller = command_;
    recorder.beginCall();
    ++macroDepth_;
    for (Lexer body = macro.start; body.position() < macro.end && !recorder.full();)
        run(body.next());
    raster.end();
    state.plot.active = false;
    --macroDepth_;
    recorder.endCall();
    command_ = caller;
}

void Machine::run(const Command& next) {
    command_ = next;
    recorder.beginStepBy([&](Step& step) {
        step = blankStep_;
        pack(next, step);
    });
    if (state.macros.defining && !endsMacroDefinition(next)) {
        recorder.setOutcome(Step::Outcome::Stored);
    } else if (!admit()) {
        ignore();
    } else if (const Handler handler = handlerOf(next.op)) {
        handler(*this, next);
        if (movesVertically(next.op))
            raster.followCursor();
    } else if (next.info().effect == Effect::Ignored) {
        report(ProblemId::NotActedOn, "{} is listed and skipped.", next.info().name);
    }
}

/// Applies the table's policy and the device's. False when the command is to be ignored.
bool Machine::admit() {
    const CommandInfo& info = command_.info();
    if (state.plot.active && !info.has(policy::inHpgl))
        return command_.op == Op::Padding;
    if (state.rasterMode.inMode() && !info.has(policy::inRaster) && !admitInRaster())
        return false;
    if (!device.lacks.empty() && command_.op != Op::ConfigureRaster && !device.has(command_.op)) {
        report(ProblemId::DeviceUnsupported, "The {} has no {} command.", device.description, info.name);
        return false;
    }
    if (hasClosedRange[static_cast<std::size_t>(command_.op)] && !valueInRange(command_.op, command_.value)) {
        rejectValue();
        return false;
    }
    return true;
}

/// For a command that is not one of raster mode: it ends the mode, is locked out, or acts on the rows that follow.
bool Machine::admitInRaster() {
    if (dialect().inkjet && movesVertically(command_.op)) {
        raster.finishOpenStrip();
        return true;
    }
    if (!command_.info().has(policy::locked)) {
        raster.end();
        return true;
    }
    const bool unlocked =
        std::ranges::count(device.unlocked, command_.op) > 0 || (dialect().inkjet && command_.op == Op::SourceWidth);
    if (!unlocked) {
        reportLockOut(*this, "in raster mode", state.rasterMode.startedAt);
        return false;
    }
    if (!changesNothing(*this))
        raster.pause();
    return true;
}

void Machine::reject(ProblemId id, const Rejection& rejection) {
    ignore();
    const bool hasBytes = rejection.length > 0;
    reportAt(id, hasBytes ? rejection.offset : command_.offset, hasBytes ? rejection.length : command_.length,
             "{} is ignored. {} {}.", command_.info().name, rejection.field, rejection.reason);
}

void Machine::rejectValue() {
    ignore();
    if (page() != nullptr)
        report(ProblemId::ValueOutOfRange, "{} is out of range for {}.", numberText(command_.value),
               command_.info().name);
}

void Machine::relabel(Op op) {
    Command meant = command_;
    meant.op = op;
    if (page() != nullptr)
        pack(meant, page()->steps.back());
}

void Machine::touchPage() {
    state.progress.marked = state.progress.marked || !state.progress.definingClip;
    state.cursor.floating = false;
}

bool Machine::addMark(Shape shape, const Paint& paint) {
    if (!std::holds_alternative<RasterShape>(shape))
        touchPage();
    // A fine pattern would turn solid at a coarser resolution.
    if (page() != nullptr && paint.pattern && paint.pattern->xResolution > 300)
        page()->resolution = std::max(page()->resolution, std::min(roundToInt(paint.pattern->xResolution), 1200));
    return page() != nullptr && recorder.addMark({.shape = std::move(shape),
                                                  .paint = paint,
                                                  .clip = state.progress.clip,
                                                  .definesClip = state.progress.definingClip},
                                                 state.sheetBox());
}

void Machine::ejectIfMarked() {
    raster.end();
    if (state.progress.marked)
        ejectPage();
}

void Machine::ejectPage() {
    if (inOverlay || !mayEject_)
        return;
    raster.end();
    line.finish(page());
    if (!recorder.admitEject()) {
        state.progress.marked = true;
        return;
    }
    reportUnknownPaper(*this);
    const StepIndex ejectStep = step();
    runOverlay(*this);
    line.finish(page());
    recorder.closePage(ejectStep);
    feedNextPage(*this);
    recorder.turnPage();
}

} // namespace pcl::pcl5
