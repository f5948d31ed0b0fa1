#pragma once

#include "engine/font/face.h"
#include "engine/font/symbols/symbol_set.h"

namespace pcl {

/// What a font header tells, most of it for font selection.
struct FontTraits {
    std::string name;
    std::optional<SymbolSetId> symbolSet; ///< None for an unbound font, which prints many sets.
    bool proportional = false;
    bool scalable = true;
    double pitch = 0;   ///< Characters an inch, unless scalable.
    double height = 0;  ///< Points, unless scalable.
    int resolution = 0; ///< Of a downloaded bitmap font.
    int style = 0;
    int weight = 0;
    int family = 0;              ///< The value of `Esc(s#T`.
    double underlineDepth = 0.2; ///< Of a floating underline below the baseline, in ems.
};

/// What a character code prints.
struct Character {
    std::uint32_t glyph = 0;
    char32_t unicode = 0; ///< 0 if it is not known.
    double advance = 0;
};

/// The installed face that is drawn in place of a printer's own.
struct StandIn {
    std::string name;     ///< Empty if no font at all is installed; boxes are drawn then.
    bool missing = false; ///< None of the faces that were chosen for this font is installed.
};

/// A resident or downloaded font, before it has a size. It never changes, and any thread may use it.
class Typeface : public Face {
public:
    virtual const FontTraits& traits() const = 0;

    /// With its advance in ems. None if the font lacks the character.
    virtual std::optional<Character> character(std::uint32_t code, const SymbolSet& set) const = 0;

    /// In ems. For a fixed-pitch font, the width of every character.
    virtual double spaceWidth() const = 0;

    virtual CodeRange codeRange(const SymbolSet& set) const { return set.range; }

    /// Null if the font's own shapes are drawn. The first call searches the installed fonts.
    virtual const StandIn* standIn() const = 0;
};

using TypefacePtr = std::shared_ptr<const Typeface>;

} // namespace pcl
