#include "engine/languages/pclxl/words/state_words.h"

#include "engine/base/text.h"
#include "engine/languages/pclxl/syntax/steps.h"
#include "engine/page/paint/operation_formula.h"
#include "engine/page/words.h"
#include "engine/render/previews.h"

namespace pcl::xl {
namespace {

std::string pairText(Point point) {
    return fmt::format("{}, {}", numberText(point.x), numberText(point.y));
}

std::string choiceText(Attribute attribute, int value) {
    const std::string_view name = valueName(Op::BeginPage, attribute, value);
    return name.empty() ? std::to_string(value) : std::string(name);
}

std::string optionText(Attribute attribute, std::optional<int> value) {
    return value ? choiceText(attribute, *value) : "default";
}

std::string inkText(const Ink& ink) {
    if (ink.null)
        return "null";
    return ink.tile ? fmt::format("pattern {}", ink.patternId)
                    : fmt::format("#{:02X}{:02X}{:02X}", ink.colour.red, ink.colour.green, ink.colour.blue);
}

std::string paperText(const Paper& paper) {
    return paper.name != "Custom" ? std::string(paper.name)
                                  : fmt::format("Custom, {:.2f} x {:.2f} in", paper.size.x / inch, paper.size.y / inch);
}

std::string duplexText(PageSetup::Duplex duplex) {
    return std::array{"0, simplex", "1, long-edge binding", "2, short-edge binding"}[static_cast<std::size_t>(duplex)];
}

std::string protocolText(const StreamPlace& stream) {
    return fmt::format("{}.{}", stream.protocolClass, stream.revision);
}

Field sessionFields(const State& state) {
    const auto orderText = [](ByteOrder order) {
        return order == ByteOrder::LowFirst ? "low byte first" : "high byte first";
    };
    const Session& session = state.session;
    const Scope scope = state.download.scope;
    return {.name = "Session",
            .children = {{"Job name", state.ticket->jobName},
                         {"Protocol class", protocolText(state.stream)},
                         {"Binding", orderText(state.stream.order)},
                         {"Position", std::to_string(state.stream.position)},
                         {"Inside", scope != Scope::Anywhere ? std::string(infoOf(bracketsOf(scope).first).name)
                                    : state.inPage           ? "a page"
                                    : session.open           ? "a session"
                                                             : "no session"},
                         {"Units an inch", pairText({inch / session.unit.x, inch / session.unit.y})},
                         {"Data source", session.dataOrder ? orderText(*session.dataOrder) : "closed"},
                         {"A printer has", state.stream.stoppedAt ? "stopped at an error" : "come this far"}}};
}

Field pageFields(const State& state) {
    const PageSetup& setup = state.setup;
    return {.name = "Page",
            .children = {{"Paper", paperText(setup.paper)},
                         {"Orientation", std::string(orientationName(setup.orientation))},
                         {"Duplex", duplexText(setup.duplex)},
                         {"Side", fmt::format("{} of sheet {}", state.backSide ? "back" : "front", state.sheet)},
                         {"Copies", std::to_string(setup.copies)},
                         {"Paper source", optionText(Attribute::MediaSource, setup.source)},
                         {"Media type", setup.mediaType.empty() ? "default" : setup.mediaType},
                         {"Output bin", optionText(Attribute::MediaDestination, setup.destination)}}};
}

/// In the session's units, as the page is read.
Field placeFields(const State& state) {
    const GraphicsState& graphics = state.graphics;
    const Affine page = state.pageTransform();
    const Affine turn{{}, page.xAxis, page.yAxis};
    const Affine& user = state.inPage ? graphics.transform : page;
    const Box window = graphics.clip.window;
    const Box clip = boxBetween(page.source({window.left, window.top}), page.source({window.right, window.bottom}));
    const std::string clipBox =
        fmt::format("{} to {}", pairText({clip.left, clip.top}), pairText({clip.right, clip.bottom}));
    return {
        .name = "Coordinates",
        .children = {{"Cursor", graphics.path.cursor() ? pairText(user.source(*graphics.path.cursor())) : "undefined"},
                     {"Origin", pairText(page.source(user.origin))},
                     {"Scale", pairText({lengthOf(turn.source(user.xAxis)), lengthOf(turn.source(user.yAxis))})},
                     {"Angle", numberText(0 - degreesOf(turn.source(user.xAxis)))},
                     {"Path", counted(graphics.path.path().points.size(), "point")},
                     {"Clip", !graphics.clip.setAt ? "the page"
                              : window.empty()     ? "nothing shows"
                              : graphics.clip.path ? counted(graphics.clip.path->depth, "path") + " within " + clipBox
                                                   : clipBox},
                     {"Clip mode", choiceText(Attribute::ClipMode, graphics.clipsEvenOdd ? 1 : 0)},
                     {"Saved states", std::to_string(state.stack.size())}}};
}

Field paintFields(const GraphicsState& graphics) {
    const auto& palette = graphics.colours.palette;
    const PenStyle& style = graphics.penStyle;
    std::vector<std::string> dashes;
    std::ranges::transform(*style.dashes, std::back_inserter(dashes), numberText);
    return {.name = "Painting",
            .children = {
                {"Colour space",
                 std::array{"grey", "RGB", "inverted grey"}[static_cast<std::size_t>(graphics.colours.kind)]},
                {"Palette", palette ? counted((*palette)->entries.size(), "colour") : "none"},
                {"Brush", inkText(graphics.brush)},
                {"Fill mode", choiceText(Attribute::FillMode, graphics.fillsEvenOdd ? 1 : 0)},
                {"Pen", inkText(graphics.pen)},
                {"Pen width", numberText(style.width)},
                {"Line cap", choiceText(Attribute::LineCapStyle, static_cast<int>(style.cap))},
                {"Line join", choiceText(Attribute::LineJoinStyle, static_cast<int>(style.join))},
                {"Mitre limit", numberText(style.mitreLimit)},
                {"Dashes", dashes.empty() ? "solid" : joined(dashes, " ")},
                {"Logical operation", fmt::format("{}, {}", graphics.operation, operationFormula(graphics.operation))},
                {"Source", graphics.sourceOpaque ? "opaque" : "transparent"},
                {"Paint", graphics.paintOpaque ? "opaque" : "transparent"}}};
}

Field textFields(const Lettering& lettering) {
    const ChosenFont* font = lettering.font.get();
    return {
        .name = "Text",
        .children = {{"Font", font == nullptr
                                  ? "none"
                                  : displayable(font->resident ? font->resident->face->traits().name : font->name)},
                     {"Size", numberText(lettering.size)},
                     {"Symbol set", font != nullptr && font->symbolSet ? symbolSetText(font->symbolSet->id) : "none"},
                     {"Angle", numberText(lettering.angle)},
                     {"Scale", pairText(lettering.scale)},
                     {"Shear", pairText(lettering.shear)},
                     {"Bold value", numberText(lettering.boldness)},
                     {"Writing", lettering.writing.vertical ? "vertical" : "horizontal"},
                     {"Substitutes", lettering.writing.substitutes ? "vertical" : "none"}}};
}

Resource fontResource(const std::string& name, const DownloadedFontPtr& font) {
    const std::string kind =
        font->isBitmap() ? fmt::format("bitmap at {} dpi", font->header().metrics.traits.resolution) : "TrueType";
    return {"Fonts", displayable(name), fmt::format("{}, {}", kind, counted(font->codes().size(), "character")),
            font->definedAt(), [font] {
                std::vector<ListedGlyph> glyphs;
                for (const std::uint16_t code : font->codes())
                    glyphs.push_back({code, font, code});
                return glyphSheet(glyphs);
            }};
}

Resource patternResource(std::int16_t id, const RasterPattern& pattern, const char* lifetime) {
    return {"Patterns", fmt::format("Pattern {}", id),
            fmt::format("{} x {} pixels, {}", pattern.tile->width, pattern.tile->height, lifetime), pattern.definedAt,
            [pattern] { return patternPicture(pattern.tile, {}); }};
}

bool pageHas(const Page& page, Op op, std::initializer_list<Attribute> anyOf) {
    return std::ranges::any_of(page.steps, [&](const Step& step) {
        return opOf(step) == op && std::ranges::any_of(anyOf, [&](Attribute attribute) {
                   return commandOf(step, page.job()).has(attribute);
               });
    });
}

} // namespace

Fields describeState(const State& state) {
    return {sessionFields(state), pageFields(state), placeFields(state), paintFields(state.graphics),
            textFields(state.graphics.lettering)};
}

std::vector<Resource> listResources(const State& state) {
    std::vector<Resource> resources;
    for (const auto& [name, font] : state.session.fonts.entries())
        resources.push_back(fontResource(name, font));
    const auto addPatterns = [&](const Patterns& patterns, const char* lifetime) {
        patterns.forEach([&](std::uint16_t id, const RasterPattern& pattern) {
            resources.push_back(patternResource(static_cast<std::int16_t>(id), pattern, lifetime));
        });
    };
    addPatterns(state.graphics.patterns, "temporary");
    addPatterns(state.pagePatterns, "for the page");
    addPatterns(state.session.patterns, "for the session");
    if (const auto& palette = state.graphics.colours.palette)
        resources.push_back({"Palettes", "Palette (active)", counted((*palette)->entries.size(), "colour"),
                             (*palette)->definedAt, [colours = *palette] { return swatches(*colours); }});
    for (const auto& [name, stream] : state.session.streams.entries())
        resources.push_back({"User streams", displayable(name),
                             fmt::format("{} in {}", sizeText(stream->size), counted(stream->pieces.size(), "block")),
                             stream->definedAt});
    return resources;
}

std::vector<Setting> listSettings(const State& state, const Page& page) {
    using enum Attribute;
    const PageSetup& setup = state.setup;
    JobTicket::Variables variables = state.ticket->variables;
    std::vector<Setting> settings;
    const auto add = [&](const char* name, std::string value, bool inStream, const char* variable) {
        const bool inPjl = variables.erase(variable) > 0;
        settings.push_back({name, std::move(value), inStream ? "PCL XL" : inPjl ? "PJL" : "default"});
    };
    add("Paper", paperText(setup.paper), pageHas(page, Op::BeginPage, {MediaSize, CustomMediaSize}), "PAPER");
    add("Orientation", fmt::format("{}, {}", setup.orientation, orientationName(setup.orientation)),
        pageHas(page, Op::BeginPage, {Orientation}), "ORIENTATION");
    add("Duplex", duplexText(setup.duplex), pageHas(page, Op::BeginPage, {SimplexPageMode, DuplexPageMode}), "DUPLEX");
    variables.erase("BINDING");
    add("Copies", std::to_string(setup.copies), pageHas(page, Op::EndPage, {PageCopies}), "COPIES");
    if (setup.source)
        add("Paper source", choiceText(MediaSource, *setup.source), true, "MEDIASOURCE");
    if (!setup.mediaType.empty())
        add("Media type", setup.mediaType, true, "MEDIATYPE");
    if (setup.destination)
        add("Output bin", choiceText(MediaDestination, *setup.destination), true, "OUTBIN");
    const std::optional<double> asked = state.ticket->number("RESOLUTION");
    add("Resolution", fmt::format("{} dpi", numberText(asked.value_or(state.resolution()))), !asked, "RESOLUTION");
    add("Protocol class", protocolText(state.stream), true, "");
    std::ranges::copy(settingsOf(variables), std::back_inserter(settings));
    return settings;
}

std::string deviceKind(const State& state, const Page& page) {
    for (const Step& step : page.steps) {
        const std::uint32_t kind = opOf(step) == Op::VendorUnique ? commandOf(step, page.job()).extension() : 0;
        if (kind == extension::jetReadyBegin || kind == extension::fastRasterStrip)
            return fmt::format("a host-based HP laser ({})",
                               kind == extension::jetReadyBegin ? "JetReady" : "FastRaster");
    }
    return fmt::format("a PCL 6 printer of protocol class {}", protocolText(state.stream));
}

} // namespace pcl::xl
