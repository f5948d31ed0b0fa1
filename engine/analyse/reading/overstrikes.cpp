#include "engine/analyse/reading/overstrikes.h"

#include <utf8proc.h>

namespace pcl {
namespace {

/// So many neighbours are looked at, since that many different glyphs hardly ever share a place.
constexpr std::size_t overstrikeReach = 4;

bool coincide(const Glyph& one, const Glyph& other) {
    return std::abs(one.middle() - other.middle()) < 0.4 * std::max(one.width, other.width);
}

/// 0 for what is never used as an accent.
char32_t combiningAccent(char32_t character) {
    constexpr std::u32string_view spacing = U"`\u2018\u00B4'\u2019^\u02C6~\u02DC\u00AF\u02D8\u02D9\u00A8\"\u02DA\u00B0"
                                            U"\u02DD\u02C7\u00B8,\u02DB";
    constexpr std::u32string_view combining = U"\u0300\u0300\u0301\u0301\u0301\u0302\u0302\u0303\u0303\u0304\u0306"
                                              U"\u0307\u0308\u0308\u030A\u030A\u030B\u030C\u0327\u0327\u0328";
    static_assert(spacing.size() == combining.size());
    const std::size_t at = spacing.find(character);
    return at == std::u32string_view::npos ? 0 : combining[at];
}

std::optional<char32_t> accented(char32_t letter, char32_t accent) {
    constexpr char32_t dotlessI = 0x131;
    std::array<utf8proc_int32_t, 2> pair{static_cast<utf8proc_int32_t>(letter == dotlessI ? U'i' : letter),
                                         static_cast<utf8proc_int32_t>(combiningAccent(accent))};
    const bool composes = pair[1] != 0 && utf8proc_normalize_utf32(pair.data(), 2, UTF8PROC_COMPOSE) == 1;
    return composes ? std::optional(static_cast<char32_t>(pair[0])) : std::nullopt;
}

/// Takes a glyph into an earlier one at its place, if the two make one character.
bool absorb(Glyph& earlier, const Glyph& glyph) {
    if (!coincide(earlier, glyph))
        return false;
    if (earlier.character == glyph.character) {
        earlier.width = std::max(earlier.width, glyph.right() - earlier.x);
    } else if (const auto onEarlier = accented(earlier.character, glyph.character)) {
        earlier.character = *onEarlier;
    } else if (const auto onLater = accented(glyph.character, earlier.character)) {
        earlier = glyph;
        earlier.character = *onLater;
    } else {
        return false;
    }
    return true;
}

void mergeTwins(GlyphLine& line) {
    std::size_t kept = 0;
    for (const Glyph& glyph : line) {
        bool absorbed = false;
        for (std::size_t back = 1; back <= std::min(kept, overstrikeReach) && !absorbed; ++back)
            absorbed = absorb(line[kept - back], glyph);
        if (!absorbed)
            line[kept++] = glyph;
    }
    line.resize(kept);
}

/// Drops each unbroken run of `stroke` that other glyphs were printed on. It also runs under their spaces.
void dropStrokes(GlyphLine& line, char32_t stroke) {
    std::vector<std::size_t> run;
    bool overprinted = false;
    const auto endRun = [&] {
        for (const std::size_t at : run)
            line[at].character = overprinted ? 0 : stroke;
        run.clear();
        overprinted = false;
    };
    for (std::size_t at = 0; at < line.size(); ++at) {
        const Glyph& glyph = line[at];
        if (glyph.character != stroke)
            continue;
        if (!run.empty() && glyph.x > line[run.back()].right() + glyph.width / 2)
            endRun();
        run.push_back(at);
        for (std::size_t near = at - std::min(at, overstrikeReach); near < std::min(at + overstrikeReach, line.size());
             ++near)
            overprinted = overprinted ||
                          (line[near].character != stroke && line[near].character != 0 && coincide(line[near], glyph));
    }
    endRun();
    std::erase_if(line, [](const Glyph& glyph) { return glyph.character == 0; });
}

} // namespace

void resolveOverstrikes(GlyphLine& line) {
    mergeTwins(line);
    dropStrokes(line, U'_');
    dropStrokes(line, U'-');
}

} // namespace pcl
