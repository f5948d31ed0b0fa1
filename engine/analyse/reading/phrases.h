#pragma once

#include "engine/analyse/reading/glyphs.h"

namespace pcl {

/// Glyphs on one baseline with no wide gap between them: a line of a column, a cell of a table, or a superscript.
struct Phrase {
    std::span<const Glyph> glyphs;
    double left = 0;
    double right = 0;
    double baseline = 0;
    double size = 0;
    int words = 1;

    std::uint32_t order() const { return glyphs.front().order; }
};

/// A gap of so many ems ends a phrase, and may be the gutter between two columns.
constexpr double narrowestGutter = 0.9;

/// Sorts the glyphs, and gives their phrases from top to bottom and left to right. They refer to `glyphs`.
std::vector<Phrase> phrasesOf(std::vector<Glyph>& glyphs);

} // namespace pcl
