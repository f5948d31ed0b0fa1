#include "engine/languages/pcl5/printer/job_control.h"

#include "engine/languages/pcl5/hpgl/hpgl.h"
#include "engine/languages/pcl5/model/print_model.h"
#include "engine/languages/pcl5/printer/bindings.h"
#include "engine/languages/pcl5/printer/macros.h"
#include "engine/languages/pcl5/printer/page_control.h"
#include "engine/languages/pcl5/printer/paper_choice.h"
#include "engine/languages/pcl5/text/text.h"

namespace pcl::pcl5 {
namespace {

void resetPrinter(Machine& machine, const Command& command) {
    if (machine.macroDepth() > 0) {
        machine.ignore();
        return;
    }
    abandonMacroDefinition(machine);
    if (machine.dialect().resetKeepsSheet && machine.state.progress.marked &&
        readU8(machine.job, command.end()) == '\f') {
        machine.explain("the form feed that follows ejects the page");
        return;
    }
    startNewSheet(machine);
    // One reset may end a page; two end a job and begin another.
    if (++machine.state.feed.resetsSinceEject > 1)
        machine.state.feed.backSideLostTo.reset();
    restoreDefaults(machine);
}

void exitLanguage(Machine& machine, const Command& command) {
    resetPrinter(machine, command);
    machine.state.feed.backSideLostTo.reset();
    machine.state.sawCrd = false;
}

void copies(Machine& machine, const Command& command) {
    if (command.count() == 0)
        machine.rejectValue();
    else
        machine.state.job.copies = std::min(command.count(), 32767);
}

void duplex(Machine& machine, const Command& command) {
    startSheetFor(machine, machine.state.job.duplex == command.whole());
    machine.state.job.duplex = command.whole();
}

void pageSide(Machine& machine, const Command& command) {
    machine.ejectIfMarked();
    machine.state.cursor.position = {machine.state.layout.leftMargin, machine.state.layout.homeY()};
    machine.state.cursor.floating = true;
    Feed& feed = machine.state.feed;
    if (machine.state.job.duplex == 0 || command.whole() == 0)
        return;
    if (feed.backSide && command.whole() == 1)
        ++feed.sheet;
    feed.backSide = command.whole() == 2;
}

void leftOffset(Machine& machine, const Command& command) {
    machine.state.job.registration.x = std::clamp(command.value, -32767.0, 32767.0) * decipoint;
}

void topOffset(Machine& machine, const Command& command) {
    machine.state.job.registration.y = std::clamp(command.value, -32767.0, 32767.0) * decipoint;
}

/// The unit is the divisor of 7200, from 96 up, that is nearest in proportion.
void unitOfMeasure(Machine& machine, const Command& command) {
    constexpr std::array units{96,  100, 120, 144, 150, 160, 180, 200,  225,  240,  288,  300,  360,
                               400, 450, 480, 600, 720, 800, 900, 1200, 1440, 1800, 2400, 3600, 7200};
    const int nearest =
        std::ranges::min(units, {}, [&](int unit) { return std::abs(command.count() - unit) / double(unit); });
    machine.state.layout.unit = inch / nearest;
}

/// `Esc&l#M` once handled vertical tabs. Inkjet drivers send it before their CRD, so the test looks ahead.
void mediaType(Machine& machine, const Command& command) {
    constexpr std::size_t lookAhead = 4096;
    const bool inkjetJob =
        machine.device.inkjet || machine.state.sawCrd || machine.state.pcl3gui() ||
        asText(slice(machine.job, command.offset, lookAhead)).find("\033*g") != std::string_view::npos;
    if (inkjetJob || !valueInRange(Op::VerticalTabControl, command.value)) {
        keepOption(machine, command);
        return;
    }
    machine.relabel(Op::VerticalTabControl);
    if (const Handler handler = handlerOf(Op::VerticalTabControl))
        handler(machine, command);
}

void flushPages(Machine& machine, const Command& command) {
    if (command.whole() == 1)
        machine.ejectIfMarked();
}

} // namespace

Bindings jobBindings() {
    return {
        {Op::Reset, resetPrinter},   {Op::ExitLanguage, exitLanguage},   {Op::Copies, copies},
        {Op::Duplex, duplex},        {Op::PageSide, pageSide},           {Op::LeftOffset, leftOffset},
        {Op::TopOffset, topOffset},  {Op::UnitOfMeasure, unitOfMeasure}, {Op::MediaType, mediaType},
        {Op::OutputBin, keepOption}, {Op::PrintQuality, keepOption},     {Op::Shingling, keepOption},
        {Op::Depletion, keepOption}, {Op::NegativeMotion, keepOption},   {Op::FlushPages, flushPages},
    };
}

void keepOption(Machine& machine, const Command& command) {
    machine.state.job.options[command.op] = command.whole();
}

void restoreDefaultEnvironment(Machine& machine) {
    State& state = machine.state;
    static_cast<Environment&>(state) = {};
    restoreDefaultMargins(machine);
    if (const auto lines = state.pjl->number("FORMLINES"); lines && *lines >= 5 && *lines <= 128)
        state.layout.vmi = state.layout.textLength / *lines;
    restoreDefaultText(machine);
    if (machine.device.keepsOldMeanings)
        state.legacy.missingSymbolSet = MissingSymbolSet::Ignored;
    if (machine.dialect().plotter)
        state.raster.xResolution = state.raster.yResolution = 300;
    if (machine.dialect().resolutionFromTicket) {
        const std::string_view fine = state.pjl->value("RAS1200MODE");
        const int dpi =
            fine == "TRUE" || fine == "ON" ? 1200 : floorToInt(state.pjl->number("RESOLUTION").value_or(600));
        state.raster.xResolution = state.raster.yResolution = std::clamp(dpi, 75, 2400);
        state.layout.vmi = 0;
    }
}

void restoreDefaults(Machine& machine) {
    State& state = machine.state;
    const JobTicket& pjl = *state.pjl;
    state.job = {};
    state.job.copies = std::clamp(floorToInt(pjl.number("COPIES").value_or(1)), 1, 32767);
    state.job.duplex = pjl.value("DUPLEX") != "ON" ? 0 : pjl.value("BINDING") == "SHORTEDGE" ? 2 : 1;
    restoreDefaultPaper(machine);
    state.storedPalettes = {};
    state.paletteStack = {};
    resetFonts(machine);
    resetPatterns(machine);
    resetMacros(machine);
    restoreDefaultEnvironment(machine);
    state.cursor = {{0, state.layout.homeY()}};
    restoreDefaultPlot(machine);
}

} // namespace pcl::pcl5
