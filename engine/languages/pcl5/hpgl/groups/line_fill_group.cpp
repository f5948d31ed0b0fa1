#include "engine/languages/pcl5/hpgl/groups/groups.h"

#include <numeric>
#include <utility>

namespace pcl::pcl5::hpgl {
namespace {

constexpr int lineTypes = 8;

void anchorCorner(Plot& plot) {
    plot.plotter.anchorCorner = plot.count() == 0 ? Point{} : plot.place(0, false);
}

bool acceptsOption(const Plot& plot, Screen::Kind kind) {
    switch (kind) {
    case Screen::Kind::Solid: return true;
    case Screen::Kind::Raster: return plot.accepts(1, 1, static_cast<double>(plot.plotter.rasterFills.size()));
    case Screen::Kind::PclHatch: return plot.accepts(1, 1, 6);
    default: return plot.accepts(1, 0);
    }
}

void chooseScreen(Plot& plot, Screen& screen, Screen::Kind kind) {
    if (plot.count() == 0) {
        screen = {};
    } else if (acceptsOption(plot, kind)) {
        screen.kind = kind;
        screen.options() = {plot.real(1, screen.options().first), plot.real(2, screen.options().second)};
        if (const int id = roundToInt(screen.options().first);
            kind == Screen::Kind::PclPattern && plot.machine.state.patterns.find(id) == nullptr)
            plot.machine.report(ProblemId::PatternMissing, "There is no user pattern with the ID {}.", id);
    }
}

Screen::Kind screenOfFillType(int type) {
    switch (type) {
    case 3: return Screen::Kind::Hatching;
    case 4: return Screen::Kind::CrossHatching;
    case 10: return Screen::Kind::Shading;
    case 11: return Screen::Kind::Raster;
    case 21: return Screen::Kind::PclHatch;
    case 22: return Screen::Kind::PclPattern;
    default: return Screen::Kind::Solid;
    }
}

void fillType(Plot& plot) {
    chooseScreen(plot, plot.plotter.fill, screenOfFillType(plot.whole(0)));
}

void screenedVectors(Plot& plot) {
    const int type = plot.whole(0);
    chooseScreen(plot, plot.plotter.lineScreen, screenOfFillType(type == 1 ? 10 : type == 2 ? 11 : type));
}

void lineAttributes(Plot& plot) {
    LineShape shape = plot.count() == 0 ? LineShape{} : plot.plotter.lineShape;
    for (std::size_t index = 0; index < plot.count(); index += 2) {
        const int kind = plot.whole(index);
        if (kind < 3 && !plot.accepts(index + 1, 1, kind == 1 ? 4 : 6))
            return;
        if (kind == 1)
            shape.end = static_cast<LineEnd>(plot.whole(index + 1));
        else if (kind == 2)
            shape.join = static_cast<LineJoin>(plot.whole(index + 1));
        else
            shape.mitreLimit = std::clamp(plot.real(index + 1), 1.0, 32767.0);
    }
    plot.plotter.lineShape = shape;
}

void lineType(Plot& plot) {
    LineType& type = plot.plotter.lineType;
    Pen& pen = plot.plotter.pen;
    if (plot.count() == 0) {
        if (type.number)
            type.previous = {*type.number, pen.dashPhase, pen.position};
        type.number.reset();
    } else if (plot.whole(0) == 99) {
        if (!type.number && type.previous && type.previous->position == pen.position) {
            type.number = type.previous->number;
            pen.dashPhase = type.previous->dashPhase;
        }
    } else if (plot.accepts(0, -lineTypes, lineTypes) && plot.accepts(1, 1e-9)) {
        type.number = plot.whole(0);
        type.length = plot.real(1, type.length);
        type.inMillimetres = plot.whole(2, type.inMillimetres ? 1 : 0) == 1;
        pen.dashPhase = 0;
    }
}

void userLineType(Plot& plot) {
    constexpr std::size_t mostLengths = 20;
    if (!plot.accepts(0, -lineTypes, lineTypes))
        return;
    std::vector<double> lengths;
    for (std::size_t index = 1; index < std::min(plot.count(), mostLengths + 1); ++index) {
        if (!plot.accepts(index, 0))
            return;
        lengths.push_back(plot.real(index));
    }
    auto& defined = plot.plotter.lineType.userDefined;
    if (plot.count() == 0)
        defined = {};
    else if (lengths.empty())
        defined.edit().erase(std::abs(plot.whole(0)));
    else if (std::accumulate(lengths.begin(), lengths.end(), 0.0) == 0)
        plot.reject({"The lengths", "add up to 0"});
    else
        defined.edit()[std::abs(plot.whole(0))] = std::move(lengths);
}

double defaultWidth(bool relative) {
    return relative ? 0.1 : PenWidths{}.common;
}

void penWidth(Plot& plot) {
    PenWidths& widths = plot.plotter.widths;
    const auto pens = static_cast<double>(plot.machine.state.colour.palette->entries.size());
    if (!plot.accepts(0, 0) || !plot.accepts(1, 0))
        return;
    if (plot.count() < 2)
        widths = {widths.relative, plot.real(0, defaultWidth(widths.relative))};
    else if (plot.real(1) < pens)
        widths.ofPen.edit()[plot.whole(1)] = plot.real(0);
    else
        plot.machine.ignore();
}

void widthUnit(Plot& plot) {
    plot.plotter.widths = {plot.whole(0) == 1, defaultWidth(plot.whole(0) == 1)};
}

/// A cell of a raster fill is one dot of the printer, at the resolution that the job sets.
double printerResolution(const State& state) {
    const bool fine = state.raster.xResolution >= 600 || state.layout.unit <= inch / 600;
    return std::clamp(state.pjl->number("RESOLUTION").value_or(fine ? 600 : 300), 300.0, 1200.0);
}

/// Rows of bits, with ink for each pen but 0.
Buffer inkOfPens(std::span<const HpglNumber> pens, std::size_t width) {
    Buffer rows(bytesForBits(width) * (pens.size() / width + 1));
    std::uint8_t* byte = rows.data();
    for (std::size_t first = 0; first < pens.size(); first += width) {
        const std::size_t end = std::min(first + width, pens.size());
        for (std::size_t start = first; start < end; start += 8) {
            unsigned bits = 0;
            for (std::size_t at = start; at < std::min(start + 8, end); ++at)
                bits |= (pens[at].value >= 0.5 ? 0x80U : 0U) >> (at - start);
            *byte++ = static_cast<std::uint8_t>(bits);
        }
    }
    return rows;
}

bool hasManyPens(const State& state) {
    return state.colour.palette->entries.size() > 2;
}

PatternPtr rasterFillOf(const Plot& plot) {
    Pattern pattern{.width = plot.whole(1), .height = plot.whole(2), .bitsPerPixel = 8};
    pattern.xResolution = pattern.yResolution = printerResolution(plot.machine.state);
    const std::size_t given = std::min<std::size_t>(plot.count() - 3, pattern.width * pattern.height);
    const auto pens = std::span(plot.instruction.numbers).subspan(3, given);
    pattern.coloured = hasManyPens(plot.machine.state) &&
                       std::ranges::any_of(pens, [](const HpglNumber& pen) { return pen.value >= 1.5; });
    if (pattern.coloured) {
        for (const HpglNumber& pen : pens)
            pattern.pixels.push_back(static_cast<std::uint8_t>(std::clamp(roundToInt(pen.value), 0, 255)));
    } else {
        pattern.bitsPerPixel = 1;
        pattern.pixels = inkOfPens(pens, pattern.width);
    }
    return std::make_shared<const Pattern>(std::move(pattern));
}

void rememberRasterFill(const Plot& plot, std::size_t index) {
    constexpr std::size_t mostKept = 300;
    auto& known = plot.workings.rasterFills;
    if (known.size() > mostKept)
        known.clear();
    if (plot.plotter.rasterFills[index] && !plot.instruction.fault && !plot.instruction.pastLimit)
        known[asText(plot.machine.data(plot.machine.command()))] = {index, plot.plotter.rasterFills[index],
                                                                    hasManyPens(plot.machine.state)};
}

void rasterFill(Plot& plot) {
    constexpr int longestSide = 255;
    auto& fills = plot.plotter.rasterFills;
    if (plot.count() == 0) {
        fills = {};
    } else if (plot.accepts(0, 1, static_cast<double>(fills.size())) && plot.accepts(1, 1, longestSide) &&
               plot.accepts(2, 1, longestSide)) {
        const std::size_t index = plot.whole(0) - 1;
        fills[index] = plot.count() > 3 ? rasterFillOf(plot) : nullptr;
        rememberRasterFill(plot, index);
    }
}

void symbolMode(Plot& plot) {
    const std::uint8_t symbol = readU8(plot.instruction.text, 0);
    plot.plotter.symbol = symbol > ' ' ? symbol : 0;
}

void selectPen(Plot& plot) {
    if (plot.accepts(0, 0))
        plot.plotter.pen.number = plot.whole(0);
}

void transparency(Plot& plot) {
    plot.plotter.whiteIsTransparent = plot.whole(0, 1) == 1;
}

} // namespace

bool repeatRasterFill(Machine& machine, Bytes instruction) {
    State& state = machine.state;
    if (!asText(instruction).starts_with("RF") || state.plot.plotter->polygon.recording)
        return false;
    const auto& known = machine.plotWorkings->rasterFills;
    const auto fill = known.find(asText(instruction));
    if (fill == known.end() || fill->second.manyPens != hasManyPens(state) ||
        fill->second.pattern->xResolution != printerResolution(state))
        return false;
    state.plot.plotter.edit().rasterFills[fill->second.index] = fill->second.pattern;
    return true;
}

Actions lineAndFillActions() {
    return {
        {HpglOp::AnchorCorner, anchorCorner},
        {HpglOp::FillType, fillType},
        {HpglOp::LineAttributes, lineAttributes},
        {HpglOp::LineType, lineType},
        {HpglOp::PenWidth, penWidth},
        {HpglOp::RasterFill, rasterFill},
        {HpglOp::SymbolMode, symbolMode},
        {HpglOp::SelectPen, selectPen},
        {HpglOp::ScreenedVectors, screenedVectors},
        {HpglOp::Transparency, transparency},
        {HpglOp::UserLineType, userLineType},
        {HpglOp::WidthUnit, widthUnit},
    };
}

} // namespace pcl::pcl5::hpgl
