#pragma once

#include "engine/base/path.h"
#include "engine/font/symbols/symbol_set.h"

struct FT_FaceRec_;

namespace pcl {

/// A font file of this computer, which stays open once it has been found.
class InstalledFont {
public:
    /// In ems, with Y running down.
    struct Glyph {
        Path outline;
        double advance = 0;
    };

    /// The nearest style of exactly this family, or null. With no family, of any.
    static const InstalledFont* find(std::string_view family, bool bold, bool italic);

    InstalledFont(FT_FaceRec_* face, SymbolSetPtr encoding);

    const std::string& name() const { return name_; }
    /// `thinning` is taken off the width of its strokes, in ems.
    std::optional<Glyph> glyph(char32_t character, double thinning = 0) const;

private:
    FT_FaceRec_* face_;
    SymbolSetPtr encoding_; ///< For a symbol font, whose files disagree about Unicode but not about its own codes.
    std::string name_;
};

constexpr std::string_view symbolFamily = "Standard Symbols PS";
constexpr std::string_view dingbatsFamily = "D050000L";

} // namespace pcl
