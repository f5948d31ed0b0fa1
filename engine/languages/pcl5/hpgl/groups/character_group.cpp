#include "engine/font/font_store.h"
#include "engine/languages/pcl5/hpgl/groups/groups.h"
#include "engine/languages/pcl5/hpgl/labels/downloaded_character.h"
#include "engine/languages/pcl5/hpgl/labels/label.h"
#include "engine/languages/pcl5/hpgl/labels/lettering.h"

namespace pcl::pcl5::hpgl {
namespace {

void markCarriageReturn(Plot& plot) {
    plot.plotter.pen.carriageReturn = plot.plotter.pen.position;
}

void defineFont(Plot& plot) {
    LabelFont& font = plot.plotter.labels.fonts[plot.is(HpglOp::AlternateFont) ? 1 : 0];
    FontRequest request = plot.count() == 0 ? LabelFont{}.request : font.request;
    for (std::size_t index = 1; index < plot.count(); index += 2) {
        const int value = plot.whole(index);
        switch (plot.whole(index - 1)) {
        case 1: request.symbolSet = static_cast<SymbolSetId>(value); break;
        case 2: request.proportional = value != 0; break;
        case 3: request.pitch = std::clamp(plot.real(index), 0.1, 576.0); break;
        case 4: request.height = std::clamp(plot.real(index), 0.25, 999.75); break;
        case 5: request.style = std::clamp(value, 0, 32767); break;
        case 6: request.weight = value == 9999 ? value : std::clamp(value, -7, 7); break;
        default: request.family = std::clamp(value, 0, 65535); break;
        }
    }
    font = {request};
}

void selectFontById(Plot& plot) {
    LabelFont& font = plot.plotter.labels.fonts[plot.is(HpglOp::SecondaryFontId) ? 1 : 0];
    if (const std::optional<Font> found = plot.machine.state.fontStore.select(plot.whole(0), font.request))
        font = {found->attributes(font.request), plot.whole(0)};
    else
        plot.reject({"Font ID", fmt::format("is {}, but there is no such font", plot.whole(0))});
}

void selectFont(Plot& plot) {
    plot.plotter.labels.alternate = plot.is(HpglOp::SelectAlternate);
}

/// The character sets of the first HP-GL that have a symbol set of PCL. The others are drawn as ASCII.
void designateSet(Plot& plot) {
    static const std::map<int, SymbolSetId> sets{
        {-1, downloadedSet},       {30, symbolSetId(0, 'S')}, {32, symbolSetId(0, 'D')}, {33, symbolSetId(1, 'G')},
        {34, symbolSetId(0, 'F')}, {35, symbolSetId(1, 'E')}, {36, symbolSetId(0, 'I')}, {37, symbolSetId(2, 'S')}};
    const auto set = sets.find(plot.whole(0));
    if (set == sets.end() && plot.whole(0) != 0)
        plot.machine.report(ProblemId::NotActedOn, "Character set {} is drawn as ASCII.", plot.whole(0));
    plot.plotter.labels.fonts[plot.is(HpglOp::AlternateSet) ? 1 : 0].request.symbolSet =
        set == sets.end() ? roman8 : set->second;
}

void bitmapFonts(Plot& plot) {
    plot.plotter.labels.bitmapFonts = plot.whole(0) == 1;
}

void characterFill(Plot& plot) {
    LabelSettings& labels = plot.plotter.labels;
    if (!plot.accepts(1, 0))
        return;
    labels.fill = static_cast<LabelSettings::Fill>(plot.whole(0));
    const bool namesPen = plot.count() > 1 && (plot.whole(1) > 0 || plot.whole(0) > 0);
    labels.edgePen = namesPen ? std::optional(plot.whole(1)) : std::nullopt;
}

void characterPlot(Plot& plot) {
    if (plot.count() == 0)
        plot.plotter.pen.position = plot.plotter.pen.carriageReturn;
    moveByCells(plot, plot.real(0), plot.real(1, -1));
}

void labelDirection(Plot& plot) {
    LabelSettings& labels = plot.plotter.labels;
    if (plot.count() > 0 && plot.pair(0) == Point{}) {
        plot.reject({"Run and rise", "are both 0"});
        return;
    }
    labels.direction = plot.count() == 0 ? Point{1, 0} : plot.pair(0);
    labels.relativeDirection = plot.is(HpglOp::RelativeDirection);
    markCarriageReturn(plot);
}

void characterSize(Plot& plot) {
    LabelSettings& labels = plot.plotter.labels;
    labels.relativeSize = plot.is(HpglOp::RelativeSize);
    if (plot.count() > 0)
        labels.size = plot.pair(0);
    else
        labels.size = labels.relativeSize ? std::optional(Point{0.75, 1.5}) : std::nullopt;
}

void slant(Plot& plot) {
    plot.plotter.labels.slant = std::clamp(plot.real(0), -32768.0, 32767.0);
}

void extraSpace(Plot& plot) {
    plot.plotter.labels.extraSpace = plot.pair(0);
}

void textPath(Plot& plot) {
    plot.plotter.labels.path = plot.whole(0);
    plot.plotter.labels.reversedLineFeed = plot.whole(1) == 1;
    markCarriageReturn(plot);
}

void labelOrigin(Plot& plot) {
    const int origin = plot.whole(0, 1);
    if (origin < 1 || origin > 21 || origin % 10 == 0) {
        plot.rejectValue(0);
        return;
    }
    plot.plotter.labels.origin = origin;
    markCarriageReturn(plot);
}

void labelTerminator(Plot& plot) {
    LabelSettings& labels = plot.plotter.labels;
    labels.syntax.terminator = plot.instruction.text.empty() ? LabelSyntax{}.terminator : plot.instruction.text[0];
    labels.printsTerminator = plot.whole(0, 1) == 0;
}

void labelMode(Plot& plot) {
    plot.plotter.labels.syntax.twoByte = plot.instruction.choosesTwoBytes();
    plot.plotter.labels.row = std::clamp(plot.whole(1), 0, 255);
}

void transparentData(Plot& plot) {
    plot.plotter.labels.printsControls = plot.whole(0) == 1;
}

Bytes textOfLabel(const Plot& plot) {
    const LabelSettings& labels = plot.plotter.labels;
    const Bytes text = plot.instruction.text;
    return slice(text, 0,
                 labels.syntax.textLength(text) + (labels.printsTerminator ? labels.syntax.characterBytes() : 0));
}

void label(Plot& plot) {
    const LabelSyntax& syntax = plot.plotter.labels.syntax;
    if (syntax.textLength(plot.instruction.text) == plot.instruction.text.size())
        plot.machine.report(ProblemId::HpglInvalid, "The label has no terminator, so it takes in all that follows.");
    drawLabel(plot, textOfLabel(plot));
}

void bufferLabel(Plot& plot) {
    constexpr std::size_t bufferBytes = 150;
    plot.plotter.labels.buffered = slice(textOfLabel(plot), 0, bufferBytes);
}

void printBuffer(Plot& plot) {
    drawLabel(plot, plot.plotter.labels.buffered);
}

/// Steps on a grid in which a capital is 4 wide and 8 high. 99 or more lowers the pen, and -99 or less lifts it.
void userCharacter(Plot& plot) {
    constexpr double penControl = 99;
    Figure strokes;
    Point at;
    bool down = false;
    for (std::size_t index = 0; index < plot.count(); ++index) {
        if (std::abs(plot.real(index)) >= penControl) {
            down = plot.real(index) > 0;
            if (down)
                strokes.push_back({{at}});
        } else {
            at = at + Point{plot.real(index) / 4, plot.real(index + 1) / 8};
            ++index;
            if (down)
                strokes.back().points.push_back(at);
        }
    }
    Pen& pen = plot.plotter.pen;
    Lettering(plot).drawStrokes(strokes, pen.position);
    if (plot.count() == 0)
        pen.position = pen.carriageReturn;
    else
        moveByCells(plot, 1, 0);
}

} // namespace

Actions characterActions() {
    return {
        {HpglOp::StandardFont, defineFont},
        {HpglOp::AlternateFont, defineFont},
        {HpglOp::PrimaryFontId, selectFontById},
        {HpglOp::SecondaryFontId, selectFontById},
        {HpglOp::SelectStandard, selectFont},
        {HpglOp::SelectAlternate, selectFont},
        {HpglOp::StandardSet, designateSet},
        {HpglOp::AlternateSet, designateSet},
        {HpglOp::BitmapFonts, bitmapFonts},
        {HpglOp::CharacterFill, characterFill},
        {HpglOp::CharacterPlot, characterPlot},
        {HpglOp::AbsoluteDirection, labelDirection},
        {HpglOp::RelativeDirection, labelDirection},
        {HpglOp::AbsoluteSize, characterSize},
        {HpglOp::RelativeSize, characterSize},
        {HpglOp::Slant, slant},
        {HpglOp::ExtraSpace, extraSpace},
        {HpglOp::TextPath, textPath},
        {HpglOp::LabelOrigin, labelOrigin},
        {HpglOp::LabelTerminator, labelTerminator},
        {HpglOp::LabelMode, labelMode},
        {HpglOp::TransparentData, transparentData},
        {HpglOp::Label, label},
        {HpglOp::BufferLabel, bufferLabel},
        {HpglOp::PrintBuffer, printBuffer},
        {HpglOp::UserCharacter, userCharacter},
        {HpglOp::DownloadCharacter, downloadCharacter},
    };
}

} // namespace pcl::pcl5::hpgl
