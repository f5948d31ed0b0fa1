#include "engine/font/resident/installed_font.h"

#include "engine/font/freetype.h"
#include "engine/font/glyph_drawing.h"

#include <fontconfig/fontconfig.h>
#include FT_OUTLINE_H

#include <map>

namespace pcl {
namespace {

struct FontFile {
    std::string path;
    int index = 0;
};

int patternNumber(const FcPattern* font, const char* property) {
    int value = 0;
    FcPatternGetInteger(font, property, 0, &value);
    return value;
}

std::string_view patternText(const FcPattern* font, const char* property) {
    FcChar8* value = nullptr;
    FcPatternGetString(font, property, 0, &value);
    return value ? reinterpret_cast<const char*>(value) : "";
}

/// Searches the list itself: fontconfig's matching never fails, so it would hide that a family is missing.
std::optional<FontFile> findFontFile(std::string_view family, bool bold, bool italic) {
    static const std::unique_ptr<FcConfig, decltype(&FcConfigDestroy)> config(FcInitLoadConfigAndFonts(),
                                                                              FcConfigDestroy);
    const FcFontSet* fonts = config ? FcConfigGetFonts(config.get(), FcSetSystem) : nullptr;
    std::optional<FontFile> best;
    std::tuple<bool, int, int, bool, std::string_view> leastMisfit;
    for (int index = 0; fonts && index < fonts->nfont; ++index) {
        const FcPattern* font = fonts->fonts[index];
        FcBool outline = FcFalse;
        FcPatternGetBool(font, FC_OUTLINE, 0, &outline);
        if (!outline || (!family.empty() && patternText(font, FC_FAMILY) != family))
            continue;
        const std::tuple misfit{(patternNumber(font, FC_SLANT) != FC_SLANT_ROMAN) != italic,
                                std::abs(patternNumber(font, FC_WEIGHT) - (bold ? FC_WEIGHT_BOLD : FC_WEIGHT_REGULAR)),
                                std::abs(patternNumber(font, FC_WIDTH) - FC_WIDTH_NORMAL),
                                patternText(font, FC_FONTFORMAT) == "Type 1", patternText(font, FC_FILE)};
        if (!best || misfit < leastMisfit) {
            best = {std::string(patternText(font, FC_FILE)), patternNumber(font, FC_INDEX)};
            leastMisfit = misfit;
        }
    }
    return best;
}

SymbolSetPtr ownEncodingOf(std::string_view family) {
    if (family == symbolFamily)
        return residentSymbolSet(symbolSetId(19, 'M'));
    return family == dingbatsFamily ? residentSymbolSet(symbolSetId(14, 'L')) : nullptr;
}

Path pathOfOutline(FT_Outline& outline, double unitsPerEm) {
    using Vector = const FT_Vector*;
    static constexpr auto point = [](Vector vector) {
        return Point{static_cast<double>(vector->x), static_cast<double>(-vector->y)};
    };
    FT_Outline_Funcs steps{};
    steps.move_to = [](Vector to, void* user) {
        Path& path = *static_cast<Path*>(user);
        if (!path.empty())
            path.close();
        path.moveTo(point(to));
        return 0;
    };
    steps.line_to = [](Vector to, void* path) {
        static_cast<Path*>(path)->lineTo(point(to));
        return 0;
    };
    steps.conic_to = [](Vector control, Vector to, void* path) {
        addQuadratic(*static_cast<Path*>(path), point(control), point(to));
        return 0;
    };
    steps.cubic_to = [](Vector first, Vector second, Vector to, void* path) {
        static_cast<Path*>(path)->curveTo(point(first), point(second), point(to));
        return 0;
    };
    Path path;
    FT_Outline_Decompose(&outline, &steps, &path);
    if (!path.empty())
        path.close();
    for (Point& each : path.points)
        each = each * (1 / unitsPerEm);
    return path;
}

} // namespace

const InstalledFont* InstalledFont::find(std::string_view family, bool bold, bool italic) {
    const FreeTypeLock freeType;
    static std::map<std::tuple<std::string, bool, bool>, std::optional<InstalledFont>> known;
    const auto [entry, isNew] = known.try_emplace({std::string(family), bold, italic});
    if (isNew) {
        const auto file = findFontFile(family, bold, italic);
        FT_Face face = nullptr;
        if (file && FT_New_Face(freeType.library(), file->path.c_str(), file->index, &face) == 0 &&
            face->units_per_EM > 0)
            entry->second.emplace(face, ownEncodingOf(family));
    }
    return entry->second ? &*entry->second : nullptr;
}

InstalledFont::InstalledFont(FT_Face face, SymbolSetPtr encoding) : face_(face), encoding_(std::move(encoding)) {
    name_ = face->family_name ? face->family_name : "Unnamed";
    if (face->style_name)
        name_ += std::string(" ") + face->style_name;
    if (encoding_)
        FT_Select_Charmap(face, FT_ENCODING_ADOBE_CUSTOM);
}

std::optional<InstalledFont::Glyph> InstalledFont::glyph(char32_t character, double thinning) const {
    const FreeTypeLock freeType;
    const FT_ULong code = encoding_ ? encoding_->codeOf(character) : character;
    const FT_UInt index = code != 0 ? FT_Get_Char_Index(face_, code) : 0;
    if (index == 0 || FT_Load_Glyph(face_, index, FT_LOAD_NO_SCALE) != 0 ||
        face_->glyph->format != FT_GLYPH_FORMAT_OUTLINE)
        return std::nullopt;
    const double unitsPerEm = face_->units_per_EM;
    if (const FT_Pos units = roundToInt(thinning * unitsPerEm); units > 0) {
        FT_Outline_Embolden(&face_->glyph->outline, -units);
        FT_Outline_Translate(&face_->glyph->outline, units / 2, 0);
    }
    return Glyph{pathOfOutline(face_->glyph->outline, unitsPerEm),
                 static_cast<double>(face_->glyph->metrics.horiAdvance) / unitsPerEm};
}

} // namespace pcl
