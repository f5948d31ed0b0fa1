#include "engine/languages/pcl5/hpgl/labels/lettering.h"

#include "engine/base/limits.h"
#include "engine/font/font_store.h"
#include "engine/languages/pcl5/hpgl/figures/drawing.h"
#include "engine/languages/pcl5/hpgl/figures/ink.h"
#include "engine/languages/pcl5/hpgl/labels/downloaded_character.h"
#include "engine/languages/pcl5/hpgl/labels/stick_font.h"
#include "engine/languages/pcl5/text/font_selection.h"

namespace pcl::pcl5::hpgl {
namespace {

constexpr double unitsPerPoint = unitsPerInch / 72;
constexpr int weightOfPen = 9999;

/// HP's stick, drafting and arc fonts are all drawn as the first.
bool isStick(const FontRequest& request) {
    return request.family >= stickTypeface && request.family <= stickTypeface + 2;
}

Stretch inkAcross(const Figure& strokes) {
    Stretch ink{1, 0};
    for (const Polyline& line : strokes)
        for (const Point point : line.points)
            ink = {std::min(ink.from, point.x), std::max(ink.to, point.x)};
    return ink;
}

/// The quarter turns that take the sheet's X axis to `xAxis` and its Y axis to `yAxis`, if any do.
std::optional<int> quarterTurnsOf(const Affine& glyphToSheet) {
    constexpr double slack = 1e-4;
    for (int turns = 0; turns < 4; ++turns)
        if (lengthOf(unitOf(glyphToSheet.xAxis) - turned({1, 0}, turns)) < slack &&
            lengthOf(unitOf(glyphToSheet.yAxis) - turned({0, 1}, turns)) < slack)
            return turns;
    return std::nullopt;
}

} // namespace

Lettering::Lettering(const Plot& plot)
    : plot_(plot), settings_(plot.plotter.labels), request_(settings_.fonts[settings_.alternate ? 1 : 0].request) {
    const Point along =
        unitOf(settings_.relativeDirection ? plot.space.ofSides(settings_.direction) : settings_.direction);
    baseline_ = {{}, along, normalOf(along)};
    chooseFont();
    if (settings_.size) {
        const Point size = withinRange(settings_.relativeSize ? plot.space.ofSides(*settings_.size)
                                                              : *settings_.size * (10 * unitsPerMillimetre));
        em_ = {1.875 * size.x, 1.5 * size.y};
        // A plotter spaces its characters by one and a half widths; a printer, like GhostPCL, by less.
        space_ = size.x * (plot.plotter.standalone ? 1.5 : 1.25);
    }
    stickWidth_ = space_ / 1.5;
    if (font_)
        space_ = font_->face->spaceWidth() * em_.x;
}

void Lettering::chooseFont() {
    const FontStore& store = plot_.machine.state.fontStore;
    if (const std::optional<int> id = settings_.fonts[settings_.alternate ? 1 : 0].id)
        font_ = store.select(*id, request_);
    if (!font_ && !isStick(request_) && !isDownloaded())
        font_ = store.select(request_);
    if (font_ && !font_->face->traits().scalable && !settings_.bitmapFonts)
        font_ = FontStore().select(request_);
    // A stick font of 9 characters an inch is 11.5 points high.
    const double points = font_                   ? font_->em * 72 / inch
                          : request_.proportional ? request_.height
                                                  : 11.5 * 9 / request_.pitch;
    em_ = {points * unitsPerPoint, points * unitsPerPoint};
    space_ = request_.proportional ? em_.x * 0.47 : unitsPerInch / request_.pitch;
    symbolSet_ = font_ ? font_->symbolSet : residentSymbolSet(request_.symbolSet);
    if (!symbolSet_)
        symbolSet_ = residentSymbolSet(roman8);
}

bool Lettering::isDownloaded() const {
    return request_.symbolSet == downloadedSet;
}

Letter Lettering::letter(std::uint32_t code) const {
    constexpr double gap = 0.4;
    Letter letter{.width = space_};
    if (font_) {
        letter.outline = font_->character(code);
        if (letter.outline) {
            letter.width = letter.outline->advance / font_->em * em_.x;
            letter.character = letter.outline->unicode;
        }
        return letter;
    }
    letter.character = isDownloaded() ? code : symbolSet_->unicode(code);
    if (isDownloaded()) {
        const Bytes* found =
            code <= '~' ? plot_.plotter.downloadedCharacters.find(static_cast<std::uint8_t>(code)) : nullptr;
        letter.download = found == nullptr ? Bytes{} : *found;
        return letter;
    }
    letter.strokes = stickGlyph(letter.character);
    if (letter.strokes != nullptr && request_.proportional) {
        const Stretch ink = inkAcross(*letter.strokes);
        letter.inset = ink.from * stickWidth_;
        letter.width = (ink.to - ink.from + gap) * stickWidth_;
    }
    return letter;
}

/// None past the limit of points, where each two bytes of a download count as one.
Figure Lettering::strokesOf(const Letter& letter) const {
    if (letter.strokes != nullptr)
        return mayDraw(plot_, static_cast<double>(pointCount(*letter.strokes))) ? *letter.strokes : Figure{};
    return mayDraw(plot_, static_cast<double>(letter.download.size()) / 2) ? downloadedStrokes(letter.download)
                                                                           : Figure{};
}

Affine Lettering::placement(Point origin, Point size) const {
    return {origin, toPlot({size.x, 0}), toPlot({size.y * settings_.slant, size.y})};
}

void Lettering::draw(const std::vector<Letter>& letters, Use use) const {
    if (letters.empty() || !mayDraw(plot_, static_cast<double>(letters.size())))
        return;
    if (font_)
        checkStandIn(plot_.machine, *font_);
    if (font_ && drawAsText(letters))
        return;
    if (use == Use::Label)
        transcribe(letters);
    Figure strokes;
    for (const Letter& letter : letters) {
        if (letter.outline) {
            drawOutline(letter);
        } else if (!letter.blank()) {
            const Affine place = placement(letter.origin - toPlot({letter.inset, 0}), {stickWidth_, capHeight()});
            std::ranges::move(place(strokesOf(letter)), std::back_inserter(strokes));
        }
    }
    markStickStrokes(std::move(strokes));
}

void Lettering::drawStrokes(const Figure& strokes, Point origin) const {
    if (!strokes.empty() && mayDraw(plot_, static_cast<double>(pointCount(strokes))))
        markStickStrokes(placement(origin, {stickWidth_, capHeight()})(strokes));
}

/// A printer makes the strokes as heavy as the size and the weight ask; a plotter has only its pen.
void Lettering::markStickStrokes(Figure strokes) const {
    const int pen = plot_.plotter.pen.number;
    const bool screened = settings_.fill >= LabelSettings::Fill::Screened;
    const std::optional<Paint> paint = inkOf(plot_, pen, screened ? plot_.plotter.fill : Screen{});
    if (!paint)
        return;
    const double size = plot_.space.onSheet(std::min(std::abs(stickWidth_), std::abs(capHeight())));
    double width = std::min(size * 0.125 * std::pow(1.18, std::clamp(request_.weight, -7, 7)), inch);
    if (request_.weight == weightOfPen)
        width = widthOfPen(plot_, pen);
    else if (plot_.plotter.standalone)
        width = std::min(widthOfPen(plot_, pen), size / 6);
    markLines(plot_, plot_.space.toSheet(std::move(strokes)), {width, {LineEnd::Round, LineJoin::Round, 1}, *paint});
}

Affine Lettering::emToSheet() const {
    const Affine place = placement({}, {em_.x, -em_.y});
    return {{}, plot_.space.toSheet.vector(place.xAxis), plot_.space.toSheet.vector(place.yAxis)};
}

PlacedGlyph Lettering::placed(const Letter& letter) const {
    return {plot_.space.toSheet(letter.origin), letter.outline ? letter.outline->glyph : 0, letter.character,
            lengthOf(plot_.space.toSheet.vector(toPlot({letter.advance, 0})))};
}

void Lettering::transcribe(const std::vector<Letter>& letters) const {
    const Affine em = emToSheet();
    TextShape text{.emWidth = lengthOf(em.xAxis), .emHeight = lengthOf(em.yAxis), .baseline = unitOf(em.xAxis)};
    for (const Letter& letter : letters)
        if (const PlacedGlyph glyph = placed(letter);
            plot_.space.window.grown(text.emHeight).contains(glyph.origin.x, glyph.origin.y))
            text.glyphs.push_back(glyph);
    Page& page = *plot_.machine.page();
    if (text.glyphs.empty() || page.memoryBytes() > limits::pageBytes || !inkOf(plot_, plot_.plotter.pen.number))
        return;
    page.markBytes += sizeof(Transcript) + text.glyphs.size() * sizeof(PlacedGlyph);
    page.transcripts.push_back({std::move(text), plot_.machine.recorder.step()});
}

/// Plain upright labels become text marks, which are quicker to draw.
bool Lettering::drawAsText(const std::vector<Letter>& letters) const {
    const Affine glyphToSheet = emToSheet();
    const std::optional<int> turns = quarterTurnsOf(glyphToSheet);
    if (!turns || settings_.fill != LabelSettings::Fill::SolidEdged || settings_.edgePen)
        return false;
    TextShape text{font_->face, lengthOf(glyphToSheet.xAxis), lengthOf(glyphToSheet.yAxis), *turns};
    if (std::max(text.emWidth, text.emHeight) > 4 * inch || std::min(text.emWidth, text.emHeight) < 1)
        return false;
    for (const Letter& letter : letters) {
        const PlacedGlyph glyph = placed(letter);
        if (!plot_.space.window.contains(glyph.origin.x, glyph.origin.y))
            return false;
        if (letter.outline)
            text.glyphs.push_back(glyph);
    }
    if (const Box ink = boundsOf(text); !ink.empty() && ink.intersected(plot_.space.window) != ink)
        return false;
    if (const std::optional<Paint> paint = inkOf(plot_, plot_.plotter.pen.number); paint && !text.glyphs.empty())
        plot_.machine.addMark(std::move(text), *paint);
    return true;
}

void Lettering::drawOutline(const Letter& letter) const {
    using enum LabelSettings::Fill;
    constexpr double edgeShare = 0.0125;
    if (!mayDraw(plot_, 1))
        return;
    const double size = plot_.space.onSheet(std::max(std::abs(em_.x), std::abs(em_.y)));
    const Figure outline = placement(letter.origin, {em_.x, -em_.y})(
        figureOf(font_->face->outline(letter.outline->glyph).flattened(1 / std::clamp(size, 100.0, 10000.0))));
    if (!mayDraw(plot_, static_cast<double>(pointCount(outline))))
        return;
    const int pen = plot_.plotter.pen.number;
    if (settings_.fill >= Screened)
        fillArea(plot_, outline, {});
    else if (const std::optional<Paint> paint = inkOf(plot_, pen); paint && settings_.fill == SolidEdged)
        markArea(plot_, plot_.space.toSheet(outline), {}, *paint);
    const bool edged = settings_.fill == SolidEdged ? settings_.edgePen.has_value() : settings_.fill != Screened;
    if (const std::optional<Paint> paint = inkOf(plot_, settings_.edgePen.value_or(pen)); paint && edged)
        markLines(plot_, plot_.space.toSheet(outline), {std::min(size * edgeShare, inch), {.mitreLimit = 2}, *paint});
}

} // namespace pcl::pcl5::hpgl
