#include "engine/analyse/reading/phrases.h"

namespace pcl {
namespace {

void addPhrases(std::vector<Phrase>& phrases, std::span<const Glyph> row, double baseline) {
    constexpr double wordGap = 0.2;
    for (const Glyph& glyph : row) {
        const bool first = &glyph == row.data();
        const double gap = first ? 0 : glyph.x - phrases.back().right;
        if (first || gap >= narrowestGutter * glyph.em) {
            phrases.push_back({{&glyph, 1}, glyph.x, glyph.right(), baseline, glyph.size});
            continue;
        }
        Phrase& phrase = phrases.back();
        phrase.glyphs = {phrase.glyphs.data(), phrase.glyphs.size() + 1};
        phrase.right = std::max(phrase.right, glyph.right());
        phrase.size = std::max(phrase.size, glyph.size);
        phrase.words += gap > wordGap * glyph.em ? 1 : 0;
    }
}

} // namespace

std::vector<Phrase> phrasesOf(std::vector<Glyph>& glyphs) {
    // Drivers round each glyph's place to a dot, so a baseline is not exact.
    constexpr double baselineSlack = 0.1;
    std::ranges::stable_sort(glyphs, {}, &Glyph::y);
    std::vector<Phrase> phrases;
    for (auto first = glyphs.begin(); first != glyphs.end();) {
        const double baseline = first->y;
        const auto end = std::find_if(first + 1, glyphs.end(), [&](const Glyph& glyph) {
            return glyph.y - baseline > baselineSlack * std::min(glyph.size, first->size);
        });
        std::ranges::stable_sort(first, end, {}, &Glyph::x);
        addPhrases(phrases, {first, end}, baseline);
        first = end;
    }
    return phrases;
}

} // namespace pcl
