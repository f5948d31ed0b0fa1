#include "engine/languages/pclxl/printer/machine.h"

#include "engine/base/text.h"
#include "engine/languages/pclxl/operators/families.h"
#include "engine/languages/pclxl/printer/snapshot.h"
#include "engine/languages/pclxl/syntax/steps.h"
#include "engine/languages/pclxl/syntax/value_words.h"

#include <utility>

namespace pcl::xl {
namespace {

Handler handlerOf(Op op) {
    static const auto handlers = [] {
        std::array<Handler, 256> table{};
        for (const auto family : {sessionBindings, graphicsBindings, inkBindings, clipBindings, pathBindings,
                                  paintingBindings, imageBindings, patternBindings, vendorBindings, fontBindings,
                                  textBindings, streamBindings, passThroughBindings})
            for (const Binding& binding : family())
                table[static_cast<std::size_t>(binding.op)] = binding.handler;
        return table;
    }();
    return handlers[static_cast<std::size_t>(op)];
}

/// The scope that an operator such as BeginImage opens, or `Anywhere`.
Scope scopeBegunBy(Op op) {
    switch (op) {
    case Op::BeginFontHeader: return Scope::FontHeader;
    case Op::BeginChar: return Scope::Characters;
    case Op::BeginStream: return Scope::Stream;
    case Op::BeginImage: return Scope::Image;
    case Op::BeginRastPattern: return Scope::Pattern;
    case Op::BeginScan: return Scope::Scan;
    default: return Scope::Anywhere;
    }
}

Roles rolesOf(const Command& command) {
    constexpr Roles rows = role::transfer | role::endsRow | role::manyRows | role::partOfRaster;
    switch (command.op) {
    case Op::WhiteSpace: return role::filler;
    case Op::Unreadable: return role::unknown;
    case Op::SetCursor:
    case Op::SetCursorRel: return role::placesText;
    case Op::SetFont:
    case Op::SetCharAngle:
    case Op::SetCharScale:
    case Op::SetCharShear:
    case Op::SetCharBoldValue: return role::choosesFont;
    case Op::ReadImage: return rows;
    case Op::EndImage: return role::partOfRaster;
    default: break;
    }
    const std::uint32_t vendor = command.extension();
    if (vendor == extension::jetReadyStrip || vendor == extension::fastRasterStrip)
        return rows;
    return vendor == extension::jetReadyEnd ? role::partOfRaster : 0;
}

} // namespace

Machine::Machine(const PrintContext& printContext, State resumed)
    : state(std::move(resumed)), context(printContext), job(context.source.bytes), recorder(context.recorder),
      blankStep_(language().step()) {}

void Machine::follow(const Shared<JobTicket>& ticket) {
    state.ticket = ticket;
    restoreSetup(state);
}

void Machine::enter(const Stretch& stretch) {
    state.stream = {.next = stretch.offset, .previous = stretch.offset, .atHeader = true};
}

Offset Machine::advance() {
    constexpr std::size_t longestStep = UINT32_MAX;
    StreamPlace& stream = state.stream;
    const Offset start = stream.next;
    const Bytes rest = slice(job, start, longestStep);
    // Streams may follow each other with no UEL between them.
    if (stream.atHeader || (!state.session.open && startsWithHeader(rest))) {
        runHeader();
        if (stream.next > start)
            return stream.next;
    }
    readCommand(rest, stream.order, command_);
    stream.next += command_.bytes.size();
    run(command_, stream.order);
    stream.previous = start;
    return stream.next;
}

void Machine::runHeader() {
    const Offset start = state.stream.next;
    const StreamHeader header = readHeader(job.subspan(start));
    state.stream = {.next = start + header.length,
                    .previous = start + header.length,
                    .order = header.order,
                    .protocolClass = header.protocolClass,
                    .revision = header.revision};
    command_.op = op_ = Op::Header;
    command_.bytes = job.subspan(start, header.length);
    command_.data.reset();
    if (header.length > 0)
        beginStep(command_, header.order);
    if (header.error)
        fail({header.error->name, header.error->message, slice(job, start, std::max<std::size_t>(header.length, 1))});
}

void Machine::leave() {
    if (state.session.open && !state.stream.cutOff)
        recorder.reportAt(ProblemId::XlUnfinished, state.stream.previous, state.stream.next - state.stream.previous,
                          "The stream ends with no {}.", state.inPage ? "EndPage and EndSession" : "EndSession");
    if (state.session.open)
        closeSession(*this);
}

void Machine::ejectPage() {
    dismissGuest(*this);
    closeImage(*this);
    state.download.picture.width = 0;
    if (recorder.eject())
        work = {};
}

bool Machine::resumable() const {
    // A snapshot lacks the workspace, and would make the next change copy all of a long path or a large download.
    constexpr std::size_t fewPoints = 4096;
    return state.download.scope == Scope::Anywhere && !guest && graphics.path.path().points.size() < fewPoints;
}

SnapshotPtr Machine::snapshot() const {
    return snapshotOf(state);
}

void Machine::replay(const UserStream& stream, Bytes bytes, const StreamHeader& header) {
    Replay replay{stream, bytes};
    std::size_t start = 0;
    for (const Bytes piece : stream.pieces)
        replay.starts.push_back(std::exchange(start, start + piece.size()));
    Replay* const outer = std::exchange(replay_, &replay);
    const Op caller = op_;
    recorder.beginCall();
    Command command;
    for (Bytes rest = bytes.subspan(header.length); !endsStream(rest) && !recorder.full();) {
        readCommand(rest, header.order, command);
        rest = rest.subspan(command.bytes.size());
        // Where the job has the command in one piece, it is read there, since rows and characters point into it.
        const Offset first = offsetOf(command.bytes.data());
        if (command.flaw == Flaw::None && offsetOf(&command.bytes.back()) + 1 - first == command.bytes.size())
            readCommand(job.subspan(first, command.bytes.size()), header.order, command);
        run(command, header.order);
    }
    recorder.endCall();
    op_ = caller;
    replay_ = outer;
}

bool Machine::admitWork(std::size_t bytes) {
    const bool pastPage = state.replayedOnPage + bytes > limits::streamBytesPerPage;
    if (pastPage ||
        state.replayedBytes + bytes > limits::macroBytesPerPage + limits::macroExpansion * state.stream.next) {
        recorder.report(ProblemId::LimitExceeded,
                        "The work of user streams, patterns and kept paths is past the limit of {}.",
                        pastPage ? sizeText(limits::streamBytesPerPage) + " a page"
                                 : fmt::format("{} times the job's size", limits::macroExpansion));
        recorder.setOutcome(Step::Outcome::Ignored);
        return false;
    }
    state.replayedOnPage += bytes;
    state.replayedBytes += bytes;
    return true;
}

bool Machine::liesInJob(Bytes bytes) const {
    return !std::less()(bytes.data(), job.data()) && !std::less()(job.data() + job.size(), bytes.data());
}

Offset Machine::offsetOf(const std::uint8_t* byte) const {
    if (replay_ == nullptr || liesInJob({byte, std::size_t{0}}))
        return byte - job.data();
    const auto at = static_cast<std::size_t>(byte - replay_->bytes.data());
    const auto piece = std::ranges::upper_bound(replay_->starts, at) - 1;
    return replay_->stream.pieces[piece - replay_->starts.begin()].data() - job.data() + (at - *piece);
}

void Machine::beginStep(const Command& command, ByteOrder order) {
    Step step = blankStep_;
    step.offset = offsetOf(command.bytes.data());
    step.length = static_cast<std::uint32_t>(command.bytes.size());
    step.opcode = static_cast<std::uint8_t>(command.op);
    step.roles = rolesOf(command);
    step.form = (order == ByteOrder::LowFirst ? step_form::lowByteFirst : 0) |
                (state.session.dataOrder == ByteOrder::LowFirst ? step_form::dataLowByteFirst : 0);
    if (isOperator(command.op)) {
        step.roles |= replay_ != nullptr ? 0 : role::numbered;
        step.value = ++(replay_ != nullptr ? replay_->position : state.stream.position);
    }
    if (replay_ != nullptr && offsetOf(&command.bytes.back()) + 1 - step.offset != step.length) {
        const auto at = static_cast<std::size_t>(command.bytes.data() - replay_->bytes.data());
        step.length = static_cast<std::uint32_t>(*std::ranges::upper_bound(replay_->starts, at) - at);
        step.form |= step_form::inPieces;
    }
    const std::size_t head = command.bytes.size() - command.data.value_or(Bytes{}).size();
    step.head = static_cast<std::uint8_t>(std::min<std::size_t>({head, step.length, UINT8_MAX}));
    recorder.beginStep(step);
    if (page() != nullptr && (step.form & step_form::inPieces) != 0)
        recorder.explain(attributeSummary(command));
}

void Machine::run(const Command& command, ByteOrder order) {
    if (guest && command.op != Op::PassThrough)
        dismissGuest(*this);
    op_ = command.op;
    beginStep(command, order);
    if (command.flaw != Flaw::None)
        reportFlaw(command);
    if (!isOperator(command.op))
        return;
    if (!admit(command))
        recorder.setOutcome(Step::Outcome::Ignored);
    else if (const Handler handler = handlerOf(command.op))
        handler(*this, command);
    else if (command.info().has(flag::inert))
        recorder.report(ProblemId::NotActedOn, "{} is listed and skipped.", command.info().name);
    if (state.download.scope != Scope::Anywhere && op_ == bracketsOf(state.download.scope).second) {
        closeImage(*this);
        state.download = {};
    }
}

bool Machine::admit(const Command& command) {
    const bool placed = enterScope(command);
    bool usable = true;
    if (!hasSoundAttributes(command)) {
        fail(*checkAttributes(command));
        usable = hasUsableAttributes(command);
    }
    // A refused Begin still opens its scope, or each of its blocks would be one more error.
    if (const Scope begun = scopeBegunBy(command.op); placed && begun != Scope::Anywhere)
        state.download = {.scope = begun, .begunAt = offset(), .refused = !usable};
    return placed && usable && (!state.download.refused || command.info().scope < Scope::FontHeader);
}

/// Makes good what a lost operator would have done. False where the operator cannot run at all.
bool Machine::enterScope(const Command& command) {
    const std::string_view name = command.info().name;
    const Scope needed = command.info().scope;
    const Scope open = state.download.scope;
    if (needed == Scope::Anywhere || (needed == open && !state.download.picture.jetReady))
        return true;
    if (open != Scope::Anywhere) {
        const auto [begin, end] = bracketsOf(open);
        if (!state.download.picture.jetReady)
            fail("IllegalOperatorSequence", "{} comes before the {} at offset {} has had its {}.", name,
                 infoOf(begin).name, state.download.begunAt, infoOf(end).name);
        closeImage(*this);
        state.download = {};
    }
    if (needed >= Scope::FontHeader) {
        fail("IllegalOperatorSequence", "{} has no {} before it.", name, infoOf(bracketsOf(needed).first).name);
        state.download = {.scope = needed, .begunAt = offset(), .refused = true};
        return false;
    }
    if (state.session.open == (needed == Scope::Outside)) {
        fail("IllegalOperatorSequence", "{} comes {}.", name,
             state.session.open ? "before the session that is open has had its EndSession" : "with no BeginSession");
        if (state.session.open)
            closeSession(*this);
        else
            openSession(state);
    }
    if (needed == Scope::Session && state.inPage) {
        fail("IllegalOperatorSequence", "{} comes before the page that is open has had its EndPage.", name);
        printPage(*this);
    } else if (needed == Scope::Page && !state.inPage) {
        fail("IllegalOperatorSequence", "{} comes outside a page, with no BeginPage.", name);
        if (command.op == Op::EndPage)
            return false;
        openPage(*this);
    }
    return true;
}

std::optional<Point> Machine::needCursor() {
    if (!graphics.path.cursor())
        fail("CurrentCursorUndefined",
             "{} needs the cursor. A new page, NewPath and each change of the clip leave none until SetCursor.",
             infoOf(op_).name);
    return graphics.path.cursor();
}

} // namespace pcl::xl
