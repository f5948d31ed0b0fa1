#include "engine/languages/pcl5/printer/dialect.h"

#include "engine/codec/methods.h"
#include "engine/languages/pcl5/hpgl/syntax/hpgl_parser.h"

namespace pcl::pcl5 {
namespace {

constexpr double point = inch / 72;

constexpr Dialect laserJet{.name = "LaserJet"};
constexpr Dialect deskJet{.name = "DeskJet",
                          .top = 0.04 * inch,
                          .topMargin = 0,
                          .unprintable = {inch / 4, 0.04 * inch, inch / 4, inch / 2},
                          .inkjet = true,
                          .skipsWithoutInk = true};
constexpr Dialect pcl3gui{.name = "PCL3GUI",
                          .top = 0.07 * inch,
                          .topMargin = 0,
                          .unprintable = {inch / 8, 0.07 * inch, inch / 8, inch / 8},
                          .inkjet = true,
                          .skipsWithoutInk = true};
constexpr Dialect paintJet{.name = "PaintJet",
                           .topMargin = 0,
                           .unprintable = {inch / 6, 0, inch / 6, 0},
                           .inkjet = true,
                           .skipsWithoutInk = true,
                           .resetKeepsSheet = true};
constexpr Dialect brotherHostBased{.name = "Brother host-based",
                                   .top = 16 * point,
                                   .side = 8 * point,
                                   .topMargin = 0,
                                   .unprintable = {8 * point, 16 * point, 8 * point, 8 * point},
                                   .resolutionFromTicket = true};
constexpr Dialect brother1200{.name = "Brother 1200 dpi", .side = inch / 6, .widestPaper = 8.5 * inch};
constexpr Dialect labelPrinter{.name = "label printer", .side = 0, .topMargin = 0, .unprintable = {}};
constexpr Dialect penPlotter{.name = "plotter", .unprintable = {}, .skipsWithoutInk = true, .plotter = true};
constexpr Dialect rasterPlotter{
    .name = "HP RTL", .unprintable = {}, .skipsWithoutInk = true, .plotter = true, .rtl = true};

/// What the commands before the first row show.
struct Signs {
    bool raster = false;
    bool steersHead = false;  ///< Quality, shingling or depletion.
    bool feedsFreely = false; ///< Perforation skip is off, or the paper is loaded ahead.
    bool beginsPlot = false;
    bool sizesPlot = false;
    int resolution = 0;
    int method = 0;
    int crdFormat = 0;

    void read(const Command& command, Bytes job) {
        switch (command.op) {
        case Op::TransferPlane:
        case Op::TransferRow: raster = true; break;
        case Op::PrintQuality:
        case Op::RasterQuality:
        case Op::Shingling:
        case Op::Depletion: steersHead = true; break;
        case Op::PerforationSkip: feedsFreely = feedsFreely || command.whole() == 0; break;
        case Op::PaperSource: feedsFreely = feedsFreely || command.whole() == -2; break;
        case Op::RasterResolution: resolution = command.count(); break;
        case Op::CompressionMethod: method = command.count(); break;
        case Op::ConfigureRaster: crdFormat = readU8(command.data(job), 0); break;
        case Op::Hpgl: readInstruction(command.bytes(job)); break;
        default: break;
        }
    }

    /// GNU plotutils sends BP and a PS of one length to LaserJets, which ignore both.
    void readInstruction(Bytes bytes) {
        const HpglOp op = hpglInfo(bytes).op;
        beginsPlot = beginsPlot || op == HpglOp::BeginPlot;
        sizesPlot = sizesPlot || (op == HpglOp::PlotSize && parseHpgl(bytes, 0).numbers.size() >= 2);
    }
};

Signs signsIn(Lexer lexer, Bytes job) {
    constexpr int mostCommands = 200;
    Signs signs;
    for (int count = 0; count < mostCommands && !lexer.done() && !signs.raster; ++count) {
        const Command command = lexer.next();
        if (command.op == Op::ExitLanguage)
            break;
        signs.read(command, job);
    }
    return signs;
}

} // namespace

const Dialect& laserDialect() {
    return laserJet;
}

const Dialect& dialectOf(const JobTicket& ticket, Language format, Lexer lexer, Bytes job) {
    if (ticket.variables.contains("HORIZONTALOFFSET") && ticket.variables.contains("PAPERWIDTH"))
        return labelPrinter;
    const Signs signs = signsIn(lexer, job);
    // The first PCL3GUI printers, which take CRD format 2, have the mechanism of a DeskJet.
    if (ticket.language == "PCL3GUI")
        return signs.crdFormat == 2 ? deskJet : pcl3gui;
    if (format == Language::Hpgl || ticket.language.ends_with("RTL") || (signs.beginsPlot && signs.sizesPlot))
        return signs.raster ? rasterPlotter : penPlotter;
    if (signs.method == method::brotherDelta)
        return brotherHostBased;
    if (signs.method == method::brotherBands)
        return brother1200;
    if (ticket.language == "PCL3" || ticket.language == "PCLSLEEK")
        return deskJet;
    // HPLIP sends a print quality to LaserJets too, but then it names the language.
    if (!signs.raster || ticket.language == "PCL")
        return laserJet;
    if (signs.resolution == 180)
        return paintJet;
    return signs.steersHead && signs.feedsFreely ? deskJet : laserJet;
}

} // namespace pcl::pcl5
