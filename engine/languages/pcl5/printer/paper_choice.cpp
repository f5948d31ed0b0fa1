#include "engine/languages/pcl5/printer/paper_choice.h"

#include "engine/base/field_reader.h"
#include "engine/base/text.h"
#include "engine/languages/pcl5/printer/page_control.h"

namespace pcl::pcl5 {
namespace {

/// The first two bytes of Driver Configuration name a setting. Those of the paper have their value in the last two.
enum DriverSetting : std::uint16_t {
    LeftOverspray = 0x0E01,
    TopOverspray = 0x0E02,
    PaperWidth = 0x0E05,
    PaperLength = 0x0E06,
    Borderless = 0x0E0D,
};

constexpr std::uint32_t pjlPrefixBytes = 4;
constexpr double mostOverspray = 0.3 * inch;

bool isPaperSide(double length) {
    return length >= inch / 2 && length <= limits::sheetInches * inch;
}

void loadPaper(Machine& machine, const Paper& paper) {
    if (!mayChangePage(machine))
        return;
    PageFormat& format = machine.state.format;
    startSheetFor(machine, paper.code == format.paper.code);
    const bool custom = paper.code == customPaperCode;
    format = {.paper = custom ? paperOfSize(format.customSize.value_or(Paper{}.size)) : paper,
              .customSize = format.customSize,
              .orientation = format.orientation,
              .pixels = format.pixels};
    if (custom && !format.customSize)
        format.unknownPaper = {machine.command().offset, machine.command().length};
    startLogicalPage(machine);
}

/// DeskJets take a negative code for an envelope that is fed the other way round.
void pageSize(Machine& machine, const Command& command) {
    constexpr int otherCustomCode = 96;
    const Paper* paper = paperByCode(command.count() == otherCustomCode ? customPaperCode : command.count());
    // Ghostscript's hl1250 asks for A3 or Ledger, which that printer cannot hold, when it means A4 or Letter.
    if (paper != nullptr && paper->size.x > machine.dialect().widestPaper)
        paper = paperByPjlName(paper->metric ? "A4" : "LETTER");
    if (paper != nullptr) {
        loadPaper(machine, *paper);
        return;
    }
    machine.ejectIfMarked();
    machine.rejectValue();
    if (command.count() != 0)
        machine.state.format.unknownPaper = {command.offset, command.length};
}

void customPaperSide(Machine& machine, const Command& command) {
    PageFormat& format = machine.state.format;
    const double length = command.value * decipoint;
    if (length < inch || length > 64 * inch) {
        machine.rejectValue();
        return;
    }
    format.customSize = format.customSize.value_or(Paper{}.size);
    (command.op == Op::CustomPaperWidth ? format.customSize->x : format.customSize->y) = length;
    if (format.paper.code == customPaperCode)
        loadPaper(machine, format.paper);
}

void pageLength(Machine& machine, const Command& command) {
    const State& state = machine.state;
    const bool landscape = state.format.orientation % 2 == 1;
    const Paper& loaded = state.format.paper;
    const double wanted = std::abs(command.value) * state.layout.vmi;
    const bool fitsLoaded =
        wanted == 0 || std::abs(wanted - (landscape ? loaded.size.x : loaded.size.y)) <= state.layout.vmi;
    if (const Paper* paper = fitsLoaded ? &loaded : paperByLength(wanted, landscape))
        loadPaper(machine, *paper);
    else
        machine.rejectValue();
}

void paperSource(Machine& machine, const Command& command) {
    std::map<Op, int>& options = machine.state.job.options;
    if (command.whole() == 0) {
        machine.ejectIfMarked();
    } else if (command.whole() > 0 && mayChangePage(machine)) {
        startSheetFor(machine, options.contains(command.op) && options.at(command.op) == command.whole());
        options[command.op] = command.whole();
    }
}

struct LogicalPageData {
    Point corner;
    std::optional<int> orientation;
    std::optional<Point> size;
};

/// The short form has the offsets alone.
LogicalPageData readLogicalPage(FieldReader& reader, std::size_t bytes) {
    const auto length = [&](const char* name, int least, int most) {
        return reader.number(name, 2, least, most) * decipoint;
    };
    LogicalPageData page{{length("Left offset", INT16_MIN, INT16_MAX), length("Top offset", INT16_MIN, INT16_MAX)}};
    if (bytes > 4) {
        page.orientation = reader.number("Orientation", 1, 0, 3);
        reader.number("Reserved", 1, 0, 255);
        page.size = Point{length("Width", 1, UINT16_MAX), length("Height", 1, UINT16_MAX)};
    }
    return page;
}

void defineLogicalPage(Machine& machine, const Command& command) {
    State& state = machine.state;
    FieldReader reader(machine.data(command), command.dataOffset());
    const LogicalPageData page = readLogicalPage(reader, machine.data(command).size());
    if (reader.rejection) {
        machine.reject(ProblemId::ValueOutOfRange, *reader.rejection);
        return;
    }
    const Box before = frameOn(state.sheetBox(), state.format.orientation).fromSheet(state.logicalBox());
    state.format.orientation = page.orientation.value_or(state.format.orientation);
    const Point size = page.size.value_or(Point{before.width(), before.height()});
    state.format.logicalArea =
        frameOn(state.sheetBox(), state.format.orientation).toSheet(boxBetween(page.corner, page.corner + size));
    startLogicalPage(machine);
}

void driverConfiguration(Machine& machine, const Command& command) {
    const Bytes data = machine.data(command);
    PaperInPixels& pixels = machine.state.format.pixels;
    const double value = readU16(data, 3);
    const Point overspray = pixels.overspray.value_or(Point{});
    switch (data.size() == 5 ? readU16(data, 0) : 0) {
    case LeftOverspray: pixels.overspray = Point{value, overspray.y}; break;
    case TopOverspray: pixels.overspray = Point{overspray.x, value}; break;
    case Borderless: pixels.overspray = value == 0 ? std::nullopt : std::optional(overspray); break;
    case PaperWidth: pixels.size.x = value; break;
    case PaperLength: pixels.size.y = value; break;
    default: break;
    }
}

/// An inkjet's driver sends its printable width as the source width, and that lies in the middle of the paper.
void centreOnWidth(State& state, double width) {
    PageFormat& format = state.format;
    const auto sideOn = [width](const Paper& paper) { return (paper.size.x - width) / 2; };
    const auto isMargin = [](double side) { return side >= inch / 10 && side <= inch * 0.26; };
    // Continuous paper has no size code, so the width is all that tells A4 from Letter.
    if (const Paper& a4 = *paperByPjlName("A4"); state.dialect->resetKeepsSheet && format.paper.code == Paper{}.code &&
                                                 !isMargin(sideOn(format.paper)) && isMargin(sideOn(a4)))
        format.paper = a4;
    if (const double side = sideOn(format.paper); isMargin(side))
        format.logicalArea = Box{side, state.dialect->top, side + width, format.paper.size.y};
}

} // namespace

Bindings paperBindings() {
    return {
        {Op::PageSize, pageSize},
        {Op::CustomPaperWidth, customPaperSide},
        {Op::CustomPaperLength, customPaperSide},
        {Op::PageLength, pageLength},
        {Op::PaperSource, paperSource},
        {Op::LogicalPage, defineLogicalPage},
        {Op::DriverConfiguration, driverConfiguration},
    };
}

std::optional<Point> sizeInTicket(const JobTicket& ticket) {
    const Point size =
        Point{ticket.number("PAPERWIDTH").value_or(0), ticket.number("PAPERLENGTH").value_or(0)} * decipoint;
    return isPaperSide(size.x) && isPaperSide(size.y) ? std::optional(size) : std::nullopt;
}

void restoreDefaultPaper(Machine& machine) {
    const JobTicket& ticket = *machine.state.pjl;
    PageFormat& format = machine.state.format;
    format = {.customSize = sizeInTicket(ticket), .orientation = ticket.value("ORIENTATION") == "LANDSCAPE" ? 1 : 0};
    const Paper* named = paperByPjlName(ticket.value("PAPER"));
    if (named != nullptr && named->code != customPaperCode)
        format.paper = *named;
    else if (format.customSize)
        format.paper = paperOfSize(*format.customSize);
    else if (const auto asked = ticket.variables.find("PAPER"); asked != ticket.variables.end())
        format.unknownPaper = {asked->second.offset, pjlPrefixBytes};
}

void fitPaperToRaster(Machine& machine, const RasterFormat& raster) {
    State& state = machine.state;
    PageFormat& format = state.format;
    if (state.progress.marked)
        return;
    const auto onPaper = [&](Point pixels) {
        return Point{pixels.x * inch / raster.xResolution, pixels.y * inch / raster.yResolution};
    };
    if (const Point size = onPaper(format.pixels.size);
        format.paper.code == customPaperCode && isPaperSide(size.x) && isPaperSide(size.y)) {
        format.paper.size = size;
        format.customSize = size;
        format.unknownPaper.reset();
    }
    if (!state.dialect->inkjet || format.orientation != 0)
        return;
    format.borderless = format.pixels.overspray.has_value();
    if (format.borderless) {
        const Point overspray = onPaper(*format.pixels.overspray);
        const Box around = state.sheetBox().grown(mostOverspray);
        format.logicalArea =
            Box{std::max(-overspray.x, around.left), std::max(-overspray.y, around.top), around.right, around.bottom};
    } else if (state.raster.sourceWidth && !state.raster.scaled) {
        centreOnWidth(state, *state.raster.sourceWidth * inch / raster.xResolution);
    }
}

void reportUnknownPaper(Machine& machine) {
    const PageFormat& format = machine.state.format;
    if (format.unknownPaper)
        machine.reportAt(ProblemId::PaperUnknown, format.unknownPaper->first, format.unknownPaper->second,
                         "The size of the paper that is asked for here is not known, so the page is drawn on {:.2f} x "
                         "{:.2f} inches.",
                         format.paper.size.x / inch, format.paper.size.y / inch);
}

Fields logicalPageFields(Bytes data, Offset offset) {
    FieldReader reader(data, offset);
    readLogicalPage(reader, data.size());
    return std::move(reader.fields);
}

std::string driverConfigurationMeaning(Bytes data) {
    const std::string pixels = counted(readU16(data, 3), "pixel");
    switch (data.size() == 5 ? readU16(data, 0) : 0) {
    case LeftOverspray: return "borderless, from " + pixels + " left of the paper";
    case TopOverspray: return "borderless, from " + pixels + " above the paper";
    case Borderless: return readU16(data, 3) == 0 ? "with borders" : "borderless";
    case PaperWidth: return "custom paper, " + pixels + " wide";
    case PaperLength: return "custom paper, " + pixels + " long";
    default: return {};
    }
}

} // namespace pcl::pcl5
