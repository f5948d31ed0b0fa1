#include "engine/languages/pcl5/printer/macros.h"

#include "engine/base/limits.h"
#include "engine/base/text.h"
#include "engine/languages/pcl5/printer/job_control.h"
#include "engine/languages/pcl5/printer/names.h"
#include "engine/languages/pcl5/text/text.h"

#include <utility>

namespace pcl::pcl5 {
namespace {

enum class MacroAction : std::uint8_t {
    Start,
    Stop,
    Execute,
    Call,
    EnableOverlay,
    DisableOverlay,
    DeleteAll,
    DeleteTemporary,
    Delete,
    MakeTemporary,
    MakePermanent,
};

void countReplayed(State& state, std::uint64_t bytes) {
    state.progress.macroBytes += bytes;
    state.macros.replayedBytes += bytes;
}

/// The macro, if it exists and may run now. Its bytes are charged to the page and the job.
std::optional<Macro> admitMacro(Machine& machine, int id) {
    State& state = machine.state;
    const Macro* found = state.macros.defined.find(id);
    if (found == nullptr) {
        if (machine.page() != nullptr)
            machine.report(ProblemId::MacroMissing, "Macro {} is not defined.", macroName(state, id));
        return std::nullopt;
    }
    if (machine.macroDepth() >= limits::macroDepth + (machine.inOverlay ? 1 : 0)) {
        machine.report(ProblemId::MacroNesting, "Macro {} is not run: it is past the nesting limit of {} macros.", id,
                       limits::macroDepth);
        return std::nullopt;
    }
    const Offset size = found->end - found->start.position();
    const std::uint64_t jobAllowance = limits::macroBytesPerPage + limits::macroExpansion * machine.lexer.position();
    if (state.progress.macroBytes + size > limits::macroBytesPerPage ||
        state.macros.replayedBytes + size > jobAllowance) {
        machine.report(ProblemId::LimitExceeded,
                       "Macro {} is not run: macro expansion is limited to {} a page, and {} times the job.", id,
                       sizeText(limits::macroBytesPerPage), limits::macroExpansion);
        return std::nullopt;
    }
    countReplayed(state, size);
    return *found;
}

void restoreEnvironment(Machine& machine, Environment saved) {
    State& state = machine.state;
    const Point cursor = state.cursorOnSheet();
    static_cast<Environment&>(state) = std::move(saved);
    state.cursor.position = state.logicalFrame().fromSheet(cursor);
    afterEnvironmentRestored(machine);
}

void runMacro(Machine& machine, bool keepsEnvironment) {
    const std::optional<Macro> macro = admitMacro(machine, machine.state.macroId);
    if (!macro) {
        machine.ignore();
        machine.recorder.blame(ProblemId::MacroMissing, fmt::format("macro {}", machine.state.macroId));
    } else if (keepsEnvironment) {
        Environment saved = machine.state;
        PlotState plot = machine.state.plot;
        machine.replay(*macro);
        machine.state.plot = std::move(plot);
        restoreEnvironment(machine, std::move(saved));
    } else {
        machine.replay(*macro);
    }
}

void stopDefinition(State& state, const Command& command) {
    if (!state.macros.defining)
        return;
    state.macros.defining->end = command.offset;
    state.macros.defined.put(state.macroId, *std::exchange(state.macros.defining, std::nullopt));
}

void macroId(Machine& machine, const Command& command) {
    machine.state.macroId = command.count();
}

void macroControl(Machine& machine, const Command& command) {
    using enum MacroAction;
    const auto action = static_cast<MacroAction>(command.whole());
    MacroStore& store = machine.state.macros;
    const int id = machine.state.macroId;
    // Inside a macro, only running another is allowed.
    if (machine.macroDepth() > 0 && action != Execute && action != Call) {
        machine.ignore();
        return;
    }
    if (const Macro* old = action == Start ? store.defined.find(id) : nullptr)
        machine.recorder.noteReplaced(Topic::Missing, fmt::format("macro {}", id), old->definedAt);
    switch (action) {
    case Start: store.defining = Macro{.start = machine.lexer, .definedAt = command.offset}; break;
    case Stop: stopDefinition(machine.state, command); break;
    case Execute:
    case Call: runMacro(machine, action == Call); break;
    case EnableOverlay: store.overlay = id; break;
    case DisableOverlay: store.overlay.reset(); break;
    case DeleteAll: store.defined.removeAll(); break;
    case DeleteTemporary: store.defined.removeTemporary(); break;
    case Delete: store.defined.remove(id); break;
    case MakeTemporary:
    case MakePermanent: store.defined.setPermanent(id, action == MakePermanent); break;
    }
    if (action >= DeleteAll && action <= Delete && store.overlay && store.defined.find(*store.overlay) == nullptr)
        store.overlay.reset();
}

} // namespace

Bindings macroBindings() {
    return {{Op::MacroId, macroId}, {Op::MacroControl, macroControl}};
}

bool endsMacroDefinition(const Command& command) {
    return (command.op == Op::MacroControl && command.whole() == 1) || command.op == Op::Reset ||
           command.op == Op::ExitLanguage;
}

void abandonMacroDefinition(Machine& machine) {
    if (const std::optional<Macro> open = std::exchange(machine.state.macros.defining, std::nullopt))
        machine.reportAt(ProblemId::MacroUnterminated, open->definedAt, open->start.position() - open->definedAt,
                         "The definition of macro {} takes in all that follows, up to offset {}.",
                         machine.state.macroId, machine.command().offset);
}

void resetMacros(Machine& machine) {
    machine.state.macros.overlay.reset();
    machine.state.macros.defined.removeTemporary();
}

void chargeMacro(Machine& machine, std::size_t pieces) {
    if (machine.macroDepth() > 0)
        countReplayed(machine.state, pieces);
}

void runOverlay(Machine& machine) {
    State& state = machine.state;
    if (!state.macros.overlay)
        return;
    machine.inOverlay = true;
    if (const std::optional<Macro> macro = admitMacro(machine, *state.macros.overlay)) {
        Environment saved = state;
        const Cursor cursor = state.cursor;
        PlotState plot = state.plot;
        restoreDefaultEnvironment(machine);
        state.cursor = {{0, state.layout.homeY()}};
        state.progress.clip = none;
        state.progress.definingClip = false;
        state.plot = {};
        machine.replay(*macro);
        restoreEnvironment(machine, std::move(saved));
        state.cursor = cursor;
        state.plot = std::move(plot);
    } else {
        machine.recorder.blame(ProblemId::MacroMissing, fmt::format("macro {}", *state.macros.overlay));
    }
    machine.inOverlay = false;
}

} // namespace pcl::pcl5
