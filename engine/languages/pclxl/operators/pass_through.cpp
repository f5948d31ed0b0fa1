#include "engine/languages/pclxl/operators/families.h"
#include "engine/page/print_language.h"

// PCL 5 inside PCL XL. It is reached through the seam, as any language would be.
namespace pcl::xl {
namespace {

/// Runs the bytes as steps under the current one. False where they cannot be run.
bool runInPcl5(Machine& machine, Bytes commands, bool draws) {
    State& state = machine.state;
    std::unique_ptr<Interpreter>& guest = machine.guest;
    const PrintLanguage* pcl5 = machine.context.languageFor(Language::Pcl, commands);
    if (pcl5 == nullptr || commands.empty())
        return false;
    if (!machine.liesInJob(commands)) {
        machine.recorder.report(ProblemId::XlNotDrawn,
                                "PCL 5 that is split over the blocks of a user stream is not run.");
        return false;
    }
    // Blocks that follow each other are one run of PCL 5. On a page that has no marks yet, it may print whole pages.
    const Offset start = machine.offsetOf(commands.data());
    const Visit visit{.begin = start,
                      .end = start + commands.size(),
                      .sheet = state.currentSheet(),
                      .cursor = state.graphics.path.cursor(),
                      .first = !guest && !state.session.guest,
                      .continues = guest != nullptr,
                      .mayEject = draws && !state.marked};
    if (!guest)
        guest = state.session.guest ? state.session.guest->resume(machine.context) : pcl5->start(machine.context);
    const int page = machine.recorder.count().page;
    guest->visit(visit);
    machine.recorder.beginCall();
    for (Offset at = visit.begin; at < visit.end && !machine.recorder.full();)
        at = guest->advance();
    machine.recorder.endCall();
    if (const int ejected = machine.recorder.count().page - page; ejected > 0) {
        dismissGuest(machine);
        state.sheet += ejected;
        machine.work = {};
    }
    return true;
}

/// Drivers do not open the data source for it, and printers do not mind.
void passThrough(Machine& machine, const Command& command) {
    if (!command.data) {
        machine.takeData(command);
        return;
    }
    runInPcl5(machine, *command.data, true);
}

} // namespace

std::optional<Font> selectInPcl5(Machine& machine, Bytes commands) {
    std::optional<Font> font = runInPcl5(machine, commands, false) ? machine.guest->selectedFont() : std::nullopt;
    dismissGuest(machine);
    return font;
}

void dismissGuest(Machine& machine) {
    if (!machine.guest)
        return;
    machine.guest->endVisit();
    machine.state.session.guest = machine.guest->snapshot();
    machine.guest.reset();
}

Bindings passThroughBindings() {
    return {{Op::PassThrough, passThrough}};
}

} // namespace pcl::xl
