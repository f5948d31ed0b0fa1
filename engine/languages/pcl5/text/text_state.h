#pragma once

#include "engine/font/font_store.h"
#include "engine/languages/pcl5/text/code_reader.h"

namespace pcl::pcl5 {

/// The primary or the secondary font.
struct FontSlot {
    FontRequest request;
    std::optional<Font> font; ///< Selected when it is first needed, as on a printer.
    bool checked = false;     ///< Whether what `font` lacks has been reported.
    bool blank = false;       ///< Its symbol set is unavailable, and `Esc&s0I` asked for blanks.
    bool doubleWide = false;
    int placement = 0; ///< In half lines below the baseline.

    Font selected(const FontStore& store) const { return font ? *font : store.select(request); }
};

constexpr std::size_t primaryFont = 0;
constexpr std::size_t secondaryFont = 1;

/// The part of text that a macro call saves and restores.
struct TextState {
    std::array<FontSlot, 2> slots;
    std::size_t active = primaryFont;
    int lineTermination = 0;
    bool wraps = false;
    bool displaysFunctions = false;
    std::optional<int> underline; ///< The value of `Esc&d#D`.
    CodeReader reader;
    double lastAdvance = 0;
    bool overstrikes = false; ///< A backspace came last, so the next character is centred on the one before.

    // What the next download is for.
    std::uint16_t fontId = 0;
    std::uint16_t characterCode = 0;
    SymbolSetId symbolSetId = 0;
};

} // namespace pcl::pcl5
