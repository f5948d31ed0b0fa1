#include "engine/languages/pclxl/operators/families.h"

// Colour spaces, the brush and the pen, and the print model.
namespace pcl::xl {
namespace {

using Space = ColourSpace::Kind;

/// A byte, or a real number from 0 to 1.
std::uint8_t levelOf(const Value& value, std::size_t index) {
    return static_cast<std::uint8_t>(
        value.number == Number::Real32 ? roundToInt(std::clamp(value[index], 0.0, 1.0) * 255) : value.whole(index));
}

Rgb colourAt(const Value& value, std::size_t index, Space space) {
    if (space == Space::Rgb)
        return {levelOf(value, 3 * index), levelOf(value, 3 * index + 1), levelOf(value, 3 * index + 2)};
    const auto grey =
        static_cast<std::uint8_t>(space == Space::Grey ? levelOf(value, index) : 255 - levelOf(value, index));
    return {grey, grey, grey};
}

void readPalette(Machine& machine, const Value& data) {
    constexpr std::size_t mostEntries = 256;
    ColourSpace& colours = machine.graphics.colours;
    const std::size_t samples = colours.kind == Space::Rgb ? 3 : 1;
    // Printers cut a palette that is too long, and do not complain.
    const std::size_t count = std::min<std::size_t>(data.count / samples, mostEntries);
    if (data.count != 2 * samples && data.count != 16 * samples && count != mostEntries)
        machine.fail("IllegalAttributeValue", "PaletteData has {} bytes, which are not 2, 16 or 256 entries of {}.",
                     data.count, samples);
    if (count == 0)
        return;
    Palette palette{.entries = std::vector<Rgb>(count), .definedAt = machine.offset()};
    for (std::size_t index = 0; index < count; ++index)
        palette.entries[index] = colourAt(data, index, colours.kind);
    colours.palette = Shared(std::move(palette));
}

/// The reference says that this makes the brush and the pen black, but printers leave them as they are.
void colourSpace(Machine& machine, const Command& command) {
    constexpr int rgb = 2;
    constexpr int sRgb = 6;
    // HPLIP's JetReady driver sends 8 as well as eGraySub.
    constexpr int greySub = 7;
    const int number =
        command.wholeOr(Attribute::ColorSpace, command.has(Attribute::ColorimetricColorSpace) ? rgb : -1);
    if (number < 0)
        machine.fail("MissingAttribute", "SetColorSpace needs ColorSpace.");
    else if (number == 0 || (number > rgb && number < sRgb) || number > greySub + 1)
        machine.fail("IllegalAttributeValue", "ColorSpace has no value {}.", number);
    GraphicsState& graphics = machine.graphics;
    graphics.colours = {number >= greySub ? Space::InvertedGrey : number >= rgb ? Space::Rgb : Space::Grey};
    if (command.has(Attribute::PaletteData) != command.has(Attribute::PaletteDepth))
        machine.fail("MissingAttribute", "A palette needs both PaletteDepth and PaletteData.");
    if (const Value* data = command.find(Attribute::PaletteData))
        readPalette(machine, *data);
}

std::optional<Ink> patternInk(Machine& machine, const Command& command) {
    const int id = command[Attribute::PatternSelectID].whole();
    const RasterPattern* pattern = nullptr;
    for (const Patterns* held :
         {&machine.graphics.patterns, &machine.state.pagePatterns, &machine.state.session.patterns})
        pattern = pattern != nullptr ? pattern : held->find(static_cast<std::uint16_t>(id));
    if (pattern == nullptr) {
        machine.fail("RasterPatternUndefined", "Pattern {} was never sent, or has not lasted until here.", id);
        return std::nullopt;
    }
    const Value* resized = command.find(Attribute::NewDestinationSize);
    const Point size = resized != nullptr ? resized->point() : pattern->size;
    if (size.x == 0 || size.y == 0) {
        machine.fail("IllegalAttributeValue", "NewDestinationSize must not be 0.");
        return std::nullopt;
    }
    const Value* origin = command.find(Attribute::PatternOrigin);
    const Affine& transform = machine.graphics.transform;
    if (!transform.keepsBoxes())
        machine.recorder.report(ProblemId::NotActedOn, "The pattern is turned only by the nearest quarter turn.");
    return Ink{.colour = pattern->colour,
               .tile = pattern->tile,
               .patternId = id,
               .tileFrame = {transform(origin != nullptr ? origin->point() : Point{}), transform.nearestTurns()},
               .tileSize = {size.x * lengthOf(transform.xAxis), size.y * lengthOf(transform.yAxis)}};
}

std::optional<Ink> solidInk(Machine& machine, const Value& value) {
    const Space current = machine.graphics.colours.kind;
    const Space space = value.attribute == Attribute::RGBColor                             ? Space::Rgb
                        : value.attribute == Attribute::GrayLevel && current == Space::Rgb ? Space::Grey
                                                                                           : current;
    const std::size_t samples = space == Space::Rgb ? 3 : 1;
    if (value.count < samples || (value.count > samples && value.attribute == Attribute::RGBColor)) {
        machine.fail("IllegalArraySize", "{} has {} numbers, and needs {}.", infoOf(value.attribute).name, value.count,
                     samples);
        return std::nullopt;
    }
    for (std::size_t index = 0; index < samples && value.number == Number::Real32; ++index)
        if (value[index] < 0 || value[index] > 1)
            machine.fail("IllegalAttributeValue", "A level that is a real number must be from 0 to 1.");
    if (space != current)
        machine.fail("ColorSpaceMismatch", "{} does not suit the colour space, which is {}.",
                     infoOf(value.attribute).name, current == Space::Rgb ? "RGB" : "grey");
    return Ink{.colour = colourAt(value, 0, space)};
}

void inkSource(Machine& machine, const Command& command) {
    using enum Attribute;
    const Value* source = nullptr;
    int sources = 0;
    for (const Value& value : command.values()) {
        if (std::ranges::count(std::array{NullBrush, NullPen, PatternSelectID, RGBColor, GrayLevel, PrimaryArray},
                               value.attribute) == 0)
            continue;
        sources += source != nullptr && source->attribute == value.attribute ? 0 : 1;
        source = &value;
    }
    if (source == nullptr) {
        machine.fail("MissingAttribute", "{} needs a colour, a pattern or null.", command.info().name);
        return;
    }
    if (sources > 1 ||
        (source->attribute != PatternSelectID && (command.has(PatternOrigin) || command.has(NewDestinationSize))))
        machine.fail("IllegalAttributeCombination", "{} has attributes of more than one source.", command.info().name);
    const std::optional<Ink> ink = source->attribute == NullBrush || source->attribute == NullPen ? Ink{.null = true}
                                   : source->attribute == PatternSelectID ? patternInk(machine, command)
                                                                          : solidInk(machine, *source);
    if (ink)
        (command.op == Op::SetBrushSource ? machine.graphics.brush : machine.graphics.pen) = *ink;
}

void logicalOperation(Machine& machine, const Command& command) {
    machine.graphics.operation = static_cast<std::uint8_t>(command[Attribute::ROP3].whole());
}

void transparency(Machine& machine, const Command& command) {
    (command.op == Op::SetSourceTxMode ? machine.graphics.sourceOpaque : machine.graphics.paintOpaque) =
        command[Attribute::TxMode].whole() == 0;
}

/// A tile holds its own resolution, so each size of a pattern is a copy. A page makes each only once.
PatternPtr sizedTile(Machine& machine, const Ink& ink) {
    PatternPtr& sized = machine.work.sizedTiles[{ink.tile, ink.tileSize.x, ink.tileSize.y}];
    Page& page = *machine.page();
    if (sized || page.memoryBytes() > limits::pageBytes)
        return sized;
    Pattern tile = *ink.tile;
    tile.xResolution = tile.width * inch / std::clamp(ink.tileSize.x, 1e-3, 1e9);
    tile.yResolution = tile.height * inch / std::clamp(ink.tileSize.y, 1e-3, 1e9);
    page.markBytes += tile.pixels.size();
    return sized = std::make_shared<const Pattern>(std::move(tile));
}

} // namespace

Paint paintOf(Machine& machine, const Ink& ink, std::uint8_t operation, bool opaque) {
    Paint paint{.operation = operation, .patternOpaque = opaque};
    const bool usesInk = operation >> 4U != (operation & 15U);
    if (!usesInk && opaque)
        return paint;
    paint.foreground = ink.colour;
    if (ink.tile) {
        paint.pattern = sizedTile(machine, ink);
        paint.patternFrame = ink.tileFrame;
    } else if (ink.colour == white && !opaque) {
        // Only the white of a pattern is transparent to the compositor.
        static const auto whiteTile = std::make_shared<const Pattern>(Pattern{.width = 1, .height = 1});
        paint.pattern = whiteTile;
    }
    return paint;
}

Bindings inkBindings() {
    return {{Op::SetColorSpace, colourSpace}, {Op::SetBrushSource, inkSource},     {Op::SetPenSource, inkSource},
            {Op::SetROP, logicalOperation},   {Op::SetSourceTxMode, transparency}, {Op::SetPaintTxMode, transparency}};
}

} // namespace pcl::xl
