#pragma once

#include "engine/font/symbols/symbol_set.h"

namespace pcl {

/// How to make a resident symbol set: a standard character set, and the codes where HP's differs from it.
struct SymbolSetRecipe {
    /// Characters for the codes from `first` on. A space leaves a code without a character.
    struct Run {
        int first = 0;
        std::u16string_view characters;
    };

    SymbolSetId id = 0;
    std::string_view name;
    std::string_view pjlName;
    CodeRange range = CodeRange::EightBit;
    const char* charset = nullptr; ///< As iconv names it.
    std::vector<Run> runs;
};

std::span<const SymbolSetRecipe> symbolSetRecipes();

} // namespace pcl
