#include "engine/base/text.h"
#include "engine/languages/pclxl/operators/families.h"

#include <utility>

namespace pcl::xl {
namespace {

using Duplex = PageSetup::Duplex;

void beginSession(Machine& machine, const Command& command) {
    openSession(machine.state);
    const Point units = command[Attribute::UnitsPerMeasure].point();
    if (std::min(units.x, units.y) < 1e-3 || std::max(units.x, units.y) > UINT16_MAX) {
        machine.fail("IllegalAttributeValue", "UnitsPerMeasure must be above 0 and at most 65535.");
        return;
    }
    const double measure = lengthOfMeasure(command[Attribute::Measure].whole());
    machine.state.session.unit = {measure / units.x, measure / units.y};
}

void endSession(Machine& machine, const Command& /*command*/) {
    closeSession(machine);
}

Paper defaultPaper(const State& state) {
    return paperNamed(state.ticket->value("PAPER")).value_or(Paper{});
}

Paper customPaper(Machine& machine, const Command& command) {
    constexpr double longestSide = 200 * inch;
    if (!command.has(Attribute::CustomMediaSizeUnits))
        machine.fail("MissingAttribute", "CustomMediaSize needs CustomMediaSizeUnits.");
    const Point size = command[Attribute::CustomMediaSize].point() *
                       lengthOfMeasure(command.wholeOr(Attribute::CustomMediaSizeUnits, 0));
    if (std::min(size.x, size.y) >= inch / 10 && std::max(size.x, size.y) <= longestSide)
        return {"Custom", size};
    machine.warn("IllegalMediaSize", fmt::format("No printer takes paper of {} x {} inches, so the default is used.",
                                                 numberText(size.x / inch), numberText(size.y / inch)));
    return defaultPaper(machine.state);
}

Paper chosenPaper(Machine& machine, const Command& command) {
    constexpr int defaultSize = 96;
    const Value* size = command.find(Attribute::MediaSize);
    if (size != nullptr && command.has(Attribute::CustomMediaSize))
        machine.fail("IllegalAttributeCombination", "BeginPage has both MediaSize and CustomMediaSize.");
    if (command.has(Attribute::CustomMediaSize))
        return customPaper(machine, command);
    if (size == nullptr)
        return machine.state.setup.paper;
    const bool named = size->layout == Layout::Array;
    if (const std::optional<Paper> paper = named ? paperNamed(size->text()) : paperNumbered(size->whole()))
        return *paper;
    if (named || size->whole() != defaultSize)
        machine.warn("IllegalMediaSize",
                     fmt::format("MediaSize {} is not known, so the default paper is used.",
                                 named ? displayable(size->text()) : std::to_string(size->whole())));
    return defaultPaper(machine.state);
}

int chosenOrientation(Machine& machine, const Command& command) {
    constexpr int defaultOrientation = 4;
    const int orientation = command.wholeOr(Attribute::Orientation, machine.state.setup.orientation);
    if (orientation > defaultOrientation)
        machine.warn("IllegalOrientation",
                     fmt::format("There is no Orientation {}, so the page is portrait.", orientation));
    if (orientation == defaultOrientation)
        return machine.state.ticket->value("ORIENTATION") == "LANDSCAPE" ? 1 : 0;
    return orientation < defaultOrientation ? orientation : 0;
}

/// Moves on to the side that the page asks for.
void chooseSide(Machine& machine, const Command& command, const PageSetup& before) {
    State& state = machine.state;
    const PageSetup& setup = state.setup;
    const int side = command.wholeOr(Attribute::DuplexPageSide, -1);
    const bool sameSheet = setup.duplex != Duplex::Off && setup.paper == before.paper;
    if (state.backSide && (!sameSheet || side == 0)) {
        ++state.sheet;
        state.backSide = false;
    }
    state.backSide = state.backSide || (setup.duplex != Duplex::Off && side == 1);
}

void beginPage(Machine& machine, const Command& command) {
    PageSetup& setup = machine.state.setup;
    const PageSetup before = setup;
    setup.paper = chosenPaper(machine, command);
    setup.orientation = chosenOrientation(machine, command);
    if (command.has(Attribute::SimplexPageMode) &&
        (command.has(Attribute::DuplexPageMode) || command.has(Attribute::DuplexPageSide)))
        machine.fail("IllegalAttributeCombination", "BeginPage asks for both simplex and duplex.");
    if (const Value* binding = command.find(Attribute::DuplexPageMode))
        setup.duplex = binding->whole() == 0 ? Duplex::ShortEdge : Duplex::LongEdge;
    else if (command.has(Attribute::SimplexPageMode))
        setup.duplex = Duplex::Off;
    if (const Value* source = command.find(Attribute::MediaSource))
        setup.source = source->whole();
    if (const Value* destination = command.find(Attribute::MediaDestination))
        setup.destination = destination->whole();
    if (const Value* type = command.find(Attribute::MediaType))
        setup.mediaType = displayable(type->text().substr(0, limits::nameLength));
    chooseSide(machine, command, before);
    openPage(machine);
}

void forgetPage(State& state) {
    state.inPage = state.marked = false;
    state.graphics = {};
    state.stack = {};
    state.pagePatterns = {};
    state.download = {};
}

void endPage(Machine& machine, const Command& command) {
    State& state = machine.state;
    const int copies = command.wholeOr(Attribute::PageCopies, state.setup.copies);
    // HP's drivers for Windows end a job with an empty page of no copies.
    if (copies == 0 && !state.marked) {
        forgetPage(state);
        return;
    }
    if (copies == 0)
        machine.recorder.report(ProblemId::XlDoubtful, "PageCopies is 0, so a printer does not print this page.");
    const int usual = std::exchange(state.setup.copies, copies);
    printPage(machine);
    state.setup.copies = usual;
}

void openDataSource(Machine& machine, const Command& command) {
    if (machine.state.session.dataOrder)
        machine.fail("DataSourceNotClosed", "The data source is open already.");
    machine.state.session.dataOrder = static_cast<ByteOrder>(command[Attribute::DataOrg].whole());
}

void closeDataSource(Machine& machine, const Command& /*command*/) {
    machine.state.session.dataOrder.reset();
}

} // namespace

int State::resolution() const {
    const double units = inch / std::min(session.unit.x, session.unit.y);
    const double asked = ticket->number("RESOLUTION").value_or(600);
    return std::clamp(roundToInt(units >= 300 && units <= 1200 && session.unit.x == session.unit.y ? units : asked),
                      300, 1200);
}

void restoreSetup(State& state) {
    const JobTicket& ticket = *state.ticket;
    state.setup = {.paper = defaultPaper(state),
                   .orientation = ticket.value("ORIENTATION") == "LANDSCAPE" ? 1 : 0,
                   .duplex = ticket.value("DUPLEX") != "ON"           ? Duplex::Off
                             : ticket.value("BINDING") == "SHORTEDGE" ? Duplex::ShortEdge
                                                                      : Duplex::LongEdge,
                   .copies = std::clamp(floorToInt(ticket.number("COPIES").value_or(1)), 1, int{UINT16_MAX})};
}

void openSession(State& state) {
    state.session = {.open = true};
    restoreSetup(state);
}

void openPage(Machine& machine) {
    State& state = machine.state;
    state.inPage = true;
    state.graphics = {.transform = state.pageTransform(), .clip = {state.sheetBox()}};
    if (Page* page = machine.page())
        page->resolution = std::max(page->resolution, state.resolution());
}

void printPage(Machine& machine) {
    State& state = machine.state;
    dismissGuest(machine);
    closeImage(machine);
    const bool ejects = machine.recorder.admitEject();
    if (ejects)
        machine.recorder.closePage(machine.recorder.step());
    forgetPage(state);
    if (!ejects)
        return;
    state.backSide = state.setup.duplex != Duplex::Off && !state.backSide;
    state.sheet += state.backSide ? 0 : 1;
    state.replayedOnPage = 0;
    machine.work = {};
    machine.recorder.turnPage();
}

void closeSession(Machine& machine) {
    State& state = machine.state;
    if (state.inPage)
        printPage(machine);
    state.sheet += state.backSide ? 1 : 0;
    state.backSide = false;
    state.session = {};
    state.download = {};
}

Bindings sessionBindings() {
    return {{Op::BeginSession, beginSession},     {Op::EndSession, endSession},
            {Op::BeginPage, beginPage},           {Op::EndPage, endPage},
            {Op::OpenDataSource, openDataSource}, {Op::CloseDataSource, closeDataSource}};
}

} // namespace pcl::xl
