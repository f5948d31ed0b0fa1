#include "engine/analyse/reading/columns.h"

#include <limits>

namespace pcl {
namespace {

constexpr double unbounded = std::numeric_limits<double>::infinity();

/// A white strip that runs down from the first phrase.
struct Aisle {
    double left = -unbounded;
    double right = unbounded;
    std::size_t phrases = 0; ///< How many lie beside it.

    bool hasBothSides() const { return left > -unbounded && right < unbounded; }
    double middle() const { return (left + right) / 2; }
};

std::size_t rowEnd(std::span<const Phrase> phrases, std::size_t first) {
    std::size_t end = first + 1;
    while (end < phrases.size() && phrases[end].baseline == phrases[first].baseline)
        ++end;
    return end;
}

/// Whether the white after a row is far more than that after the next, as it is under a running head.
bool standsApart(std::span<const Phrase> phrases, std::size_t next) {
    constexpr double leastEms = 2.4;
    const std::size_t second = rowEnd(phrases, next);
    const double leap = phrases[next].baseline - phrases[next - 1].baseline;
    const bool uneven = second == phrases.size() || leap > 2 * (phrases[second].baseline - phrases[next].baseline);
    return uneven && leap > leastEms * phrases[next].size;
}

/// What a row leaves of an aisle.
std::vector<Aisle> narrowed(Aisle aisle, std::span<const Phrase> row) {
    const double least = narrowestGutter * row.front().size;
    std::vector<Aisle> parts;
    for (const Phrase& phrase : row) {
        if (phrase.right <= aisle.left || phrase.left >= aisle.right)
            continue;
        if (phrase.left - aisle.left >= least)
            parts.push_back({aisle.left, phrase.left});
        aisle.left = phrase.right;
    }
    if (aisle.right - aisle.left >= least)
        parts.push_back(aisle);
    return parts;
}

/// The aisles with text on both sides, the longest and then the widest first.
std::vector<Aisle> aislesFrom(std::span<const Phrase> phrases) {
    // The baselines of two columns may differ, so an aisle need not have its second side at once.
    constexpr int rowsToFindSides = 4;
    std::vector<Aisle> open(1);
    std::vector<Aisle> ended;
    std::size_t first = 0;
    for (int row = 0; first < phrases.size() && !open.empty(); ++row) {
        const std::size_t end = rowEnd(phrases, first);
        const bool cut = row == 1 && standsApart(phrases, first);
        std::vector<Aisle> next;
        for (const Aisle& aisle : open) {
            const std::vector<Aisle> parts =
                cut ? std::vector<Aisle>() : narrowed(aisle, phrases.subspan(first, end - first));
            if (parts.empty() && aisle.hasBothSides())
                ended.push_back({aisle.left, aisle.right, first});
            std::ranges::copy_if(parts, std::back_inserter(next),
                                 [row](const Aisle& part) { return part.hasBothSides() || row < rowsToFindSides; });
        }
        open = std::move(next);
        first = end;
    }
    for (const Aisle& aisle : open)
        if (aisle.hasBothSides())
            ended.push_back({aisle.left, aisle.right, first});
    std::ranges::stable_sort(ended, std::greater(),
                             [](const Aisle& aisle) { return std::pair(aisle.phrases, aisle.right - aisle.left); });
    return ended;
}

/// The phrases on one side of an aisle.
struct Side {
    int rows = 0;
    int phrases = 0;
    int prompts = 0; ///< Those that end in a colon.
    int inMacros = 0;
    std::size_t glyphs = 0;
    std::size_t proseGlyphs = 0;
    double baseline = -unbounded;

    void add(const Page& page, const Phrase& phrase) {
        constexpr int proseWords = 4;
        constexpr std::size_t proseLength = 20;
        rows += phrase.baseline > baseline + phrase.size / 2 ? 1 : 0;
        baseline = phrase.baseline;
        ++phrases;
        prompts += phrase.glyphs.back().character == U':' ? 1 : 0;
        inMacros += page.steps[phrase.glyphs.front().step].depth > 0 ? 1 : 0;
        glyphs += phrase.glyphs.size();
        proseGlyphs += phrase.words >= proseWords && phrase.glyphs.size() >= proseLength ? phrase.glyphs.size() : 0;
    }
    bool isProse() const { return rows >= 3 && 4 * proseGlyphs >= 3 * glyphs; }
};

/// How often the job goes from one side to the other as it prints them.
int crossings(std::span<const Phrase> phrases, double gutter) {
    std::vector<std::pair<std::uint32_t, bool>> sides;
    sides.reserve(phrases.size());
    for (const Phrase& phrase : phrases)
        sides.emplace_back(phrase.order(), phrase.left < gutter);
    std::ranges::sort(sides);
    int count = 0;
    for (std::size_t at = 1; at < sides.size(); ++at)
        count += sides[at].second != sides[at - 1].second ? 1 : 0;
    return count;
}

/// Columns are printed one after the other, or else have running text on both sides. The blank of a form is also
/// printed before its entries, but it shows by its prompts, or by being a macro.
bool partsColumns(const Page& page, std::span<const Phrase> phrases, double gutter) {
    Side left;
    Side right;
    for (const Phrase& phrase : phrases)
        (phrase.left < gutter ? left : right).add(page, phrase);
    if (left.isProse() && right.isProse())
        return true;
    const int rows = std::min(left.rows, right.rows);
    const bool form = 2 * left.prompts >= left.phrases || (2 * left.inMacros > left.phrases && right.inMacros == 0);
    return rows >= 2 && !form && crossings(phrases, gutter) <= std::max(rows / 3, 1);
}

/// Leaves out short lines under the left column that the job printed after the right one, such as the next heading.
std::size_t withoutSequel(std::span<const Phrase> phrases, double gutter) {
    std::uint32_t lastOnRight = 0;
    for (const Phrase& phrase : phrases)
        lastOnRight = phrase.left < gutter ? lastOnRight : std::max(lastOnRight, phrase.order());
    std::size_t end = phrases.size();
    while (phrases[end - 1].left < gutter && phrases[end - 1].order() > lastOnRight)
        --end;
    return end;
}

} // namespace

Region regionAt(const Page& page, std::span<const Phrase> phrases) {
    constexpr std::size_t mostAislesTried = 16;
    const std::vector<Aisle> aisles = aislesFrom(phrases);
    for (const Aisle& aisle : std::span(aisles).first(std::min(aisles.size(), mostAislesTried))) {
        const auto beside = phrases.first(withoutSequel(phrases.first(aisle.phrases), aisle.middle()));
        if (partsColumns(page, beside, aisle.middle()))
            return {beside.size(), aisle.middle()};
    }
    // No columns start inside a table, so the rows that all its aisles pass are not looked at again.
    return {aisles.empty() ? rowEnd(phrases, 0) : aisles.back().phrases};
}

} // namespace pcl
