#pragma once

#include "engine/font/typeface.h"

namespace pcl {

/// The attributes by which a job asks for a font, in the order of their priority.
struct FontRequest {
    SymbolSetId symbolSet = roman8;
    bool proportional = false;
    double pitch = 10;  ///< Characters an inch.
    double height = 12; ///< Points.
    int style = 0;
    int weight = 0;
    int family = 4099;

    bool operator==(const FontRequest&) const = default;
};

/// A typeface at a size and with a symbol set: all that is needed to print. Lengths are in 1/7200 inch.
struct Font {
    TypefacePtr face;
    SymbolSetPtr symbolSet;
    double em = 0;         ///< What to scale the face's glyphs by.
    std::optional<int> id; ///< If it was downloaded or given one.

    bool proportional() const { return face->traits().proportional; }
    double spaceAdvance() const { return face->spaceWidth() * em; }
    double underlineDepth() const { return face->traits().underlineDepth * em; }
    /// Whether the code prints or spaces. If not, it is a control code.
    bool prints(std::uint32_t code) const { return isCharacterCode(face->codeRange(*symbolSet), code); }

    /// None if the font lacks the character, which a printer then treats as a space.
    std::optional<Character> character(std::uint32_t code) const {
        auto found = face->character(code, *symbolSet);
        if (found)
            found->advance = proportional() ? found->advance * em : spaceAdvance();
        return found;
    }

    /// `request` with the attributes that this font decides, as selection by id leaves them.
    FontRequest attributes(FontRequest request) const;

    /// "CG Times Bold, 12 pt, 19U (Windows Latin 1)".
    std::string description() const;
};

} // namespace pcl
