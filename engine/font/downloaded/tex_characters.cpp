// TeX's text encodings, OT1 and T1, by the "LaTeX font encodings" guide.

#include "engine/font/downloaded/tex_characters.h"

namespace pcl {
namespace {

/// Nothing says which encoding a font has, but where they differ, the outline of a glyph tells them apart.
enum class Silhouette : std::uint8_t { Any, Flat, Floating, Slashed, Wide, Round, Narrow };

struct TexCode {
    std::uint8_t code;
    Silhouette silhouette;
    char16_t character;
};

/// The first row that fits counts.
constexpr auto texCodes = [] {
    using enum Silhouette;
    return std::to_array<TexCode>({
        {0, Flat, u'−'},      {0, Floating, u'`'},  {1, Floating, u'´'},   {2, Floating, u'ˆ'},  {3, Floating, u'˜'},
        {4, Floating, u'¨'},  {11, Wide, u'α'},     {11, Any, u'ﬀ'},       {12, Any, u'ﬁ'},      {13, Any, u'ﬂ'},
        {14, Any, u'ﬃ'},      {15, Floating, u'•'}, {15, Any, u'ﬄ'},       {16, Floating, u'“'}, {16, Any, u'ı'},
        {17, Floating, u'”'}, {18, Floating, u'`'}, {19, Floating, u'´'},  {20, Floating, u'ˇ'}, {20, Any, u'≤'},
        {21, Flat, u'–'},     {21, Floating, u'˘'}, {21, Any, u'≥'},       {22, Flat, u'—'},     {23, Floating, u'˚'},
        {24, Any, u'¸'},      {25, Wide, u'π'},     {25, Any, u'ß'},       {26, Any, u'æ'},      {27, Wide, u'œ'},
        {27, Any, u'ﬀ'},      {28, Slashed, u'ø'},  {28, Any, u'ﬁ'},       {29, Wide, u'Æ'},     {29, Any, u'ﬂ'},
        {30, Round, u'Œ'},    {30, Any, u'ﬃ'},      {31, Slashed, u'Ø'},   {31, Any, u'ﬄ'},      {34, Floating, u'”'},
        {39, Any, u'’'},      {60, Narrow, u'¡'},   {92, Floating, u'“'},  {95, Floating, u'˙'}, {96, Any, u'‘'},
        {123, Flat, u'–'},    {124, Flat, u'—'},    {125, Floating, u'˝'}, {127, Flat, u'-'},    {127, Floating, u'¨'},
        {215, Any, u'Œ'},     {247, Any, u'œ'},     {255, Any, u'ß'},
    });
}();

bool hasSilhouette(const Box& ink, Silhouette silhouette) {
    switch (silhouette) {
    case Silhouette::Flat: return ink.width() > 3.9 * ink.height();
    case Silhouette::Floating: return -ink.bottom > 0.1 * ink.height();
    // A slash reaches a little below the baseline, and an italic f further.
    case Silhouette::Slashed: return ink.bottom > 0.04 * ink.height() && ink.bottom < 0.19 * ink.height();
    case Silhouette::Wide: return ink.width() > 1.1 * ink.height();
    case Silhouette::Round: return ink.width() > 1.2 * ink.height() && ink.bottom > 1;
    case Silhouette::Narrow: return ink.height() > 3 * ink.width();
    default: return true;
    }
}

} // namespace

bool isTexFont(const FontHeader& header) {
    constexpr double madeUpDots = 256;
    return header.technology == FontTechnology::Bitmap && header.traits.proportional &&
           header.traits.symbolSet == roman8 && std::abs(header.unitsPerEm.y - madeUpDots) < 0.01 &&
           std::abs(header.spaceWidth * header.unitsPerEm.x - madeUpDots) < 0.01;
}

char32_t texCharacter(std::uint32_t code, const SoftCharacter& character) {
    const Box ink = character.upright(character.dots, {1, 1});
    for (const TexCode& row : std::ranges::equal_range(texCodes, code, {}, &TexCode::code))
        if (hasSilhouette(ink, row.silhouette))
            return row.character;
    // The rest of ASCII is in place, and so are the letters of Latin-1.
    return (code > ' ' && code < 127) || (code >= 192 && code <= 255) ? code : 0;
}

} // namespace pcl
