#include "engine/base/text.h"
#include "engine/languages/pclxl/operators/families.h"

namespace pcl::xl {
namespace {

using Change = Lettering::Change;

/// A printer keeps only the latest angle, scale and shear, and applies them in the order in which they came.
void changeCharacters(Machine& machine, const Command& command) {
    Lettering& lettering = machine.graphics.lettering;
    const Change change = command.op == Op::SetCharAngle   ? Change::Angle
                          : command.op == Op::SetCharScale ? Change::Scale
                                                           : Change::Shear;
    const Value& value = command[command.info().required[0]];
    const double most = change == Change::Angle ? 360 : 32768;
    if (std::abs(value[0]) > most || std::abs(value[value.count - 1]) > most) {
        machine.fail("IllegalAttributeValue", "{} must lie within {} of 0.", infoOf(value.attribute).name, most);
        return;
    }
    if (change == Change::Angle)
        lettering.angle = value[0];
    else
        (change == Change::Scale ? lettering.scale : lettering.shear) = value.point();
    const auto place = std::ranges::find(lettering.order, change);
    std::rotate(place, place + 1, lettering.order.end());
}

void boldness(Machine& machine, const Command& command) {
    const double value = command[Attribute::CharBoldValue][0];
    if (value < 0 || value > 1)
        machine.fail("IllegalAttributeValue", "CharBoldValue must be from 0 to 1.");
    else
        machine.graphics.lettering.boldness = value;
}

void substitutionMode(Machine& machine, const Command& command) {
    const Value& modes = command[Attribute::CharSubModeArray];
    if (modes.count != 1 || modes.whole() > 1)
        machine.fail("IllegalAttributeValue", "CharSubModeArray must be one number, 0 or 1.");
    else
        machine.graphics.lettering.writing.substitutes = modes.whole() == 1;
}

void characterAttributes(Machine& machine, const Command& command) {
    bool& vertical = machine.graphics.lettering.writing.vertical;
    vertical = command.wholeOr(Attribute::WritingMode, vertical ? 1 : 0) != 0;
}

/// What angle, scale and shear do to a glyph. The job gives them with Y running up.
Affine characterTransform(const Lettering& lettering) {
    Affine all;
    for (const Change change : lettering.order)
        all = (change == Change::Angle   ? Affine::rotation(-lettering.angle)
               : change == Change::Scale ? Affine::scaling(lettering.scale)
                                         : Affine{{}, {1, -lettering.shear.y}, {-lettering.shear.x, 1}})
                  .after(all);
    return all;
}

/// The current font, and how its glyphs go on the sheet.
class Typesetter {
public:
    explicit Typesetter(Machine& machine) : machine_(machine), lettering_(machine.graphics.lettering) {
        if (lettering_.font && !lettering_.font->resident)
            downloaded_ = machine.state.session.fonts.find(lettering_.font->name);
    }

    bool hasFont() const { return downloaded_ || (lettering_.font && lettering_.font->resident); }
    bool isBitmap() const { return downloaded_ && downloaded_->isBitmap(); }
    FacePtr face() const { return downloaded_ ? FacePtr(downloaded_) : lettering_.font->resident->face; }

    /// From a glyph's outline to the sheet, about the glyph's origin. A bitmap font has its own size.
    Affine emToSheet() const {
        const Affine& user = machine_.graphics.transform;
        const Point unit = machine_.state.session.unit;
        const double em = isBitmap() ? downloaded_->header().metrics.traits.height * inch / 72 : 0;
        const Affine size = isBitmap()
                                ? Affine::scaling({em / unit.x, em / unit.y})
                                : Affine::scaling(Point{1, 1} * lettering_.size).after(characterTransform(lettering_));
        return Affine{{}, user.xAxis, user.yAxis}.after(size);
    }

    std::optional<Character> character(int code) const {
        const ChosenFont& font = *lettering_.font;
        std::optional<Character> found =
            downloaded_ ? downloaded_->character(static_cast<std::uint16_t>(code), lettering_.writing)
                        : font.resident->face->character(code, *font.symbolSet);
        if (found && downloaded_)
            found->unicode = font.symbolSet ? font.symbolSet->unicode(code)
                                            : downloaded_->likelyCharacter(static_cast<std::uint16_t>(code));
        if (!found && code > ' ')
            machine_.recorder.report(ProblemId::CharacterMissing, "Font \"{}\" has no character {}.",
                                     displayable(font.name), code);
        return found;
    }

    /// A mark has a size and quarter turns. What is left of the transform goes into the face.
    TextShape emptyShape() const {
        const Affine em = emToSheet();
        TextShape shape{face(), lengthOf(em.xAxis), lengthOf(em.yAxis), em.nearestTurns(),
                        isBitmap() ? downloaded_->header().metrics.traits.resolution : 0};
        // A LaserJet widens a stroke by more than the part of an em that the bold value names.
        const double boldness = 1.6 * lettering_.boldness;
        if ((em.keepsBoxes() && boldness == 0) || shape.emWidth == 0 || shape.emHeight == 0)
            return shape;
        const Affine rest = Affine::scaling({1 / shape.emWidth, 1 / shape.emHeight})
                                .after({{}, turned(em.xAxis, -shape.turns), turned(em.yAxis, -shape.turns)});
        std::shared_ptr<const TransformedFace>& latest = machine_.work.face;
        if (!latest || !latest->isOf(shape.face, rest, boldness))
            latest = std::make_shared<const TransformedFace>(shape.face, rest, boldness);
        shape.face = latest;
        shape.baseline = turned(unitOf(em.xAxis), -shape.turns);
        return shape;
    }

private:
    Machine& machine_;
    const Lettering& lettering_;
    DownloadedFontPtr downloaded_;
};

/// Calls `place(code, origin)` for each character, and moves the cursor past them all. A printer has no widths of
/// its own: the job gives every step.
template <typename Place>
void forEachPlace(Machine& machine, const Command& command, Place place) {
    const Value& codes = command[Attribute::TextData];
    const Value* across = command.find(Attribute::XSpacingData);
    const Value* down = command.find(Attribute::YSpacingData);
    const auto spacing = [](const Value* steps, std::size_t index) {
        return steps != nullptr && index < steps->count ? (*steps)[index] : 0;
    };
    Point origin = *machine.graphics.path.cursor();
    for (std::size_t index = 0; index < codes.count; ++index) {
        const Point step = machine.graphics.transform.vector({spacing(across, index), spacing(down, index)});
        place(codes.whole(index), origin);
        origin = origin + step;
    }
    machine.graphics.path.moveTo(origin);
}

bool admitText(Machine& machine, const Command& command, const Typesetter& typesetter) {
    if (!typesetter.hasFont()) {
        machine.fail("NoCurrentFont", "{} needs a font: SetFont must come first on each page, and the font must stay.",
                     command.info().name);
        return false;
    }
    const std::uint32_t count = command[Attribute::TextData].count;
    for (const Attribute steps : {Attribute::XSpacingData, Attribute::YSpacingData})
        if (command.has(steps) && command[steps].count != count)
            machine.fail("IllegalArraySize", "{} has {} steps for {}.", infoOf(steps).name, command[steps].count,
                         counted(count, "character"));
    const Lettering& lettering = machine.graphics.lettering;
    if (typesetter.isBitmap() && (lettering.angle != 0 || lettering.scale != Point{1, 1} || lettering.shear != Point{}))
        machine.fail("IllegalFontData", "A bitmap font cannot be turned, scaled or sheared.");
    return machine.needCursor().has_value();
}

void showText(Machine& machine, const Command& command) {
    const Typesetter typesetter(machine);
    const GraphicsState& graphics = machine.graphics;
    if (!admitText(machine, command, typesetter))
        return;
    machine.state.marked = machine.state.marked || !graphics.brush.null;
    if (machine.page() == nullptr || graphics.brush.null) {
        forEachPlace(machine, command, [](int /*code*/, Point /*origin*/) {});
        return;
    }
    TextShape shape = typesetter.emptyShape();
    shape.glyphs.reserve(command[Attribute::TextData].count);
    forEachPlace(machine, command, [&](int code, Point origin) {
        if (const std::optional<Character> found = typesetter.character(code))
            shape.glyphs.push_back({origin, found->glyph, found->unicode, found->advance * shape.emWidth});
    });
    if (!shape.glyphs.empty() && shape.emWidth > 0 && shape.emHeight > 0)
        machine.addMark(std::move(shape), paintOf(machine, graphics.brush, graphics.operation, graphics.paintOpaque));
}

void textPath(Machine& machine, const Command& command) {
    const Typesetter typesetter(machine);
    if (!admitText(machine, command, typesetter))
        return;
    Affine em = typesetter.emToSheet();
    bool hasRoom = true;
    forEachPlace(machine, command, [&](int code, Point origin) {
        const std::optional<Character> found = hasRoom ? typesetter.character(code) : std::nullopt;
        Path outline = found ? typesetter.face()->outline(found->glyph) : Path{};
        hasRoom = hasRoom && admitPoints(machine, outline.points.size()) &&
                  machine.admitWork(outline.points.size() * sizeof(Point));
        em.origin = origin;
        if (hasRoom)
            machine.graphics.path.add(em(std::move(outline)));
    });
}

} // namespace

Bindings textBindings() {
    return {{Op::SetCharAngle, changeCharacters},
            {Op::SetCharScale, changeCharacters},
            {Op::SetCharShear, changeCharacters},
            {Op::SetCharBoldValue, boldness},
            {Op::SetCharSubMode, substitutionMode},
            {Op::SetCharAttributes, characterAttributes},
            {Op::Text, showText},
            {Op::SystemText, showText},
            {Op::TextPath, textPath}};
}

} // namespace pcl::xl
