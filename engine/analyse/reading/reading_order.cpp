#include "engine/analyse/reading/reading_order.h"

#include "engine/analyse/reading/columns.h"
#include "engine/base/cancelling.h"

namespace pcl {
namespace {

/// Superscripts and subscripts are part of their line. The lines beside a large initial are not all one.
bool sharesLine(const Phrase& one, const Phrase& other) {
    constexpr std::size_t longestIndex = 4;
    const auto [shorter, longer] = std::minmax({one.glyphs.size(), other.glyphs.size()});
    const bool beside = one.right <= other.left || other.right <= one.left;
    const bool index = shorter <= longestIndex && (longer > longestIndex || beside);
    const double size = std::min(std::max(one.size, other.size), 1.6 * std::min(one.size, other.size));
    return std::abs(one.baseline - other.baseline) < (index ? 0.55 : 0.45) * size;
}

void addLines(std::vector<GlyphLine>& lines, std::span<const Phrase> phrases) {
    for (std::size_t at = 0; at < phrases.size();) {
        GlyphLine& line = lines.emplace_back();
        const Phrase* longest = &phrases[at];
        do {
            line.insert(line.end(), phrases[at].glyphs.begin(), phrases[at].glyphs.end());
            longest = phrases[at].glyphs.size() > longest->glyphs.size() ? &phrases[at] : longest;
            ++at;
        } while (at < phrases.size() && sharesLine(*longest, phrases[at]));
        std::ranges::stable_sort(line, {}, &Glyph::x);
    }
}

void addInOrder(std::vector<GlyphLine>& lines, const Page& page, std::span<Phrase> phrases, int depth) {
    // The search for columns takes more than linear time, and no page that is meant to be read is past these.
    constexpr std::size_t mostPhrases = 5'000;
    constexpr int deepest = 12;
    std::size_t done = 0;
    for (std::size_t at = 0; at < phrases.size() && phrases.size() <= mostPhrases && depth < deepest;) {
        CancelScope::check();
        const Region region = regionAt(page, phrases.subspan(at));
        if (region.gutter) {
            addLines(lines, phrases.subspan(done, at - done));
            const std::span<Phrase> both = phrases.subspan(at, region.phrases);
            const auto right =
                std::ranges::stable_partition(both, [&](const Phrase& phrase) { return phrase.left < *region.gutter; });
            addInOrder(lines, page, both.first(both.size() - right.size()), depth + 1);
            addInOrder(lines, page, both.last(right.size()), depth + 1);
            done = at + region.phrases;
        }
        at += region.phrases;
    }
    addLines(lines, phrases.subspan(done));
}

} // namespace

std::vector<GlyphLine> linesInOrder(const Page& page, std::vector<Glyph> glyphs) {
    std::vector<Phrase> phrases = phrasesOf(glyphs);
    std::vector<GlyphLine> lines;
    addInOrder(lines, page, phrases, 0);
    return lines;
}

} // namespace pcl
