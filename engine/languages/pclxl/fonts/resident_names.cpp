#include "engine/languages/pclxl/fonts/resident_names.h"

#include "engine/font/font.h"
#include "engine/font/resident/resident_font.h"

namespace pcl::xl {
namespace {

/// The start of a name, and the typeface's number in PCL 5. A longer start comes before one that it begins with.
constexpr std::pair<std::string_view, int> familyStarts[] = {
    {"CourierPS", 24579},    {"Courier", 4099},       {"CG Times", 4101},    {"CG Omega", 4113},
    {"Coronet", 4116},       {"Clarendon", 4140},     {"Univers", 4148},     {"AntiqOlive", 4168},
    {"Garamond", 4197},      {"Marigold", 4297},      {"Albertus", 4362},    {"Arial", 16602},
    {"TimesNewRmn", 16901},  {"Times", 25093},        {"SymbolPS", 45358},   {"Symbol", 16686},
    {"Wingdings", 31402},    {"LetterGothic", 4102},  {"Line Printer", 0},   {"Helvetica", 24580},
    {"Palatino", 24591},     {"ITCAvantGard", 24607}, {"ITCBookman", 24623}, {"NwCentSchlbk", 24703},
    {"ZapfChancery", 45099}, {"ZapfDingbats", 45101},
};

struct NameEnding {
    std::string_view letters;
    int style = 0;
    int weight = 0;
};

constexpr NameEnding nameEndings[] = {{"It", 1},    {"Ob", 1},     {"Krsv", 1},  {"Cd", 4},    {"Nr", 4},
                                      {"Bd", 0, 3}, {"Hlb", 0, 3}, {"Db", 0, 2}, {"Xb", 0, 4}, {"Lt", 0, -3},
                                      {"Md"},       {"Bk"},        {"Rmn"},      {"Antiqua"},  {" "}};

/// Adds what the end of a name says to the request. False if it says something unknown.
bool readEnding(std::string_view ending, FontRequest& request) {
    while (!ending.empty()) {
        const auto* part = std::ranges::find_if(
            nameEndings, [&](const NameEnding& known) { return ending.starts_with(known.letters); });
        if (part == std::end(nameEndings))
            return false;
        request.style += part->style;
        request.weight += part->weight;
        ending.remove_prefix(part->letters.size());
    }
    return true;
}

} // namespace

TypefacePtr residentFontNamed(std::string_view name) {
    constexpr std::size_t nameLength = 16;
    const auto* family =
        std::ranges::find_if(familyStarts, [&](const auto& start) { return name.starts_with(start.first); });
    if (name.size() != nameLength || family == std::end(familyStarts))
        return nullptr;
    FontRequest request{.family = family->second};
    // The names of Line Printer end in a symbol set.
    if (request.family != 0 && !readEnding(name.substr(family->first.size()), request))
        return nullptr;
    return std::ranges::min(residentFonts(), {}, [&](const TypefacePtr& font) {
        const FontTraits& traits = font->traits();
        return std::tuple(traits.family != request.family, traits.style != request.style,
                          std::abs(traits.weight - request.weight));
    });
}

} // namespace pcl::xl
