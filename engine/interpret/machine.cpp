#include "engine/interpret/machine.h"

#include "engine/base/cancelling.h"
#include "engine/base/limits.h"
#include "engine/base/text.h"
#include "engine/interpret/bindings.h"
#include "engine/interpret/job_control.h"
#include "engine/interpret/macros.h"
#include "engine/interpret/page_control.h"
#include "engine/interpret/raster/raster_commands.h"

#include <utility>

namespace pcl {
namespace {

constexpr std::size_t stepsBetweenChecks = 64;

constexpr auto hasClosedRange = [] {
    std::array<bool, commandTable.size()> closed{};
    std::ranges::transform(commandTable, closed.begin(), &CommandInfo::listsAllValues);
    return closed;
}();

std::size_t heldBytes(const Shape& shape) {
    if (const auto* text = std::get_if<TextShape>(&shape))
        return text->glyphs.size() * sizeof(PlacedGlyph);
    const auto* path = std::get_if<PathShape>(&shape);
    return path == nullptr ? 0 : path->path.points.size() * sizeof(Point);
}

} // namespace

Machine::Machine(const Source& source, const Device& profile)
    : device(profile), job(source.bytes), lexer(source.bytes, source.language, profile.keepsOldMeanings) {
    restoreDefaults(*this);
}

Machine::Machine(const Source& source, const Device& profile, const Checkpoint& checkpoint)
    : state(checkpoint.state), device(profile), job(source.bytes), lexer(checkpoint.lexer) {}

void Machine::record(Page& page, bool andAfter) {
    target_ = &page;
    watch(page.number, none, andAfter);
}

void Machine::watch(int page, StepIndex step, bool andAfter) {
    wantedPage_ = page;
    watchedStep_ = step;
    andAfter_ = andAfter;
    followPageNumber();
}

void Machine::advance() {
    running_ = true;
    pageAtCommand_ = state.feed.page;
    run(lexer.next());
    if (state.progress.steps >= limits::stepsPerPage) {
        report(ProblemId::LimitExceeded, "The page has reached the limit of {} commands, so it ends here.",
               limits::stepsPerPage);
        ejectPage();
    }
    if (lexer.done())
        finishJob();
    running_ = false;
}

void Machine::replay(const Macro& macro) {
    callers_.push_back({command_, step_});
    for (Lexer body = macro.start; body.position() < macro.end && state.progress.steps < limits::stepsPerPage;)
        run(body.next());
    raster.end();
    state.plot.active = false;
    command_ = callers_.back().command;
    callers_.pop_back();
}

void Machine::run(const Command& next) {
    command_ = next;
    if (state.progress.steps++ % stepsBetweenChecks == 0)
        CancelScope::check();
    if (counting_)
        beginStep(Step::Outcome::Ran);
    if (state.macros.defining && !endsMacroDefinition(next)) {
        if (page_ != nullptr)
            page_->steps.back().outcome = Step::Outcome::Stored;
    } else if (!admit()) {
        ignore();
    } else if (const Handler handler = handlerOf(next.op)) {
        handler(*this, next);
    } else if (next.info().effect == Effect::Ignored) {
        report(ProblemId::NotActedOn, "{} is listed and skipped.", next.info().name);
    }
}

void Machine::beginStep(Step::Outcome outcome) {
    if (step_ == watchedStep_ && step_ != none)
        watched_ = state;
    step_ = stepCount_++;
    if (page_ != nullptr)
        page_->steps.push_back({command_, callers_.empty() ? none : callers_.back().step,
                                static_cast<std::uint8_t>(callers_.size()), outcome});
}

/// Applies the table's policy and the device's. False when the command is to be ignored.
bool Machine::admit() {
    const CommandInfo& info = command_.info();
    if (state.plot.active && !info.has(policy::inHpgl))
        return command_.op == Op::Padding;
    if (state.rasterMode.active && !info.has(policy::inRaster)) {
        if (!info.has(policy::locked)) {
            raster.end();
        } else if (std::ranges::count(device.unlocked, command_.op) == 0) {
            reportLockOut(*this, "in raster mode", state.rasterMode.startedAt);
            return false;
        }
    }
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

void Machine::finishJob() {
    abandonMacroDefinition(*this);
    ejectIfMarked();
    if (page_ != nullptr && page_->ejectStep == none)
        page_->state = state;
}

void Machine::reject(ProblemId id, const Rejection& rejection) {
    ignore();
    const bool hasBytes = rejection.length > 0;
    reportAt(id, hasBytes ? rejection.offset : command_.offset, hasBytes ? rejection.length : command_.length,
             "{} is ignored. {} {}.", command_.info().name, rejection.field, rejection.reason);
}

void Machine::rejectValue() {
    ignore();
    if (page_ != nullptr)
        report(ProblemId::ValueOutOfRange, "{} is out of range for {}.", numberText(command_.value),
               command_.info().name);
}

void Machine::ignore() {
    if (page_ != nullptr && step_ != none)
        page_->steps[step_].outcome = Step::Outcome::Ignored;
}

void Machine::explain(std::string meaning) {
    if (page_ != nullptr)
        page_->explanations[step_] = std::move(meaning);
}

void Machine::touchPage() {
    state.progress.marked = state.progress.marked || !state.progress.definingClip;
    state.cursor.floating = false;
}

bool Machine::addMark(Shape shape, const Paint& paint) {
    const bool isRaster = std::holds_alternative<RasterShape>(shape);
    if (!isRaster)
        touchPage();
    if (page_ == nullptr)
        return false;
    if (page_->memoryBytes() > limits::pageBytes && !isRaster) {
        report(ProblemId::LimitExceeded, "The page's marks are past the limit of {}.", sizeText(limits::pageBytes));
        return false;
    }
    const Box bounds = boundsOf(shape).intersected(state.sheetBox());

    if (const auto* text = std::get_if<TextShape>(&shape))
        page_->resolution = std::max(page_->resolution, std::min(text->resolution, limits::resolution));
    page_->coloured =
        page_->coloured || !isBlackOrWhite(paint.foreground) || (paint.pattern && paint.pattern->coloured);
    page_->markBytes += sizeof(Mark) + heldBytes(shape);
    page_->marks.push_back({std::move(shape), paint, bounds, step_, state.progress.clip, state.progress.definingClip});
    return true;
}

void Machine::ejectIfMarked() {
    raster.end();
    if (state.progress.marked)
        ejectPage();
}

void Machine::ejectPage() {
    if (inOverlay)
        return;
    raster.end();
    line.finish(page_);
    if (static_cast<std::size_t>(state.feed.page) >= limits::pages && !(lexer.done() && callers_.empty())) {
        report(ProblemId::LimitExceeded, "The job is past the limit of {} pages; the rest is drawn on this one.",
               limits::pages);
        state.progress.marked = true;
        return;
    }
    if (!callers_.empty() && state.feed.page - pageAtCommand_ >= limits::pagesPerMacro) {
        report(ProblemId::LimitExceeded, "The macro is past the limit of {} pages; the rest is drawn on this one.",
               limits::pagesPerMacro);
        state.progress.marked = true;
        return;
    }
    const StepIndex ejectStep = step_;
    runOverlay(*this);
    line.finish(page_);
    if (page_ != nullptr && state.feed.page == wantedPage_) {
        page_->ejectStep = ejectStep;
        page_->state = state;
    }
    feedNextPage(*this);
    if (!counting_ || !andAfter_)
        followPageNumber();
}

void Machine::followPageNumber() {
    const bool wanted = state.feed.page == wantedPage_;
    if (counting_ && !wanted && step_ == watchedStep_ && step_ != none && !callers_.empty())
        watched_ = state;
    counting_ = wanted;
    page_ = wanted ? target_ : nullptr;
    if (!wanted || !running_)
        return;
    // The page begins inside a command, so that command and its callers are its first steps.
    const Command current = command_;
    for (const Caller& caller : std::exchange(callers_, {})) {
        command_ = caller.command;
        beginStep(Step::Outcome::Carried);
        callers_.push_back({caller.command, step_});
    }
    command_ = current;
    beginStep(Step::Outcome::Carried);
}

} // namespace pcl
