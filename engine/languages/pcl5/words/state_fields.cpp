#include "engine/languages/pcl5/words/state_fields.h"

#include "engine/base/text.h"
#include "engine/languages/pcl5/hpgl/hpgl.h"
#include "engine/languages/pcl5/legacy/legacy.h"
#include "engine/languages/pcl5/printer/names.h"
#include "engine/languages/pcl5/text/text.h"
#include "engine/page/paint/operation_formula.h"

namespace pcl::pcl5 {
namespace {

std::string inches(double length) {
    return numberText(length / inch) + " in";
}

std::string inches(Point size) {
    return fmt::format("{} x {} in", numberText(size.x / inch), numberText(size.y / inch));
}

std::string orNotSet(const std::optional<int>& value) {
    return value ? std::to_string(*value) : "not set";
}

Field setting(Op op, double value) {
    return {std::string(infoOf(op).name), valueMeaning(op, value)};
}

Field group(std::string name, Fields children) {
    return {.name = std::move(name), .children = std::move(children)};
}

Field cursorGroup(const State& state) {
    const Point at = state.cursor.position;
    const auto place = [&](double length, double origin) {
        return fmt::format("{} units, {}", numberText((length - origin) / state.layout.unit), inches(length));
    };
    return group("Cursor", {{"X", place(at.x, 0)},
                            {"Y", place(at.y, state.layout.topMargin)},
                            {"Unit", fmt::format("1/{} in", roundToInt(inch / state.layout.unit))},
                            {"Stack", counted(state.cursor.stack.size(), "position")}});
}

Field rasterGroup(const State& state) {
    const RasterSettings& raster = state.raster;
    const RasterFormat format =
        raster.crd ? *raster.crd
                   : formatOf(state.colour.palette->configuration, raster.xResolution, raster.yResolution);
    const RasterProgress& mode = state.rasterMode;
    return group("Raster",
                 {{"Raster mode", mode.inMode() ? "on" : "off"},
                  {"Format", (raster.crd ? "CRD " : "") + format.signature()},
                  {"Compression Method", methodName(raster.method)},
                  {"Next strip", mode.active ? std::to_string(mode.strip) : "none"},
                  {"Next transfer", mode.active ? fmt::format("{} of {}", mode.slot + 1, format.slots.size()) : "none"},
                  {"Source width", orNotSet(raster.sourceWidth)},
                  {"Source height", orNotSet(raster.sourceHeight)},
                  {"Left margin", raster.leftMargin ? inches(*raster.leftMargin) : "default"},
                  setting(Op::RasterPresentation, raster.presentation),
                  {"Scaling", raster.scaled ? "on" : "off"},
                  {"Destination size", inches(raster.destination)},
                  setting(Op::ScaleAlgorithm, raster.darkBackground ? 1 : 0),
                  setting(Op::SeedRowSource, raster.seedSource),
                  {"X offset", counted(raster.xOffset, "pixel")}});
}

Field pageGroup(const State& state) {
    const Layout& layout = state.layout;
    return group("Page", {{"Paper", fmt::format("{}, {}", state.format.paper.name, inches(state.format.paper.size))},
                          setting(Op::Orientation, state.format.orientation),
                          setting(Op::PrintDirection, layout.direction * 90),
                          {"Sheet", fmt::format("{}, {}", state.feed.sheet, state.feed.backSide ? "back" : "front")},
                          {"Marked", state.progress.marked ? "yes" : "no"},
                          {"Left margin", inches(layout.leftMargin)},
                          {"Right margin", inches(layout.rightMargin)},
                          {"Top margin", inches(layout.topMargin)},
                          {"Text length", inches(layout.textLength)},
                          {"Line spacing (VMI)", inches(layout.vmi)},
                          {"Column width (HMI)", layout.hmi ? inches(*layout.hmi) : "the font's"},
                          setting(Op::PerforationSkip, layout.perforationSkip ? 1 : 0)});
}

Field jobGroup(const State& state) {
    Field job = group("Job", {{"Name", state.pjl->jobName},
                              {"Language", state.pjl->language.empty() ? "PCL" : state.pjl->language},
                              {"Dialect", std::string(state.dialect->name)},
                              setting(Op::Copies, state.job.copies),
                              setting(Op::Duplex, state.job.duplex),
                              {"Registration", inches(state.job.registration)}});
    for (const Op op : {Op::PaperSource, Op::OutputBin, Op::MediaType, Op::PrintQuality, Op::Shingling, Op::Depletion,
                        Op::NegativeMotion}) {
        const auto option = state.job.options.find(op);
        job.children.push_back(option == state.job.options.end() ? Field{std::string(infoOf(op).name), "not set"}
                                                                 : setting(op, option->second));
    }
    return job;
}

Field modelGroup(const State& state) {
    const PrintModel& model = state.model;
    const PageProgress& progress = state.progress;
    const std::string fill = valueMeaning(Op::CurrentPattern, static_cast<int>(model.fill));
    return group("Print model",
                 {{"Logical Operation", fmt::format("{}: {}", model.operation, operationFormula(model.operation))},
                  setting(Op::SourceTransparency, model.sourceOpaque ? 1 : 0),
                  setting(Op::PatternTransparency, model.patternOpaque ? 1 : 0),
                  setting(Op::PixelPlacement, model.gridCentred ? 1 : 0),
                  {"Foreground", hexColour(model.foreground)},
                  {"Current Pattern", model.fill < FillType::Shade ? fill : fmt::format("{} {}", fill, model.fillId)},
                  setting(Op::PatternId, model.patternId),
                  {"Pattern reference", inches(model.patternReference) + (model.patternTurns ? "" : ", not turning")},
                  {"Rectangle", inches(model.ruleSize)},
                  {"Clip mask", progress.definingClip    ? "being defined"
                                : progress.clipDepth > 0 ? counted(progress.clipDepth, "mask")
                                                         : "off"}});
}

Field colourGroup(const State& state) {
    const ColourSettings& colour = state.colour;
    const ColourCorrection& correction = colour.palette->correction;
    return group(
        "Colour",
        {{"Palette", fmt::format("ID {}, {}", colour.paletteId, paletteSummary(*colour.palette))},
         setting(Op::PaletteControlId, colour.controlId),
         {"Palette stack", counted(state.paletteStack->size(), "palette")},
         {"Components", fmt::format("{}, {}, {}", colour.components[0], colour.components[1], colour.components[2])},
         setting(Op::RenderAlgorithm, correction.renderAlgorithm),
         {"Dither matrix", colour.ditherMatrixBytes == 0 ? "none" : counted(colour.ditherMatrixBytes, "byte")},
         setting(Op::Gamma, correction.gamma),
         {"Lookup tables", correction.tables && correction.gamma == 0 ? "on" : "off"},
         setting(Op::MonochromeMode, colour.grey ? 1 : 0)});
}

Field macroGroup(const State& state) {
    return group("Macros",
                 {{"Macro ID", macroName(state, state.macroId)},
                  {"Defined", std::to_string(state.macros.defined.size())},
                  {"Defining", state.macros.defining ? "yes" : "no"},
                  {"Overlay", state.macros.overlay ? fmt::format("macro {}", *state.macros.overlay) : "off"}});
}

} // namespace

std::string paletteSummary(const Palette& palette) {
    const ImageConfiguration& configuration = palette.configuration;
    return fmt::format("{} colours, {}", palette.entries.size(),
                       palette.programmable()
                           ? std::string(encodingName(configuration.encoding))
                           : "planes of " + valueMeaning(Op::SimpleColour, configuration.simpleColour));
}

Fields describeState(const State& state) {
    Fields groups{cursorGroup(state), rasterGroup(state), pageGroup(state),
                  jobGroup(state),    modelGroup(state),  colourGroup(state)};
    for (const Fields& more :
         {describeText(state), Fields{macroGroup(state)}, describePlot(state), describeLegacy(state)})
        groups.insert(groups.end(), more.begin(), more.end());
    return groups;
}

} // namespace pcl::pcl5
