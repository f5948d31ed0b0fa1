#include "engine/analyse/reading/page_text.h"

#include "engine/analyse/reading/overstrikes.h"
#include "engine/analyse/reading/reading_order.h"
#include "engine/base/text.h"

#include <limits>

namespace pcl {
namespace {

using Letter = PageText::Letter;

// How far a line reaches above and below its baseline, in ems.
constexpr double lineAscent = 0.82;
constexpr double lineDescent = 0.26;

/// Kerning stays below this many ems, and the tightest space of a justified line above.
constexpr double narrowestSpace = 0.14;

std::u32string_view ligatureLetters(char32_t character) {
    constexpr char32_t first = 0xFB00;
    constexpr std::array<std::u32string_view, 7> spelt{U"ff", U"fi", U"fl", U"ffi", U"ffl", U"st", U"st"};
    return character >= first && character - first < spelt.size() ? spelt[character - first] : U"";
}

void appendLine(std::vector<Letter>& letters, const GlyphLine& line, Point direction) {
    const auto append = [&](char32_t character, const Glyph& glyph, double x, double width) {
        letters.push_back({character, glyph.step, fromFlow({x, glyph.y}, direction), direction, width, glyph.size});
    };
    const Glyph* before = nullptr;
    for (const Glyph& glyph : line) {
        if (before != nullptr) {
            const double gap = glyph.x - before->right();
            const bool spaced = glyph.afterSpace && glyph.order == before->order + 1;
            if (spaced || gap > narrowestSpace * (glyph.em + before->em) / 2)
                append(U' ', *before, before->right(), std::max(gap, 0.0));
        }
        const std::u32string_view parts = ligatureLetters(glyph.character);
        if (parts.empty())
            append(glyph.character, glyph, glyph.x, glyph.width);
        double x = glyph.x;
        for (const char32_t part : parts) {
            append(part, glyph, x, glyph.width / static_cast<double>(parts.size()));
            x += letters.back().width;
        }
        if (before == nullptr || glyph.right() >= before->right())
            before = &glyph;
    }
    if (before != nullptr)
        append(U'\n', *before, before->right(), 0);
}

/// How far a point lies outside a letter's cell, along its line and across it.
Point distanceTo(const Letter& letter, Point point) {
    const Point local = toFlow(point - letter.origin, letter.direction);
    return {std::max({-local.x, local.x - letter.width, 0.0}),
            std::max({-lineAscent * letter.size - local.y, local.y - lineDescent * letter.size, 0.0})};
}

TextRange grownUpTo(const std::vector<Letter>& letters, TextRange range, std::u32string_view stops) {
    const auto goesOn = [&](std::size_t at) { return stops.find(letters[at].character) == std::u32string_view::npos; };
    while (range.begin > 0 && goesOn(range.begin - 1))
        --range.begin;
    while (range.end < letters.size() && goesOn(range.end))
        ++range.end;
    return range;
}

} // namespace

PageText::PageText(const Page& page, StepIndex first, StepIndex last) {
    for (Flow& flow : flowsOf(page, first, last)) {
        for (GlyphLine& line : linesInOrder(page, std::move(flow.glyphs))) {
            resolveOverstrikes(line);
            appendLine(letters_, line, flow.direction);
        }
    }
}

std::vector<TextRange> PageText::lines() const {
    std::vector<TextRange> lines;
    for (std::size_t at = 0; at < letters_.size(); at = lines.back().end + 1)
        lines.push_back(grownUpTo(letters_, {at, at}, U"\n"));
    return lines;
}

TextRange PageText::wordAround(std::size_t letter) const {
    return grownUpTo(letters_, {letter, letter + 1}, U" \n,;:!?\"()[]\u201C\u201D");
}

std::string PageText::utf8(TextRange range, char newline) const {
    std::string text;
    for (std::size_t at = range.begin; at < range.end; ++at)
        appendUtf8(text, letters_[at].character == U'\n' ? static_cast<char32_t>(newline) : letters_[at].character);
    return text;
}

std::vector<Quad> PageText::quads(TextRange range) const {
    std::vector<Quad> quads;
    Box stretch;
    for (std::size_t at = range.begin; at < range.end; ++at) {
        const Letter& letter = letters_[at];
        const Point origin = toFlow(letter.origin, letter.direction);
        stretch = stretch.united({origin.x, origin.y - lineAscent * letter.size, origin.x + letter.width,
                                  origin.y + lineDescent * letter.size});
        if (stretch.empty() || (letter.character != U'\n' && at + 1 < range.end))
            continue;
        const auto corner = [&](double x, double y) { return fromFlow({x, y}, letter.direction); };
        quads.push_back({corner(stretch.left, stretch.top), corner(stretch.right, stretch.top),
                         corner(stretch.right, stretch.bottom), corner(stretch.left, stretch.bottom)});
        stretch = {};
    }
    return quads;
}

Box PageText::bounds(TextRange range) const {
    Box box;
    for (const Quad& quad : quads(range))
        box = box.united(boxBetween(quad[0], quad[2]).grown(1)).united(boxBetween(quad[1], quad[3]).grown(1));
    return box;
}

std::optional<std::size_t> PageText::letterAt(Point point) const {
    const auto found = std::ranges::find_if(letters_, [point](const Letter& letter) {
        return (letter.character != U' ' || letter.width < letter.size) && distanceTo(letter, point) == Point{};
    });
    return found == letters_.end() ? std::nullopt : std::optional<std::size_t>(found - letters_.begin());
}

std::size_t PageText::caretNear(Point point) const {
    // A pointer that has run past the end of a short line is still on that line, not on a longer neighbour.
    constexpr double weightAcross = 40;
    std::size_t caret = 0;
    double least = std::numeric_limits<double>::max();
    for (std::size_t at = 0; at < letters_.size(); ++at) {
        const Letter& letter = letters_[at];
        const Point away = distanceTo(letter, point);
        const double distance = away.x + weightAcross * away.y;
        if (letter.character == U'\n' || distance >= least)
            continue;
        least = distance;
        caret = at + (toFlow(point - letter.origin, letter.direction).x > letter.width / 2 ? 1 : 0);
    }
    return caret;
}

} // namespace pcl
