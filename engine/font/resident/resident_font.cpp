#include "engine/font/resident/resident_font.h"

#include "engine/font/glyph_drawing.h"
#include "engine/font/resident/installed_font.h"
#include "engine/font/resident/line_drawing.h"

namespace pcl {
namespace {

constexpr double typewriterWidth = 0.6;
constexpr double widestStretch = 1.25;
constexpr char32_t lastCharacter = 0xFFFF;
constexpr std::size_t mostShapes = 2000;

/// Tried in turn for a character that a font's own stand-ins lack. The last one is any font.
constexpr std::string_view spareFamilies[] = {symbolFamily, dingbatsFamily,     "DejaVu Sans",
                                              "FreeSerif",  "Liberation Serif", ""};

/// A character of the same look that more fonts have.
char32_t commonForm(char32_t character) {
    constexpr std::u32string_view rare = U"\u00A0\u00AD\u2002\u2003\u2009∆∕∙ˉ∍◯⟨⟩";
    constexpr std::u32string_view common = U" -   Δ⁄·¯∋○\u2329\u232A";
    const std::size_t index = rare.find(character);
    return index != std::u32string_view::npos ? common[index] : character;
}

std::optional<InstalledFont::Glyph> glyphOrLikeness(const InstalledFont* font, char32_t character,
                                                    double thinning = 0) {
    if (!font)
        return std::nullopt;
    auto glyph = font->glyph(commonForm(character), thinning);
    return glyph ? glyph : font->glyph(character, thinning);
}

std::vector<Box> hollowBox(double width) {
    const Box box{width * 0.1, -0.65, width * 0.9, 0};
    constexpr double stroke = 0.04;
    return {{box.left, box.top, box.right, box.top + stroke},
            {box.left, box.bottom - stroke, box.right, box.bottom},
            {box.left, box.top, box.left + stroke, box.bottom},
            {box.right - stroke, box.top, box.right, box.bottom}};
}

/// Squeezes or stretches a glyph to a width. What stretching cannot make up is shared between its two sides.
Path fitted(InstalledFont::Glyph glyph, double width, double heightScale) {
    const double scale = glyph.advance > 0 ? std::min(width / glyph.advance, widestStretch) : 1;
    const double shift = (width - glyph.advance * scale) / 2;
    for (Point& point : glyph.outline.points)
        point = {point.x * scale + shift, point.y * heightScale};
    return std::move(glyph.outline);
}

void stretchInto(Path& path, const Box& box) {
    const Box from = path.bounds();
    if (from.empty())
        return;
    for (Point& point : path.points)
        point = {box.left + (point.x - from.left) * box.width() / from.width(),
                 box.top + (point.y - from.top) * box.height() / from.height()};
}

} // namespace

ResidentFont::ResidentFont(FontTraits traits, const HpMetrics* metrics, std::vector<std::string_view> families,
                           double thinning)
    : traits_(std::move(traits)), metrics_(metrics), families_(std::move(families)), thinning_(thinning) {}

std::optional<Character> ResidentFont::character(std::uint32_t code, const SymbolSet& set) const {
    const char32_t unicode = set.unicode(code);
    if (unicode > lastCharacter)
        return std::nullopt;
    // A picture that no stand-in has still takes its own width.
    if (const auto width = traits_.symbolSet && metrics_ ? metrics_->width(code) : std::nullopt)
        return Character{unicode != 0 ? unicode : U'□', unicode, *width};
    if (unicode == 0)
        return std::nullopt;
    const auto width = hpWidth(unicode);
    return Character{unicode, unicode, width ? *width : shape(unicode)->advance};
}

double ResidentFont::spaceWidth() const {
    const auto width = hpWidth(' ');
    return width ? *width : shape(' ')->advance;
}

std::optional<double> ResidentFont::hpWidth(char32_t character) const {
    if (!traits_.scalable)
        return 72 / (traits_.pitch * traits_.height);
    if (!traits_.proportional)
        return metrics_ ? metrics_->width(' ') : typewriterWidth;
    if (!metrics_)
        return std::nullopt;
    if (traits_.symbolSet)
        return metrics_->width(residentSymbolSet(*traits_.symbolSet)->codeOf(character));
    if (const auto width = metrics_->width(character))
        return width;
    // All text fonts share one set of mathematical and line-drawing characters.
    static const HpMetrics& shared = *hpMetrics("S");
    const auto width = shared.width(character);
    return width ? width : metrics_->width(commonForm(character));
}

const InstalledFont* ResidentFont::installed(std::string_view family) const {
    return InstalledFont::find(family, traits_.weight >= 2, traits_.style % 4 != 0);
}

const StandIn* ResidentFont::standIn() const {
    std::call_once(searched_, [this] {
        for (const std::string_view family : families_)
            main_ = main_ ? main_ : installed(family);
        standIn_.missing = !main_;
        for (const std::string_view family : {"Liberation Serif", "DejaVu Sans", ""})
            main_ = main_ ? main_ : installed(family);
        if (!main_)
            return;
        standIn_.name = main_->name();
        const auto capital = main_->glyph('H', thinning_);
        if (capital && metrics_ && metrics_->capHeight > 0 && capital->outline.bounds().top < 0)
            heightScale_ = metrics_->capHeight / HpMetrics::unitsPerEm / -capital->outline.bounds().top;
    });
    return &standIn_;
}

std::shared_ptr<const ResidentFont::Shape> ResidentFont::shape(char32_t character) const {
    const std::lock_guard lock(mutex_);
    if (shapes_.size() > mostShapes)
        std::erase_if(shapes_, [this](const auto& entry) { return entry.first >= latinShapes_.size(); });
    auto& known = shapes_[character];
    if (!known)
        known = std::make_shared<Shape>(makeShape(character));
    return known;
}

Box ResidentFont::bounds(std::uint32_t glyph) const {
    if (glyph >= latinShapes_.size())
        return shape(glyph)->bounds;
    if (latinShapes_[glyph] == nullptr)
        latinShapes_[glyph] = shape(glyph).get();
    return latinShapes_[glyph].load()->bounds;
}

ResidentFont::Shape ResidentFont::makeShape(char32_t character) const {
    const auto width = hpWidth(character);
    Shape shape{.advance = width.value_or(typewriterWidth)};
    shape.boxes = lineDrawing(character, shape.advance);
    if (shape.boxes.empty()) {
        standIn();
        auto glyph = glyphOrLikeness(main_, character, thinning_);
        const double heightScale = glyph ? heightScale_ : 1;
        for (const auto families : {std::span(families_), std::span<const std::string_view>(spareFamilies)})
            for (const std::string_view family : families)
                if (!glyph)
                    glyph = glyphOrLikeness(installed(family), character);
        if (glyph) {
            shape.advance = width.value_or(glyph->advance);
            shape.outline = fitted(std::move(*glyph), shape.advance, heightScale);
            if (const auto box = mathPieceBox(character); box && traits_.proportional && !traits_.symbolSet)
                stretchInto(shape.outline, *box);
        } else if (commonForm(character) != ' ') {
            shape.boxes = hollowBox(shape.advance);
        }
    }
    for (const Box& box : shape.boxes)
        addBox(shape.outline, box);
    shape.bounds = shape.outline.bounds();
    return shape;
}

GlyphImagePtr ResidentFont::image(std::uint32_t glyph, double emWidth, double emHeight, int turns) const {
    const GlyphKey key{owner_, glyph, emWidth, emHeight, turns & 3};
    return cachedGlyph(key, [this, &key] {
        const auto found = shape(key.glyph);
        return found->boxes.empty() ? drawOutline(found->outline, key) : drawBoxes(found->boxes, key);
    });
}

} // namespace pcl
