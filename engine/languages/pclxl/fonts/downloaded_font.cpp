#include "engine/languages/pclxl/fonts/downloaded_font.h"

#include "engine/base/affine.h"
#include "engine/base/field_reader.h"
#include "engine/font/downloaded/soft_character.h"
#include "engine/font/downloaded/truetype_glyph.h"
#include "engine/font/glyph_drawing.h"

#include <mutex>

namespace pcl::xl {
namespace {

constexpr int bitmapFormat = 0;
constexpr int trueTypeFormat = 1;
constexpr std::size_t bitmapHead = 10;
constexpr std::uint16_t componentCode = 0xFFFF;

// A glyph's number is its code, with these bits above it.
constexpr std::uint32_t isGlyphId = 1U << 16;
constexpr std::uint32_t liesOnItsSide = 1U << 17;

/// A long job keeps millions of bitmap characters, so only those that need more have it.
struct FullCharacter : DownloadedCharacter {
    Buffer copy; ///< Holds the data where the job has it only in pieces.
    mutable std::once_flag measured;
    mutable Rectangle<float> bounds; ///< Of a TrueType glyph, once it is measured.
};

std::shared_ptr<const DownloadedCharacter> storedCharacter(Bytes data, bool lasts) {
    if (lasts && data[0] == bitmapFormat)
        return std::make_shared<const DownloadedCharacter>(DownloadedCharacter{data});
    const auto full = std::make_shared<FullCharacter>();
    if (!lasts)
        full->copy.assign(data.begin(), data.end());
    full->data = lasts ? data : Bytes(full->copy);
    return full;
}

/// The bytes before a TrueType glyph, of which the last two are its id. Classes 1 and 2 have metrics there.
std::size_t trueTypeHead(Bytes data) {
    return data[1] == 0 ? 6 : data[1] == 1 ? 10 : 12;
}

std::uint16_t glyphIdOf(Bytes data) {
    return readU16(data, trueTypeHead(data) - 2);
}

Bytes glyphOf(Bytes data) {
    return slice(data, trueTypeHead(data));
}

Area dotsOf(Bytes data) {
    return Area{0, 0, readU16(data, 6), readU16(data, 8)}.moved(readS16(data, 2), -readS16(data, 4));
}

std::vector<Box> runsOf(Bytes data, const SoftHeader& header) {
    const SoftCharacter bitmap{.blocks = {std::make_shared<const Buffer>(data.begin() + bitmapHead, data.end())},
                               .orientation = header.orientation,
                               .dots = dotsOf(data)};
    return bitmap.runs(header.metrics.unitsPerEm);
}

/// A quarter turn about the middle of an ideograph's square, of which about an eighth lies below the baseline.
constexpr Affine ontoItsSide{{0.87, 0.13}, {0, -1}, {1, 0}};

} // namespace

std::optional<Error> checkCharacter(Bytes data, FontTechnology technology) {
    constexpr int longestSide = 16384;
    if (data.size() < 2)
        return Error{"IllegalCharacterData", "The character has no format and class."};
    if (data[0] > trueTypeFormat)
        return Error{"UnsupportedCharacterFormat",
                     fmt::format("The character's format is {}, not 0 (bitmap) or 1 (TrueType).", data[0])};
    if ((data[0] == bitmapFormat) != (technology == FontTechnology::Bitmap))
        return Error{"FSTMismatch", fmt::format("The character does not suit a {} font.", technologyName(technology))};
    if (data[1] > (data[0] == bitmapFormat ? 0 : 2))
        return Error{"UnsupportedCharacterClass", fmt::format("Format {} has no class {}.", data[0], data[1])};
    const Area dots = dotsOf(data);
    const std::size_t expected = data[0] == bitmapFormat
                                     ? bitmapHead + bytesForBits<std::size_t>(dots.width()) * dots.height()
                                     : std::max<std::size_t>(2 + readU16(data, 2), trueTypeHead(data));
    if (data.size() != expected)
        return Error{"IllegalCharacterData",
                     fmt::format("The character has {} bytes, and its own fields call for {}.", data.size(), expected)};
    if (data[0] == bitmapFormat && (dots.empty() || std::max({dots.width(), dots.height(), std::abs(dots.left),
                                                              std::abs(dots.top)}) > longestSide))
        return Error{"IllegalCharacterData",
                     fmt::format("The character is {} x {} dots at {}, {}, which is empty or "
                                 "past {} dots.",
                                 dots.width(), dots.height(), dots.left, -dots.top, longestSide)};
    return std::nullopt;
}

Fields downloadedCharacterFields(Bytes data, Offset offset) {
    FieldReader reader(data, offset);
    const int format = reader.number("Format", 1, 0, 1);
    reader.annotate(format == bitmapFormat ? "bitmap" : "TrueType");
    const int characterClass = reader.number("Class", 1, 0, 2);
    const auto signedField = [&](const char* name) { reader.number(name, 2, INT16_MIN, INT16_MAX); };
    const auto unsignedField = [&](const char* name) { reader.number(name, 2, 0, UINT16_MAX); };
    if (format == bitmapFormat) {
        signedField("Left offset");
        signedField("Top offset");
        unsignedField("Width");
        unsignedField("Height");
        reader.remainder("Dots");
        return std::move(reader.fields);
    }
    unsignedField("Size");
    if (characterClass > 0) {
        signedField("Left side bearing");
        unsignedField("Advance width");
    }
    if (characterClass > 1)
        signedField("Top side bearing");
    unsignedField("Glyph id");
    reader.remainder("Glyph");
    return std::move(reader.fields);
}

DownloadedFont::DownloadedFont(SoftHeader header, Offset definedAt)
    : header_(std::make_shared<const SoftHeader>(std::move(header))), definedAt_(definedAt) {}

std::vector<std::uint16_t> DownloadedFont::codes() const {
    std::vector<std::uint16_t> codes;
    byCode_.forEach([&](std::uint16_t code, const DownloadedCharacter& /*character*/) { codes.push_back(code); });
    return codes;
}

DownloadedFontPtr DownloadedFont::with(std::uint16_t code, Bytes data, bool lasts) const {
    const auto changed = std::make_shared<DownloadedFont>(*this);
    const auto stored = storedCharacter(data, lasts);
    changed->owner_ = newGlyphOwner();
    changed->hasControlCodes_ = hasControlCodes_ || code < ' ';
    if (isBitmap() || code != componentCode)
        changed->byCode_.set(code, stored);
    if (!isBitmap())
        changed->byGlyphId_.set(glyphIdOf(stored->data), stored);
    return changed;
}

const DownloadedCharacter* DownloadedFont::find(std::uint32_t glyph) const {
    return ((glyph & isGlyphId) != 0 ? byGlyphId_ : byCode_).find(static_cast<std::uint16_t>(glyph));
}

std::uint32_t DownloadedFont::galleyGlyph(std::uint16_t code) const {
    const Bytes galley = header_->galley;
    std::uint16_t substitute = readU16(galley, 2);
    for (std::size_t at = 6; at < galley.size(); at += 6)
        if (code >= readU16(galley, at) && code <= readU16(galley, at + 2))
            substitute = readU16(galley, at + 4);
    return substitute == componentCode ? isGlyphId : substitute;
}

std::optional<Character> DownloadedFont::character(std::uint16_t code, Writing writing) const {
    std::uint32_t glyph = code;
    const DownloadedCharacter* found = byCode_.find(code);
    if (found == nullptr && !header_->galley.empty())
        found = find(glyph = galleyGlyph(code));
    if (found == nullptr)
        return std::nullopt;
    if (isBitmap())
        return Character{glyph, 0, bounds(glyph).right};
    const Bytes pairs = writing.substitutes ? Bytes(header_->verticalSubstitutes) : Bytes{};
    const std::uint16_t id = glyphIdOf(found->data);
    for (std::size_t at = 0; at < pairs.size(); at += 4)
        if (readU16(pairs, at) == id && byGlyphId_.find(readU16(pairs, at + 2)) != nullptr)
            glyph = isGlyphId | readU16(pairs, at + 2);
    const double advance = (found->data[1] == 0 ? header_->metrics.advanceOf(id) : readU16(found->data, 6)) /
                           header_->metrics.unitsPerEm.x;
    return Character{writing.vertical && advance == 1 ? glyph | liesOnItsSide : glyph, 0, advance};
}

// Drivers use a character's own code, or that code in the range of symbol fonts, or numbers of their own. In the last
// case a TrueType glyph still has its id, and nearly all fonts keep ASCII in order from the space at id 3.
char32_t DownloadedFont::likelyCharacter(std::uint16_t code) const {
    constexpr std::uint16_t symbolRange = 0xF000;
    constexpr std::uint16_t idOfSpace = 3;
    static const SymbolSetPtr windows = residentSymbolSet(symbolSetId(19, 'U'));
    const auto isBlank = [this](std::uint32_t glyph) { return find(glyph) != nullptr && bounds(glyph).empty(); };
    const char32_t own = code <= UINT8_MAX || (code & 0xFF00) == symbolRange ? windows->unicode(code & 0xFFU) : code;
    const DownloadedCharacter* found = find(code);
    if (found == nullptr || code >= symbolRange || isBlank(' '))
        return own;
    if (const int id = isBitmap() ? 0 : glyphIdOf(found->data);
        id > 0 && (code == id + 1 || isBlank(isGlyphId | idOfSpace))) {
        const int ascii = id - idOfSpace + ' ';
        return ascii >= ' ' && ascii <= '~' ? ascii : 0;
    }
    return hasControlCodes_ ? 0 : own;
}

GlyphImagePtr DownloadedFont::image(std::uint32_t glyph, double emWidth, double emHeight, int turns) const {
    const DownloadedCharacter* found = find(glyph);
    if (found == nullptr)
        return nullptr;
    // Later downloads leave a character's image good, unless they may be its components.
    const bool composite = !isBitmap() && isCompositeGlyph(glyphOf(found->data));
    const GlyphKey key{composite ? owner_ : found->owner, glyph, emWidth, emHeight, turns & 3};
    return cachedGlyph(key,
                       [this, &key] { return isBitmap() ? drawBitmap(key) : drawOutline(outline(key.glyph), key); });
}

GlyphImagePtr DownloadedFont::drawBitmap(const GlyphKey& key) const {
    const Bytes data = find(key.glyph)->data;
    const Point dotsPerEm = header_->metrics.unitsPerEm;
    if (key.turns != header_->orientation || lengthOf(Point{key.emWidth, key.emHeight} - dotsPerEm) > 1e-6)
        return drawBoxes(runsOf(data, *header_), key);
    const Area dots = dotsOf(data);
    auto image = std::make_shared<GlyphImage>(GlyphImage{Bitmap(dots.width(), dots.height()), dots.left, dots.top});
    for (int y = 0; y < dots.height(); ++y)
        orBits(image->mask.row(y), 0, data.subspan(bitmapHead + y * image->mask.stride()), 0, dots.width());
    return image;
}

Path DownloadedFont::outline(std::uint32_t glyph) const {
    const DownloadedCharacter* found = find(glyph);
    Path path;
    if (found == nullptr)
        return path;
    const Bytes data = found->data;
    if (isBitmap()) {
        for (const Box& run : runsOf(data, *header_))
            addBox(path, run);
        return path;
    }
    path = trueTypeOutline(glyphOf(data), [this](std::uint16_t id) {
        const DownloadedCharacter* component = byGlyphId_.find(id);
        const Bytes bytes = component == nullptr ? Bytes{} : glyphOf(component->data);
        return Buffer(bytes.begin(), bytes.end());
    });
    const int left = readS16(glyphOf(data), 2);
    const int bearing =
        data[1] == 0 ? header_->metrics.leftBearingOf(glyphIdOf(data)).value_or(left) : readS16(data, 4);
    const double unit = 1 / header_->metrics.unitsPerEm.x;
    const Affine toEms{{(bearing - left) * unit, 0}, {unit, 0}, {0, -unit}};
    return ((glyph & liesOnItsSide) != 0 ? ontoItsSide.after(toEms) : toEms)(std::move(path));
}

Box DownloadedFont::bounds(std::uint32_t glyph) const {
    const DownloadedCharacter* found = find(glyph);
    if (found == nullptr)
        return {};
    const Point perEm = header_->metrics.unitsPerEm;
    if (isBitmap()) {
        const Box dots = Frame{{}, header_->orientation}.fromSheet(dotsOf(found->data).as<double>());
        return {dots.left / perEm.x, dots.top / perEm.y, dots.right / perEm.x, dots.bottom / perEm.y};
    }
    // The box in a glyph's data need not be true, so the outline is measured, once.
    if (isCompositeGlyph(glyphOf(found->data)) || (glyph & liesOnItsSide) != 0)
        return outline(glyph).bounds();
    const auto& full = static_cast<const FullCharacter&>(*found);
    std::call_once(full.measured, [&] { full.bounds = outline(glyph).bounds().as<float>(); });
    return full.bounds.as<double>();
}

} // namespace pcl::xl
