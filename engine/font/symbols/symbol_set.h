#pragma once

#include "engine/base/field.h"

#include <array>
#include <memory>
#include <optional>
#include <variant>

namespace pcl {

/// The number and the letter of `Esc(8U` in one value, as font headers hold them.
using SymbolSetId = std::uint16_t;

constexpr SymbolSetId symbolSetId(int number, char letter) {
    return static_cast<SymbolSetId>(number * 32 + (letter & 31));
}

constexpr SymbolSetId roman8 = symbolSetId(8, 'U');
constexpr SymbolSetId pc8 = symbolSetId(10, 'U');
constexpr SymbolSetId unicodeSet = symbolSetId(18, 'N');

/// Which codes are characters, and which are control codes.
enum class CodeRange : std::uint8_t {
    SevenBit, ///< 32 to 127. Those from 160 on are spaces.
    EightBit, ///< Also 160 to 255.
    All,      ///< All but 0, 7 to 15 and 27.
};

constexpr bool isCharacterCode(CodeRange range, std::uint32_t code) {
    if (range == CodeRange::All)
        return code != 0 && code != 27 && (code < 7 || code > 15);
    return (code >= 32 && code < 128) || code >= 160;
}

struct SymbolSet {
    SymbolSetId id = 0;
    std::string name;
    CodeRange range = CodeRange::EightBit;
    std::array<char16_t, 256> characters{}; ///< 0 where the set has none.
    std::vector<std::uint16_t> mslNumbers;  ///< By code, in a downloaded set that has an MSL index.

    char32_t unicode(std::uint32_t code) const {
        return id == unicodeSet ? code : code < characters.size() ? characters[code] : 0;
    }
    /// The lowest code of a character, or 0.
    std::uint8_t codeOf(char32_t character) const;
};

using SymbolSetPtr = std::shared_ptr<const SymbolSet>;

/// "8U".
std::string symbolSetCode(SymbolSetId id);

/// "8U (Roman-8)", or just the code of a set that is not resident.
std::string symbolSetText(SymbolSetId id);

/// Null if printers have no such set.
SymbolSetPtr residentSymbolSet(SymbolSetId id);
std::vector<SymbolSetId> residentSymbolSets();

/// The set that PJL's SYMSET names, in any case.
std::optional<SymbolSetId> symbolSetOfPjlName(std::string_view name);

/// Whether only a font of its own (Symbol, Wingdings, Dingbats) prints the set.
bool isPictorialSet(SymbolSetId id);

/// Reads the data of `Esc(f#W`, which starts at `offset` in the job.
std::variant<SymbolSet, Rejection> parseSymbolSet(Bytes data, Offset offset);
Fields symbolSetFields(Bytes data, Offset offset);

} // namespace pcl
