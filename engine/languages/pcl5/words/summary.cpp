#include "engine/languages/pcl5/words/summary.h"

#include "engine/languages/pcl5/printer/snapshot.h"
#include "engine/languages/pcl5/syntax/steps.h"

namespace pcl::pcl5 {
namespace {

std::string_view kindOfBytes(Op op) {
    switch (op) {
    case Op::Text:
    case Op::DisplayedText:
    case Op::TransparentData: return "Text";
    case Op::FontHeader:
    case Op::CharacterData:
    case Op::DefineSymbolSet: return "Fonts";
    case Op::DownloadPattern: return "Patterns";
    case Op::Hpgl: return "HP-GL/2";
    case Op::Padding: return "Padding";
    case Op::TransferPlane:
    case Op::TransferRow: return "Raster commands";
    default: return "Other commands";
    }
}

} // namespace

std::string deviceKind(const Page& page) {
    const auto usesMethod = [&](int number) { return std::ranges::count(page.rows, number, &RowRecord::method) > 0; };
    const State& state = stateOf(page);
    if (state.dialect->rtl)
        return "a DesignJet, or any plotter that takes HP RTL";
    if (page.source->language == Language::Hpgl || state.dialect->plotter)
        return "an HP-GL plotter";
    if (usesMethod(method::brotherDelta) || usesMethod(method::brotherBands))
        return "a Brother laser printer";
    if (state.pcl3gui() || usesMethod(method::rgbDelta))
        return "a raster-only HP inkjet (PCL3GUI)";
    if (state.sawCrd)
        return "a DeskJet that takes Configure Raster Data";
    if (state.dialect->inkjet || usesMethod(method::replacementDelta) ||
        state.colour.palette->configuration.simpleColour != 1)
        return state.colour.palette->programmable() ? "a colour PCL 5 printer" : "a DeskJet or PaintJet (PCL 3)";
    return page.coloured ? "a colour PCL 5 printer" : "a LaserJet, or any monochrome PCL printer";
}

void countCommands(const Page& page, Tally& tally) {
    std::array<std::uint64_t, commandTable.size()> bytesByOp{};
    std::uint64_t transferBytes = 0;
    for (const Step& step : page.steps) {
        const Command command = commandOf(step);
        if (!step.inStream() || command.op == Op::Outside)
            continue;
        bytesByOp[static_cast<std::size_t>(command.op)] += isTransfer(command.op) ? command.head : command.length;
        if (isTransfer(command.op)) {
            ++tally.transfers;
            transferBytes += command.length - command.head;
        } else if (command.op == Op::ConfigureRaster && command.length > command.head) {
            tally.crdFormats.insert(command.data(page.job())[0]);
        }
    }
    for (std::size_t op = 0; op < bytesByOp.size(); ++op)
        if (bytesByOp[op] > 0)
            tally.bytesByKind[kindOfBytes(static_cast<Op>(op))] += bytesByOp[op];
    tally.transferBytes += transferBytes;
    if (transferBytes > 0)
        tally.bytesByKind["Raster data"] += transferBytes;
}

} // namespace pcl::pcl5
