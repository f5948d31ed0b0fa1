#include "engine/font/symbols/symbol_set.h"

#include "engine/base/field_list.h"
#include "engine/base/text.h"
#include "engine/font/resident/hp_metrics.h"
#include "engine/font/symbols/symbol_set_table.h"

#include <fmt/core.h>
#include <iconv.h>

#include <algorithm>
#include <mutex>

namespace pcl {
namespace {

constexpr std::size_t symbolSetHeaderBytes = 18;
constexpr int mslIndex = 1;
constexpr int unicodeIndex = 3;

void fillFromCharset(SymbolSet& set, const char* charset) {
    for (char16_t code = ' '; code <= '~'; ++code)
        set.characters[code] = code;
    iconv_t converter = iconv_open("UTF-16BE", charset);
    if (reinterpret_cast<std::intptr_t>(converter) == -1)
        return;
    for (std::size_t code = ' '; code < set.characters.size(); ++code) {
        char byte = static_cast<char>(code);
        std::array<std::uint8_t, 4> converted{};
        char* in = &byte;
        char* out = reinterpret_cast<char*>(converted.data());
        std::size_t inLeft = 1;
        std::size_t outLeft = converted.size();
        iconv(converter, &in, &inLeft, &out, &outLeft);
        const char16_t character = readU16(converted, 0);
        set.characters[code] = character >= 0x7F && character < 0xA0 ? u'\0' : character;
    }
    iconv_close(converter);
}

SymbolSet makeSymbolSet(const SymbolSetRecipe& recipe) {
    SymbolSet set{recipe.id, std::string(recipe.name), recipe.range};
    if (recipe.charset)
        fillFromCharset(set, recipe.charset);
    for (const auto& [first, characters] : recipe.runs)
        std::ranges::replace_copy(characters, set.characters.begin() + first, u' ', u'\0');
    set.characters[' '] = ' ';
    return set;
}

const SymbolSetRecipe* recipeFor(SymbolSetId id) {
    const auto recipes = symbolSetRecipes();
    const auto found = std::ranges::find(recipes, id, &SymbolSetRecipe::id);
    return found != recipes.end() ? &*found : nullptr;
}

} // namespace

std::uint8_t SymbolSet::codeOf(char32_t character) const {
    const auto* found = std::ranges::find(characters, character);
    return found != characters.end() ? static_cast<std::uint8_t>(found - characters.begin()) : 0;
}

std::string symbolSetCode(SymbolSetId id) {
    return fmt::format("{}{}", id / 32, static_cast<char>('@' + id % 32));
}

std::string symbolSetText(SymbolSetId id) {
    const SymbolSetRecipe* recipe = recipeFor(id);
    return recipe ? fmt::format("{} ({})", symbolSetCode(id), recipe->name) : symbolSetCode(id);
}

SymbolSetPtr residentSymbolSet(SymbolSetId id) {
    struct Slot {
        std::once_flag made;
        SymbolSetPtr set;
    };
    static std::vector<Slot> slots(symbolSetRecipes().size());
    const SymbolSetRecipe* recipe = recipeFor(id);
    if (!recipe)
        return nullptr;
    Slot& slot = slots[recipe - symbolSetRecipes().data()];
    std::call_once(slot.made, [&] { slot.set = std::make_shared<SymbolSet>(makeSymbolSet(*recipe)); });
    return slot.set;
}

std::vector<SymbolSetId> residentSymbolSets() {
    std::vector<SymbolSetId> ids;
    for (const SymbolSetRecipe& recipe : symbolSetRecipes())
        ids.push_back(recipe.id);
    return ids;
}

std::optional<SymbolSetId> symbolSetOfPjlName(std::string_view name) {
    const std::string wanted = upperCase(name);
    for (const SymbolSetRecipe& recipe : symbolSetRecipes())
        if (!wanted.empty() && recipe.pjlName == wanted)
            return recipe.id;
    return std::nullopt;
}

bool isPictorialSet(SymbolSetId id) {
    return id == symbolSetId(19, 'M') || id == symbolSetId(579, 'L') || id == symbolSetId(14, 'L') ||
           id == symbolSetId(10, 'L');
}

std::variant<SymbolSet, Rejection> parseSymbolSet(Bytes data, Offset offset) {
    const std::size_t headerBytes = readU16(data, 0);
    const int format = readU8(data, 4);
    const int type = readU8(data, 5);
    const std::size_t first = readU16(data, 6);
    const std::size_t last = readU16(data, 8);
    if (headerBytes < symbolSetHeaderBytes || headerBytes > data.size())
        return Rejection{
            "Header size",
            fmt::format("it is {}, and must be from 18 to the {} sent", headerBytes, counted(data.size(), "byte")),
            offset, std::min<std::size_t>(2, data.size())};
    if (format != mslIndex && format != unicodeIndex)
        return Rejection{"Format", fmt::format("it is {}, not 1 (MSL) or 3 (Unicode)", format), offset + 4, 1};
    if (type > 2)
        return Rejection{"Type", fmt::format("it is {}, not 0, 1 or 2", type), offset + 5, 1};
    if (last > 255 || last < first)
        return Rejection{"Last code", fmt::format("it is {}, and must be from the first code to 255", last), offset + 8,
                         2};
    if (data.size() < headerBytes + 2 * (last - first + 1))
        return Rejection{"Symbol map", fmt::format("it is too short for codes {} to {}", first, last),
                         offset + headerBytes, data.size() - headerBytes};

    constexpr std::uint16_t none = 0xFFFF;
    SymbolSet set{readU16(data, 2), "User-defined", static_cast<CodeRange>(type)};
    if (format == mslIndex)
        set.mslNumbers.assign(set.characters.size(), none);
    for (std::size_t code = first; code <= last; ++code) {
        const std::uint16_t index = readU16(data, headerBytes + 2 * (code - first));
        if (format == mslIndex)
            set.mslNumbers[code] = index;
        if (index != none)
            set.characters[code] = format == mslIndex ? unicodeOfMsl(index) : static_cast<char16_t>(index);
    }
    return set;
}

Fields symbolSetFields(Bytes data, Offset offset) {
    FieldList list(data, offset);
    list.number("Header size", 0, 2);
    list.text("Symbol set", 2, 2, symbolSetCode(readU16(data, 2)));
    list.choice("Format", 4, {{mslIndex, "MSL index"}, {unicodeIndex, "Unicode index"}});
    list.choice("Type", 5, {{0, "7-bit"}, {1, "8-bit"}, {2, "8-bit, all codes"}});
    list.number("First code", 6, 2);
    list.number("Last code", 8, 2);
    list.hex("Character requirements", 10, 8);
    const auto parsed = parseSymbolSet(data, offset);
    if (const auto* rejection = std::get_if<Rejection>(&parsed))
        return list.ignored(*rejection);

    FieldList map(data, offset);
    const std::size_t first = readU16(data, 6);
    std::size_t at = readU16(data, 0);
    for (std::size_t code = first; code <= readU16(data, 8); ++code, at += 2) {
        const std::uint16_t index = readU16(data, at);
        const std::string symbol =
            readU8(data, 4) == mslIndex ? fmt::format("MSL {}", index) : fmt::format("U+{:04X}", index);
        map.text(fmt::format("Code {}", code), at, 2, index == 0xFFFF ? "none" : symbol);
    }
    const std::size_t bytes = at - readU16(data, 0);
    list.text("Symbol map", at - bytes, bytes, counted(bytes / 2, "code"), map.take());
    return list.take();
}

} // namespace pcl
