#include "engine/base/text.h"
#include "engine/languages/pcl5/edits/edit.h"
#include "engine/languages/pcl5/reasons/reasons.h"
#include "engine/languages/pcl5/syntax/steps.h"

#include <fmt/core.h>

namespace pcl::pcl5 {
namespace {

namespace family {
constexpr std::uint8_t sheet = Reach::sheet;
constexpr std::uint8_t form = 1U << 2; ///< What places all marks on the logical page.
constexpr std::uint8_t margins = 1U << 3;
constexpr std::uint8_t spacing = 1U << 4;
constexpr std::uint8_t text = 1U << 5;
constexpr std::uint8_t picture = 1U << 6;
} // namespace family

struct SettingRow {
    Op op;
    std::uint8_t family;
    std::string_view setting;
};

constexpr auto settingRows = std::to_array<SettingRow>({
    {Op::Copies, family::sheet, "Job: Number of Copies"},
    {Op::Duplex, family::sheet, "Job: Simplex or Duplex"},
    {Op::LeftOffset, family::sheet, "Job: Registration"},
    {Op::TopOffset, family::sheet, "Job: Registration"},
    {Op::OutputBin, family::sheet, "Job: Output Bin"},
    {Op::MediaType, family::sheet, "Job: Media Type"},
    {Op::PrintQuality, family::sheet, "Job: Print Quality"},
    {Op::PaperSource, family::sheet, "Job: Paper Source"},
    {Op::PageSize, family::sheet, "Page: Paper"},
    {Op::PageLength, family::sheet, "Page: Paper"},
    {Op::Orientation, family::sheet, "Page: Orientation"},
    {Op::UnitOfMeasure, family::form, "Cursor: Unit"},
    {Op::PrintDirection, family::form, "Page: Print Direction"},
    {Op::TopMargin, family::form, "Page: Top margin"},
    {Op::MacroControl, family::form, "Macros: Overlay"},
    {Op::TextLength, family::margins, "Page: Text length"},
    {Op::LeftMargin, family::margins, "Page: Left margin"},
    {Op::RightMargin, family::margins, "Page: Right margin"},
    {Op::PerforationSkip, family::margins, "Page: Perforation Skip"},
    {Op::Hmi, family::spacing, "Page: Column width (HMI)"},
    {Op::Vmi, family::spacing, "Page: Line spacing (VMI)"},
    {Op::LineSpacing, family::spacing, "Page: Line spacing (VMI)"},
    {Op::LineTermination, family::text, "Text: Line termination"},
    {Op::LineWrap, family::text, "Text: End-of-line wrap"},
    {Op::TextParsing, family::text, "Text: Text parsing"},
    {Op::ShiftOut, family::text, "Text: Font in use"},
    {Op::ShiftIn, family::text, "Text: Font in use"},
    {Op::PrimarySymbolSet, family::text, "Primary font: Symbol set"},
    {Op::PrimarySpacing, family::text, "Primary font: Spacing"},
    {Op::PrimaryPitch, family::text, "Primary font: Pitch"},
    {Op::PitchMode, family::text, "Primary font: Pitch"},
    {Op::PrimaryHeight, family::text, "Primary font: Height"},
    {Op::PrimaryStyle, family::text, "Primary font: Style"},
    {Op::PrimaryWeight, family::text, "Primary font: Stroke weight"},
    {Op::PrimaryTypeface, family::text, "Primary font: Typeface"},
    {Op::PrimaryFontById, family::text, "Primary font: Font"},
    {Op::SecondarySymbolSet, family::text, "Secondary font: Symbol set"},
    {Op::SecondarySpacing, family::text, "Secondary font: Spacing"},
    {Op::SecondaryPitch, family::text, "Secondary font: Pitch"},
    {Op::SecondaryHeight, family::text, "Secondary font: Height"},
    {Op::SecondaryStyle, family::text, "Secondary font: Style"},
    {Op::SecondaryWeight, family::text, "Secondary font: Stroke weight"},
    {Op::SecondaryTypeface, family::text, "Secondary font: Typeface"},
    {Op::SecondaryFontById, family::text, "Secondary font: Font"},
    {Op::RasterResolution, family::picture, "Raster: Format"},
    {Op::ConfigureRaster, family::picture, "Raster: Format"},
    {Op::SimpleColour, family::picture, "Raster: Format"},
    {Op::ConfigureImage, family::picture, "Raster: Format"},
    {Op::CompressionMethod, family::picture, "Raster: Compression Method"},
    {Op::SourceWidth, family::picture, "Raster: Source width"},
    {Op::SourceHeight, family::picture, "Raster: Source height"},
    {Op::ForegroundColour, family::picture, "Print model: Foreground"},
    {Op::CurrentPattern, family::picture, "Print model: Current Pattern"},
    {Op::LogicalOperation, family::picture, "Print model: Logical Operation"},
    {Op::FontHeader, Reach::download, ""},
    {Op::DownloadPattern, Reach::download, ""},
});

constexpr auto reachByOp = [] {
    std::array<Reach, commandTable.size()> reach{};
    const auto give = [&](std::uint8_t Reach::* what, unsigned families, std::initializer_list<Op> ops) {
        for (const Op op : ops)
            reach[static_cast<std::size_t>(op)].*what |= static_cast<std::uint8_t>(families);
    };
    using namespace family;
    for (const SettingRow& row : settingRows)
        give(&Reach::sets, row.family, {row.op});
    give(&Reach::restores, Reach::all & ~Reach::ticket, {Op::Reset});
    give(&Reach::restores, form | margins, {Op::PageSize, Op::PageLength, Op::Orientation});
    give(&Reach::restores, margins, {Op::TopMargin});
    give(&Reach::restores, picture, {Op::EndRaster});
    give(&Reach::restores, spacing,
         {Op::Orientation, Op::PrimarySymbolSet, Op::PrimarySpacing, Op::PrimaryPitch, Op::PrimaryHeight,
          Op::PrimaryStyle, Op::PrimaryWeight, Op::PrimaryTypeface, Op::PrimaryFontById, Op::ShiftOut, Op::ShiftIn});
    give(&Reach::uses, form | margins | spacing | text, {Op::Text, Op::TransparentData});
    give(&Reach::uses, form | picture, {Op::TransferPlane, Op::TransferRow, Op::FillRule, Op::Hpgl});
    give(&Reach::uses, spacing,
         {Op::MoveToColumn, Op::MoveToRow, Op::LeftMargin, Op::RightMargin, Op::TopMargin, Op::PageLength,
          Op::Backspace, Op::Tab, Op::HalfLineFeed});
    return reach;
}();

/// The ID that a download has, which an earlier command gave.
int idBefore(const Page& page, StepIndex step, Op setsId) {
    for (--step; step != none && opOf(page.steps[step]) != Op::Reset; --step)
        if (opOf(page.steps[step]) == setsId && page.steps[step].outcome == Step::Outcome::Ran)
            return commandOf(page.steps[step]).count();
    return 0;
}

} // namespace

Reach reachOf(Op op) {
    return reachByOp[static_cast<std::size_t>(op)];
}

std::vector<std::string> settingsAskedBy(const Page& page, StepIndex step) {
    const Command command = commandOf(page.steps[step]);
    if (command.op == Op::FontHeader)
        return {fmt::format("font {}", idBefore(page, step, Op::FontId))};
    if (command.op == Op::DownloadPattern)
        return {fmt::format("pattern {}", idBefore(page, step, Op::PatternId))};
    if (command.op == Op::MacroControl && command.whole() == 1)
        return {fmt::format("macro {}", idBefore(page, step, Op::MacroId))};
    const bool doesOtherwise = (command.op == Op::MacroControl && command.whole() != 4 && command.whole() != 5) ||
                               (command.op == Op::PaperSource && command.whole() <= 0);
    const auto* row = std::ranges::find(settingRows, command.op, &SettingRow::op);
    if (doesOtherwise || row == settingRows.end())
        return {};
    return {std::string(row->setting)};
}

std::vector<std::string> settingsBehind(const State& state, Topic topic) {
    const std::string font = state.text.active == primaryFont ? "Primary font: " : "Secondary font: ";
    switch (topic) {
    case Topic::PageEnd:
    case Topic::Blank: return {"Page: Text length", "Page: Line spacing (VMI)", "Page: Perforation Skip"};
    case Topic::Paper: return {"Page: Paper"};
    case Topic::Orientation: return {"Page: Orientation", "Page: Print Direction"};
    case Topic::Tray: return {"Job: Paper Source", "Job: Media Type", "Job: Output Bin"};
    case Topic::Duplex: return {"Job: Simplex or Duplex"};
    case Topic::Copies: return {"Job: Number of Copies"};
    case Topic::Font:
        return {font + "Typeface", font + "Spacing",       font + "Pitch",      font + "Height",
                font + "Style",    font + "Stroke weight", font + "Symbol set", "Page: Column width (HMI)"};
    case Topic::Missing: return {"Macros: Overlay"};
    case Topic::Garbage: return {"Text: Text parsing"};
    case Topic::Position:
        return {"Page: Top margin", "Page: Left margin",        "Job: Registration",        "Cursor: Unit",
                "Raster: Format",   "Page: Line spacing (VMI)", "Page: Column width (HMI)", "Page: Print Direction"};
    case Topic::Colour:
        return {"Raster: Format", "Print model: Foreground", "Print model: Current Pattern",
                "Print model: Logical Operation", "Colour: Monochrome Print Mode"};
    }
    return {};
}

std::optional<std::string> downloadValue(const State& state, std::string_view setting) {
    const std::optional<int> id = parseWhole<int>(setting.substr(setting.find(' ') + 1));
    const auto valueOf = [](const auto* download) {
        return download == nullptr ? std::string(noDownload)
                                   : fmt::format("the one from offset {}", download->definedAt);
    };
    if (!id)
        return std::nullopt;
    if (setting.starts_with("font "))
        return valueOf(state.fontStore.fonts.find(static_cast<std::uint16_t>(*id)));
    return setting.starts_with("macro ") ? valueOf(state.macros.defined.find(*id)) : valueOf(state.patterns.find(*id));
}

std::string standingAlone(const Command& command, Bytes job) {
    std::string sequence(asText(command.bytes(job)));
    if (command.prefix() != 0)
        sequence[command.head - 1] = command.letter(job);
    return (command.combined ? introducerOf(command) : "") + sequence;
}

/// After a reset, it is not clear which of the two was meant.
std::optional<Edit> sendAgain(const Page& page, StepIndex asked, StepIndex undoer) {
    const Command command = commandOf(page.steps[asked]);
    const auto resets = [](const Step& step) { return opOf(step) == Op::Reset || opOf(step) == Op::Outside; };
    if (command.op == Op::MacroControl || page.steps[undoer].depth > 0 ||
        std::ranges::any_of(page.stepsBetween(asked, undoer), resets))
        return std::nullopt;
    while (undoer + 1 < page.steps.size() && commandOf(page.steps[undoer + 1]).combined)
        ++undoer;
    const std::string sequence = standingAlone(command, page.job());
    return Edit{page.steps[undoer].end(), 0, Buffer(sequence.begin(), sequence.end()),
                fmt::format("Send {} again after {}", sequenceText(command, page.job()),
                            sequenceText(commandOf(page.steps[undoer]), page.job()))};
}

} // namespace pcl::pcl5
