#include "engine/languages/pcl5/hpgl/labels/stick_font.h"

#include <array>
#include <map>
#include <string_view>

namespace pcl::pcl5::hpgl {
namespace {

// A glyph is strokes parted by spaces, and a stroke is points of two characters each. X runs from 0 to 8. Y runs from
// 0 at the baseline through 8 at the top of an x to C at the top of a capital; a to d are -1 to -4. A point after `~`
// is the corner that a curve rounds.
constexpr double gridWidth = 8;
constexpr double gridHeight = 12;

struct StickDesign {
    char32_t character;
    std::string_view strokes;
};

// clang-format off
constexpr auto stickDesigns = std::to_array<StickDesign>({
    {'!', "4C44 4140"}, {'"', "2C29 6C69"}, {'#', "3C10 7C50 0888 0484"},
    {'$', "89~8B5B3B~0B08~06365666~8683~815131~0103 4D4a"},
    {'%', "008C 0A~0C2C~3C3A~3828~080A 52~5464~8482~8060~5052"},
    {'&', "8028~192A~2C4C~6C6A~6947~0502~0030~6085"}, {'\'', "4C49"}, {'(', "6D~3A36~326a"}, {')', "2D~5A56~522a"},
    {'*', "424A 1478 1874"}, {'+', "424A 0686"}, {',', "41403b"}, {'-', "0686"}, {'.', "3040413130"}, {'/', "008C"},
    {'0', "16~1C4C~7C76~7040~1016"}, {'1', "294C40 2060"}, {'2', "09~0C4C~8C89~8746~04020080"},
    {'3', "0A~1C4C~8C89~8747~8783~8040~1002"}, {'4', "606C0383"}, {'5', "7C1C06~2848~8884~8040~1002"},
    {'6', "7C5C~0C04~0040~8084~8747~0704"}, {'7', "0C8C20"},
    {'8', "47~1719~1C4C~7C79~7747~0703~0040~8083~8747"}, {'9', "1030~8088~8C4C~0C08~0545~8588"},
    {':', "3040413130 3747483837"}, {';', "41403b 3747483837"}, {'<', "8A0682"}, {'=', "0888 0484"}, {'>', "0A8602"},
    {'?', "09~0C4C~8C89~8766~4543 4140"}, {'@', "6468~282643~6364~8386~8C4C~0C06~004070"},
    {'A', "004C80 1373"}, {'B', "000C5C~8C89~865606 56~8683~805000"}, {'C', "8A~7C4C~0C0705~0040~7082"},
    {'D', "000C4C~8C8785~804000"}, {'E', "80000C8C 0666"}, {'F', "000C8C 0666"},
    {'G', "8A~7C4C~0C0705~0040~80838545"}, {'H', "000C 808C 0686"}, {'I', "404C 1070 1C7C"},
    {'J', "03~0040~80848C"}, {'K', "000C 8C04 3780"}, {'L', "0C0080"}, {'M', "000C448C80"}, {'N', "000C808C"},
    {'O', "0507~0C4C~8C8785~8040~0005"}, {'P', "000C5C~8C89~855505"}, {'Q', "0507~0C4C~8C8785~8040~0005 538a"},
    {'R', "000C5C~8C89~865606 4680"}, {'S', "8A~7C4C~0C09~0746~8583~8040~1002"}, {'T', "404C 0C8C"},
    {'U', "0C04~0040~80848C"}, {'V', "0C408C"}, {'W', "0C2048608C"}, {'X', "008C 0C80"}, {'Y', "0C468C 4640"},
    {'Z', "0C8C0080"}, {'[', "6D3D3a6a"}, {'\\', "0C80"}, {']', "2D5D5a2a"}, {'^', "184C78"}, {'_', "0b8b"},
    {'`', "3C59"}, {'a', "1848~787570 7535~0502~0030~6072"}, {'b', "0C00 06~1848~7874~7040~1002"},
    {'c', "77~6848~0804~0040~6071"}, {'d', "7C70 76~6838~0804~0030~6072"}, {'e', "0474~7848~0804~004070"},
    {'f', "3039~3C6C7C 1868"}, {'g', "787a~7d4d1d 76~6838~0804~0030~6072"}, {'h', "0C00 06~1848~787570"},
    {'i', "284840 2060 4B4C"}, {'j', "38585a~5d3d1d 5B5C"}, {'k', "0C00 7803 3570"}, {'l', "2C4C40 2060"},
    {'m', "0800 07~1828~484640 47~5868~888680"}, {'n', "0800 06~1848~787570"}, {'o', "04~0838~7874~7040~0004"},
    {'p', "080d 06~1848~7874~7040~1002"}, {'q', "787d 76~6838~0804~0030~6072"}, {'r', "1810 15~2858~7877"},
    {'s', "77~6838~0806~0434~7472~7040~1001"}, {'t', "3B32~305070 0878"}, {'u', "0803~0030~6072 7870"},
    {'v', "084088"}, {'w', "0820466088"}, {'x', "0078 0870"}, {'y', "0840 883b~2d0d"}, {'z', "08780070"},
    {'{', "6D~4D4B48~4626~464441~4a6a"}, {'|', "4D4b"}, {'}', "2D~4D4B48~4666~464441~4a2a"},
    {'~', "06~2946~6386"},
    {U'¡', "4048 4B4C"}, {U'¢', "77~6848~0804~0040~6071 4A4b"}, {U'£', "8A~8C5C~2C29200080 0656"},
    {U'¤', "26~2848~6866~6444~2426 0A28 8A68 0224 8264"}, {U'¥', "0C468C 4640 1575 1373"}, {U'¦', "4D48 434b"},
    {U'§', "7B~6C4C~1C1A~1948~7775~7454 38~1817~1544~7372~7040~2011"}, {U'«', "471441 875481"}, {U'¬', "068683"},
    {U'¯', "0D8D"}, {U'°', "2A~2C4C~6C6A~6848~282A"}, {U'±', "434B 0787 0080"}, {U'²', "2B~2C4C~6C6A2767"},
    {U'³', "2C6C4A~6A68~6727"}, {U'µ', "080d 03~0030~6072 7870"}, {U'·', "3646473736"}, {U'¹', "3B4C47"},
    {U'ª', "2C4C~6C6A67 6A~2A28~274767 2565"}, {U'º', "2A~2C4C~6C6A~6747~272A 2565"}, {U'»', "073401 477441"},
    {U'¼', "1B2C27 117B 70754282"}, {U'½', "1B2C27 117B 54~5565~85835080"}, {U'¿', "83~8040~0003~0526~4749 4B4C"},
    {U'©', "06~0B4B~8B86~8141~0106 68~5949~2926~2343~5364"}, {U'®', "06~0B4B~8B86~8141~0106 333949~6968~6636 4663"},
    {U'¶', "404C 707C3C~0C09~063646"}, {U'¾', "0C3C1A~3A38~3707 117B 70754282"}, {0xAD, "1676"},
    {U'Æ', "004C8C 4C4080 4676 1444"}, {U'Ð', "101C4C~8C8785~804010 0646"}, {U'×', "1379 1973"},
    {U'Ø', "0507~0C4C~8C8785~8040~0005 008C"}, {U'Þ', "000C 0959~8986~835303"},
    {U'ß', "0009~0C3C~6C69~6737~7773~7030"}, {U'æ', "1828~484642~406080 4484~8868~4846 44~0402~0020~4042"},
    {U'ð', "2C~7A74~7040~0004~0737~7774 296C"}, {U'÷', "0686 494A 4243"}, {U'ø', "04~0838~7874~7040~0004 0078"},
    {U'þ', "0C0d 06~1848~7874~7040~1002"}, {U'ı', "284840 2060"}, {U'ƒ', "1b~3b3158~5C8C 2777"},
    {U'Δ', "004C8000"}, {U'Ω', "003032~0307~0C4C~8C87~83525080"}, {U'π', "0888 2820 6860"},
    {U'–', "0686"}, {U'—', "0686"}, {U'‘', "5C4A49"}, {U'’', "4C4B39"}, {U'“', "3C2A29 6C5A59"},
    {U'”', "3C3B29 6C6B59"}, {U'•', "3555573735 4547"}, {U'€', "8B~7C5C~1C16~1050~7081 0757 0555"},
    {U'−', "0686"}, {U'≤', "8B0783 0080"}, {U'≥', "0B8703 0080"}, {U'■', "2262682822 3238 4248 5258"},
});
// clang-format on

/// An accent as it stands over a small letter, alone and on the letters that take it.
struct StickAccent {
    char32_t alone;
    std::string_view strokes;
    std::u32string_view accented;
    std::u32string_view bases;
};

constexpr auto stickAccents = std::to_array<StickAccent>({
    {U'ˋ', "2C5A", U"ÀÈÌÒÙàèìòù", U"AEIOUaeıou"},
    {U'´', "3A6C", U"ÁÉÍÓÚÝáéíóúýĆćŃńŚśŹź", U"AEIOUYaeıouyCcNnSsZz"},
    {U'ˆ', "2A4C6A", U"ÂÊÎÔÛâêîôû", U"AEIOUaeıou"},
    {U'ˇ', "2C4A6C", U"ČčĚěŇňŘřŠšŽž", U"CcEeNnRrSsZz"},
    {U'˜', "1A~2D4B~697C", U"ÃÑÕãñõ", U"ANOano"},
    {U'¨', "2A2B 6A6B", U"ÄËÏÖÜŸäëïöüÿ", U"AEIOUYaeıouy"},
    {U'˚', "3A3C5C5A3A", U"ÅåŮů", U"AaUu"},
    {U'¸', "404a~6b3c", U"ÇçŞş", U"CcSs"},
});

Point gridPoint(std::string_view pair, double rise) {
    const char y = pair[1];
    const int row = y >= 'a' ? 'a' - 1 - y : y >= 'A' ? y - 'A' + 10 : y - '0';
    return {(pair[0] - '0') / gridWidth, (row + (row > 8 ? rise : 0)) / gridHeight};
}

/// `rise` lifts what is above the small letters, to put an accent on a capital.
void addStrokes(Figure& glyph, std::string_view strokes, double rise = 0) {
    constexpr double tolerance = 0.004;
    constexpr double roundness = 0.6;
    glyph.emplace_back();
    while (!strokes.empty()) {
        Points& points = glyph.back().points;
        std::size_t used = 2;
        if (strokes.starts_with(' ')) {
            glyph.emplace_back();
            used = 1;
        } else if (strokes.starts_with('~')) {
            const Point corner = gridPoint(strokes.substr(1), rise);
            const Point to = gridPoint(strokes.substr(3), rise);
            addCurve(points, points.back() + (corner - points.back()) * roundness, to + (corner - to) * roundness, to,
                     tolerance);
            used = 5;
        } else {
            points.push_back(gridPoint(strokes, rise));
        }
        strokes.remove_prefix(used);
    }
}

std::map<char32_t, Figure> allStickGlyphs() {
    std::map<char32_t, Figure> glyphs;
    for (const StickDesign& design : stickDesigns)
        addStrokes(glyphs[design.character], design.strokes);
    for (const StickAccent& accent : stickAccents) {
        addStrokes(glyphs[accent.alone], accent.strokes);
        for (std::size_t index = 0; index < accent.accented.size(); ++index) {
            const char32_t base = accent.bases[index];
            addStrokes(glyphs[accent.accented[index]] = glyphs[base], accent.strokes, base <= 'Z' ? 3.5 : 0);
        }
    }
    return glyphs;
}

} // namespace

const Figure* stickGlyph(char32_t character) {
    static const std::map<char32_t, Figure> glyphs = allStickGlyphs();
    const auto glyph = glyphs.find(character);
    return glyph == glyphs.end() ? nullptr : &glyph->second;
}

} // namespace pcl::pcl5::hpgl
