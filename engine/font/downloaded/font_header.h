#pragma once

#include "engine/font/typeface.h"

namespace pcl {

enum class FontTechnology : std::uint8_t { Bitmap, TrueType, Intellifont };

/// What a downloaded font's character codes stand for.
enum class CharacterIndex : std::uint8_t { SymbolSet, Msl, Unicode };

/// The data of `Esc)s#W`.
struct FontHeader {
    FontTraits traits;
    int format = 0;
    FontTechnology technology = FontTechnology::Bitmap;
    CharacterIndex index = CharacterIndex::SymbolSet;
    CodeRange range = CodeRange::All;
    double spaceWidth = 0; ///< In ems.
    Point unitsPerEm;      ///< Dots, or design units.
    Buffer widthTable;     ///< TrueType's `hmtx`.
    int fullWidths = 0;    ///< The number of glyphs in it that have an advance of their own.

    /// Of a TrueType glyph, in design units.
    int advanceOf(std::uint16_t glyph) const;
    std::optional<int> leftBearingOf(std::uint16_t glyph) const;
};

/// `offset` is where `data` starts in the job.
std::variant<FontHeader, Rejection> parseFontHeader(Bytes data, Offset offset);
Fields fontHeaderFields(Bytes data, Offset offset);

std::string_view technologyName(FontTechnology technology);

} // namespace pcl
