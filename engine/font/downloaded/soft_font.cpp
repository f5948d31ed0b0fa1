#include "engine/font/downloaded/soft_font.h"

#include "engine/font/downloaded/tex_characters.h"
#include "engine/font/downloaded/truetype_glyph.h"
#include "engine/font/glyph_drawing.h"
#include "engine/font/resident/hp_metrics.h"

namespace pcl {
namespace {

/// TrueType glyphs that are only parts of others are all downloaded under this code.
constexpr std::uint16_t componentCode = 0xFFFF;

std::size_t memoryOf(const SoftCharacter* character) {
    constexpr std::size_t bookkeeping = 256;
    return character ? bookkeeping + character->bytesSent : 0;
}

bool isComposite(const SoftCharacter& character) {
    return character.technology == FontTechnology::TrueType && isCompositeGlyph(*character.blocks.front());
}

} // namespace

SoftFont::SoftFont(FontHeader header, TypefacePtr standIn)
    : header_(std::make_shared<FontHeader>(std::move(header))), standIn_(std::move(standIn)),
      bytes_(sizeof(FontHeader) + header_->widthTable.size()) {}

SoftFont::SoftFont(const SoftFont& other)
    : Typeface(other), header_(other.header_), standIn_(other.standIn_), characters_(other.characters_),
      byGlyphId_(other.byGlyphId_), bytes_(other.bytes_) {}

std::vector<std::uint16_t> SoftFont::codes() const {
    std::vector<std::uint16_t> all;
    characters_.forEach([&](std::uint16_t code, const SoftCharacter&) {
        if (code != componentCode)
            all.push_back(code);
    });
    return all;
}

std::shared_ptr<const SoftFont> SoftFont::with(std::uint16_t code,
                                               const std::shared_ptr<const SoftCharacter>& character) const {
    auto font = std::make_shared<SoftFont>(*this);
    font->characters_.set(code, character);
    font->bytes_ += memoryOf(character.get());
    const bool trueType = header_->technology == FontTechnology::TrueType;
    if (trueType && character)
        font->byGlyphId_.set(character->glyphId, character);
    // A TrueType glyph lives on as a component until another takes its id.
    const SoftCharacter* old = downloaded(code);
    if (old && (!trueType || (character && character->glyphId == old->glyphId)))
        font->bytes_ -= memoryOf(old);
    return font;
}

const SoftCharacter* SoftFont::find(std::uint32_t glyph) const {
    return glyph < componentCode ? characters_.find(static_cast<std::uint16_t>(glyph)) : nullptr;
}

std::uint32_t SoftFont::downloadCode(std::uint32_t code, const SymbolSet& set) const {
    if (header_->index == CharacterIndex::SymbolSet)
        return code;
    if (header_->index == CharacterIndex::Msl && code < set.mslNumbers.size())
        return set.mslNumbers[code];
    const char32_t unicode = set.unicode(code);
    if (unicode == 0)
        return componentCode;
    return header_->index == CharacterIndex::Msl ? mslOfUnicode(unicode).value_or(componentCode) : unicode;
}

std::optional<Character> SoftFont::character(std::uint32_t code, const SymbolSet& set) const {
    const std::uint32_t glyph = downloadCode(code, set);
    const SoftCharacter* found = find(glyph);
    if (!found)
        return std::nullopt;
    if (standIn_)
        return standIn_->character(code, set);
    const double advance =
        found->technology == FontTechnology::Bitmap ? found->advance : header_->advanceOf(found->glyphId);
    return Character{glyph, isTexFont(*header_) ? texCharacter(code, *found) : set.unicode(code),
                     advance / header_->unitsPerEm.x};
}

GlyphImagePtr SoftFont::image(std::uint32_t glyph, double emWidth, double emHeight, int turns) const {
    if (standIn_)
        return standIn_->image(glyph, emWidth, emHeight, turns);
    const SoftCharacter* found = find(glyph);
    if (!found)
        return nullptr;
    // Later downloads leave a character's image good, unless they may be its components.
    const GlyphKey key{isComposite(*found) ? owner_ : found->owner, glyph, emWidth, emHeight, turns & 3};
    return cachedGlyph(key, [this, &key] {
        if (header_->technology == FontTechnology::Bitmap)
            return drawBoxes(find(key.glyph)->runs(header_->unitsPerEm), key);
        return drawOutline(outline(key.glyph), key);
    });
}

Path SoftFont::outline(std::uint32_t glyph) const {
    if (standIn_)
        return standIn_->outline(glyph);
    Path path;
    const SoftCharacter* found = find(glyph);
    if (found && found->technology == FontTechnology::Bitmap) {
        for (const Box& run : found->runs(header_->unitsPerEm))
            addBox(path, run);
    } else if (found) {
        const Buffer data = found->data();
        path = trueTypeOutline(data, [this](std::uint16_t id) {
            const SoftCharacter* component = byGlyphId_.find(id);
            return component ? component->data() : Buffer();
        });
        const int left = readS16(data, 2);
        const int shift = header_->leftBearingOf(found->glyphId).value_or(left) - left;
        for (Point& point : path.points)
            point = Point{point.x + shift, -point.y} * (1 / header_->unitsPerEm.x);
    }
    return path;
}

Box SoftFont::bounds(std::uint32_t glyph) const {
    if (standIn_)
        return standIn_->bounds(glyph);
    const SoftCharacter* found = find(glyph);
    if (!found || found->technology == FontTechnology::Bitmap)
        return found ? found->upright(found->dots, header_->unitsPerEm) : Box{};
    const std::lock_guard lock(boundsMutex_);
    const auto [entry, isNew] = bounds_.try_emplace(glyph);
    if (isNew)
        entry->second = outline(glyph).bounds();
    return entry->second;
}

} // namespace pcl
