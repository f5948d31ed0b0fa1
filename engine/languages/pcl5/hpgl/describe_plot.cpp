#include "engine/base/text.h"
#include "engine/font/resident/resident_font.h"
#include "engine/languages/pcl5/hpgl/hpgl.h"
#include "engine/languages/pcl5/hpgl/plot_space.h"

namespace pcl::pcl5 {
namespace hpgl {
namespace {

std::string pointText(Point point) {
    const auto rounded = [](double value) { return numberText(std::round(value * 100) / 100); };
    return rounded(point.x) + ", " + rounded(point.y);
}

std::string cornersText(const Corners& corners) {
    return pointText(corners.first) + " to " + pointText(corners.second);
}

template <typename Value>
std::string nameIn(std::initializer_list<const char*> names, Value value, int first = 0) {
    return names.begin()[static_cast<int>(value) - first];
}

std::string scalingText(const std::optional<Scaling>& scaling) {
    if (!scaling)
        return "off";
    if (scaling->type == Scaling::Type::PointFactor)
        return fmt::format("{} at P1, factors {}", pointText(scaling->user.first), pointText(scaling->user.second));
    return cornersText(scaling->user) + (scaling->type == Scaling::Type::Isotropic ? ", isotropic" : "");
}

std::string screenText(const Screen& screen) {
    const std::string kind =
        nameIn({"solid", "hatching", "cross-hatching", "shading", "raster fill", "PCL hatch", "PCL user pattern"},
               screen.kind);
    const std::string first = numberText(screen.options().first);
    if (screen.kind == Screen::Kind::Hatching || screen.kind == Screen::Kind::CrossHatching)
        return fmt::format("{}, spacing {}, {} degrees", kind, first, numberText(screen.options().second));
    return screen.kind == Screen::Kind::Solid ? kind : kind + " " + first;
}

std::string labelFontText(const LabelFont& font) {
    const FontRequest& request = font.request;
    if (font.id)
        return fmt::format("font {}", *font.id);
    return joined({request.family == stickTypeface ? "stick" : typefaceText(request.family),
                   request.proportional ? numberText(request.height) + " pt" : numberText(request.pitch) + " cpi",
                   symbolSetText(request.symbolSet)});
}

Fields coordinateFields(const State& state) {
    const Plotter& plotter = *state.plot.plotter;
    const PlotSpace space(state);
    return {
        {"Mode", !state.plot.active   ? "PCL"
                 : plotter.standalone ? "plotter"
                                      : "HP-GL/2"},
        {"Picture frame", cornersText({Point{space.frame.left, space.frame.top} * (1 / inch),
                                       Point{space.frame.right, space.frame.bottom} * (1 / inch)}) +
                              " in"},
        {"Plot size", pointText(space.extent) + " plotter units"},
        {"Rotation", fmt::format("{} degrees", plotter.turns * 90)},
        {"P1 and P2", cornersText(space.scalingPoints)},
        {"Scaling", scalingText(plotter.scaling)},
        {"Window", plotter.window ? cornersText(*plotter.window) : "the picture frame"},
        {"Plotting", plotter.relative ? "relative" : "absolute"},
        {"Polygon", counted(plotter.polygon.vertices->size(), "point") + (plotter.polygon.recording ? ", open" : "")},
    };
}

Fields penFields(const Plotter& plotter) {
    const Pen& pen = plotter.pen;
    const PenWidths& widths = plotter.widths;
    const LineType& type = plotter.lineType;
    return {
        {"Pen", fmt::format("{}, {}", pen.number, pen.down ? "down" : "up")},
        {"Position", pointText(pen.position)},
        {"Width", numberText(widths.ofPen->contains(pen.number) ? widths.ofPen->at(pen.number) : widths.common) +
                      (widths.relative ? "%" : " mm")},
        {"Line type",
         type.number ? fmt::format("{}, {}{}", *type.number, numberText(type.length), type.inMillimetres ? " mm" : "%")
                     : "solid"},
        {"Ends", nameIn({"butt", "square", "triangular", "round"}, plotter.lineShape.end, 1)},
        {"Joins", nameIn({"mitred", "mitred or bevelled", "triangular", "round", "bevelled", "none"},
                         plotter.lineShape.join, 1)},
        {"Mitre limit", numberText(plotter.lineShape.mitreLimit)},
        {"Line screen", screenText(plotter.lineScreen)},
        {"Fill", screenText(plotter.fill)},
        {"Anchor corner", pointText(plotter.anchorCorner)},
        {"White", plotter.whiteIsTransparent ? "transparent" : "opaque"},
        {"Symbol", plotter.symbol == 0 ? "off" : printable({&plotter.symbol, 1})},
    };
}

std::string downloadedText(const Plotter& plotter) {
    std::string codes;
    plotter.downloadedCharacters.forEach([&](std::uint8_t code, Bytes) { codes += static_cast<char>(code); });
    return codes.empty() ? "none" : printable(asBytes(codes));
}

Fields labelFields(const Plotter& plotter) {
    const LabelSettings& labels = plotter.labels;
    return {
        {"Standard font", labelFontText(labels.fonts[0])},
        {"Alternate font", labelFontText(labels.fonts[1])},
        {"Selected", labels.alternate ? "alternate" : "standard"},
        {"Size", labels.size ? pointText(*labels.size) + (labels.relativeSize ? "%" : " cm") : "the font's"},
        {"Direction", pointText(labels.direction) + (labels.relativeDirection ? "%" : "")},
        {"Slant", numberText(labels.slant)},
        {"Origin", std::to_string(labels.origin)},
        {"Path", nameIn({"right", "down", "left", "up"}, labels.path)},
        {"Extra space", pointText(labels.extraSpace)},
        {"Fill", nameIn({"solid", "edges only", "fill type", "fill type, with edges"}, labels.fill)},
        {"Terminator", printable({&labels.syntax.terminator, 1})},
        {"Downloaded characters", downloadedText(plotter)},
    };
}

} // namespace
} // namespace hpgl

Fields describePlot(const State& state) {
    return {{.name = "HP-GL/2", .children = hpgl::coordinateFields(state)},
            {.name = "HP-GL/2 pen", .children = hpgl::penFields(*state.plot.plotter)},
            {.name = "HP-GL/2 labels", .children = hpgl::labelFields(*state.plot.plotter)}};
}

} // namespace pcl::pcl5
