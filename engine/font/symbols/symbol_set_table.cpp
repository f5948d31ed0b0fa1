#include "engine/font/symbols/symbol_set_table.h"

namespace pcl {
namespace {

// clang-format off
constexpr std::u16string_view pcControls =
    u"☺☻♥♦♣♠•◘○◙♂♀♪♫☼►◄↕‼¶§▬↨↑↓→←∟↔▲▼";
constexpr std::u16string_view romanExtension =
    u" ÀÂÈÊËÎÏ´`ˆ¨˜ÙÛ£¯Ýý°ÇçÑñ¡¿¤£¥§ƒ¢âêôûáéóúàèòùäëöü"
    u"ÅîØÆåíøæÄìÖÜÉïßÔÁÃãÐðÍÌÓÒÕõŠšÚŸÿÞþ·µ¶¾−¼½ªº«■»± ";
constexpr std::u16string_view desktopUpper =
    u" ¶§†‡©®™℅¢–—…ﬁﬂ “”µ‰•●◦○▪■▫□'¬¦‗−±×÷°′″¼½¾¹²³∕  "
    u"‹›«»‚„·¡¿₧ℓ£¥¤ƒßªºæÆðÐĳĲłŁœŒøØþÞ´`ˆ¨˜ˇ˘˝˚˙ˉ¸˛·ı ";
constexpr std::u16string_view publishing =
    u" ¹”³⁴⁵⁷’⁹⁰⁸†‚−…∕            „‡  ²            —–Œ"
    u"  ℞Š™    ŸŽ   ⁶‗‘  ℅        ℓ\u2003\u2002œ   š\u2009     ž   “ "
    u"                              ₧ƒ ′″^~    ﬁﬂﬀﬃﬄ‹›"
    u"°•●●◦○○▪■■▫□□‰◆◇ `´ˆ˜ˉ˘˙¨ ˚¸ ˝˛ˇ `´ˆ˜ˉ˘˙¨ ˚¸ ˝˛ˇ"
    u"      ĲĿŁ      ŉ     ıĳŀł       ";
constexpr std::u16string_view psTextUpper =
    u" ¡¢£∕¥ƒ§¤'“«‹›ﬁﬂ –†‡· ¶•‚„”»…‰ ¿ `´ˆ˜ˉ˘˙¨ ˚¸ ˝˛ˇ"
    u"—                Æ ª    ŁØŒº     æ   ı  łøœß    ";
constexpr std::u16string_view venturaUpper =
    u"„ÀÂÈÊËÎÏ©®™‹›ÙÛ ‰“”°ÇçÑñ¡¿¤£¥§ƒ¢âêôûáéóúàèòùäëöü"
    u"ÅîØÆåíøæÄìÖÜÉïßÔÁÃã  ÍÌÓÒÕõŠšÚŸÿŒœ¶†‡—–  ªº«•» …";
constexpr std::u16string_view math8 =
    u" √″°∞÷∝′()×+,−./0123456789ℯϵ<=>≈∴ABΓ∆EZHΘIKΛMNΞO"
    u"ΠPΣTΥΦXΨΩ∇∂ς≤≠≥_∵αβγδεζηθικλμνξοπρστυφχψωϑϕϖ≃≡≢▒"
    u"                                 ↑→↓←⇑⇒⇓⇐↕↔⇕⇔⇄⇆⇀"
    u"‾∀∃⊤⊥∪∩∈∋∉⊂⊃⊄⊅⊆⊇⊕⊙⊗⊖⊘∧∨⊻¬∘·•●◯†‡Å⊣⊢∟∍∫∮∠∅ℵℶℷℭℑℜℨ"
    u"⎡⎣⎧⎨⎩⌠∮⌡⎲∥⎳╱⎯═∗≅⎤⎦⎫⎬⎭⎪⎢⎷⌝⟩⌟╲⟨∓± ";
// As on a printer, the Greek capitals that look like Latin ones are the Latin ones.
constexpr std::u16string_view psMathLower =
    u" !∀#∃%&∍()∗+,−./0123456789:;<=>?≅ABX∆EΦΓHIϑKΛMNO"
    u"ΠΘPΣTYςΩΞΨZ[∴]⊥_‾αβχδεφγηιϕκλμνοπθρστυϖωξψζ{|}~ ";
constexpr std::u16string_view symbolLower =
    u" !∀#∃%&∋()∗+,−./0123456789:;<=>?≅ΑΒΧΔΕΦΓΗΙϑΚΛΜΝΟ"
    u"ΠΘΡΣΤΥςΩΞΨΖ[∴]⊥_‾αβχδεφγηιϕκλμνοπθρστυϖωξψζ{|}∼ ";
constexpr std::u16string_view symbolUpper =
    u"€ϒ′≤⁄∞ƒ♣♦♥♠↔←↑→↓°±″≥×∝∂•÷≠≡≈…⏐⎯↵ℵℑℜ℘⊗⊕∅∩∪⊃⊇⊄⊂⊆∈∉"
    u"∠∇®©™∏√⋅¬∧∨⇔⇐⇑⇒⇓◊〈®©™∑⎛⎜⎝⎡⎢⎣⎧⎨⎩⎪ 〉∫⌠⎮⌡⎞⎟⎠⎤⎥⎦⎫⎬⎭ ";
constexpr std::u16string_view venturaMathUpper =
    u"◊√⎝⎡⎢⎣⎩⎪⇑⇒⇓⊄⊂⌡⎜⎬®⊃⊇⎧ ♣⊕⊗⊆∪⎯…⏐∧↵≈≤♦≥∂ℵ′ℜ℘∞♠∝•∕♥×Υ"
    u"↓←®″ƒℑ©±→↑≠≡°↔⎤∫⎮·∠⎭ ⎨⎛〉 ¬∇⌠⎟⎫⎠÷∏™⇐⇔∨∑™⎥⎦∅∩∈©∉⎞〈";
constexpr std::u16string_view piFont =
    u"  „‚“”‘’〈〉™℠®©® ˉ˘ˇ˙↗↘↙↖▵▹▿◃≪§≫¶∷≜    ϝ ℏ   ℒℓ  "
    u"℗℘℞∑       ⟦║⟧‹›┌└╭╰┼├─│⋃⋂╓╙□◇  ┐┘╮╯┬┤┴│∐∏╖╜■◆ ▒";
constexpr std::u16string_view zapfDingbats =
    u" ✁✂✃✄☎✆✇✈✉☛☞✌✍✎✏✐✑✒✓✔✕✖✗✘✙✚✛✜✝✞✟"
    u"✠✡✢✣✤✥✦✧★✩✪✫✬✭✮✯✰✱✲✳✴✵✶✷✸✹✺✻✼✽✾✿"
    u"❀❁❂❃❄❅❆❇❈❉❊❋●❍■❏❐❑❒▲▼◆❖◗❘❙❚❛❜❝❞ "
    u"❨❩❪❫❬❭❮❯❰❱❲❳❴❵                  "
    u" ❡❢❣❤❥❦❧♣♦♥♠①②③④⑤⑥⑦⑧⑨⑩❶❷❸❹❺❻❼❽❾❿"
    u"➀➁➂➃➄➅➆➇➈➉➊➋➌➍➎➏➐➑➒➓➔→↔↕➘➙➚➛➜➝➞➟"
    u"➠➡➢➣➤➥➦➧➨➩➪➫➬➭➮➯ ➱➲➳➴➵➶➷➸➹➺➻➼➽➾ ";
// Only the pictures that ordinary fonts have a likeness of.
constexpr std::u16string_view wingdings =
    u" ✏✂✁    ☎✆✉✉          ⌛⌨      ✇✍"
    u" ✌   ☜☞☝☟ ☺ ☹ ☠⚐⚑✈☼ ❄✞✞✝✠✡☪☯ ☸♈♉"
    u"♊♋♌♍♎♏♐♑♒♓&&●❍■□◻❑❒⬧⧫◆❖⬥⌧⍓⌘❀✿❝❞ "
    u"⓪①②③④⑤⑥⑦⑧⑨⑩⓿❶❷❸❹❺❻❼❽❾❿        ·•"
    u"·○○○◉◎❍▪◻✦✦★✶✴✹✵⌖⌖✧⌑◈✪✰         "
    u"                     ⌫⌦◄➢▲▼ ➲  ←"
    u"→↑↓↖↗↙↘⬅➔⬆⬇⬉⬈⬋⬊⇦⇨⇧⇩⬄⇳⬀⬁⬃⬂▭▫✗✓☒☑ ";
// clang-format on

} // namespace

std::span<const SymbolSetRecipe> symbolSetRecipes() {
    using enum CodeRange;
    using Run = SymbolSetRecipe::Run;
    constexpr Run apostrophe{0x27, u"’"};
    constexpr Run openQuote{0x60, u"‘"};
    constexpr Run shade{0x7F, u"▒"};
    constexpr Run house{0x7F, u"⌂"};
    constexpr Run faces{1, pcControls};
    // clang-format off
    static const std::vector<SymbolSetRecipe> recipes{
        {symbolSetId(8, 'U'), "Roman-8", "ROMAN8", EightBit, "ASCII", {apostrophe, openQuote, shade, {0xA0, romanExtension}}},
        {symbolSetId(4, 'U'), "Roman-9", "ROMAN9", EightBit, "ASCII", {apostrophe, openQuote, shade, {0xA0, romanExtension}, {0xBA, u"€"}}},
        {symbolSetId(0, 'E'), "Roman Extension", "", SevenBit, nullptr, {{0x20, romanExtension}}},
        {symbolSetId(8, 'G'), "Greek-8", "GREEK8", EightBit, "HP-GREEK8", {}},
        {symbolSetId(8, 'T'), "Turkish-8", "", EightBit, "HP-TURKISH8", {}},
        {symbolSetId(10, 'U'), "PC-8", "PC8", All, "CP437", {faces, house}},
        {symbolSetId(11, 'U'), "PC-8 Danish/Norwegian", "PC8DN", All, "CP437", {faces, house,
            {0x9B, u"ø£ØĿŀáíóúñÑõÕ¿ãÃℓŉ¡³¤"}}},
        {symbolSetId(9, 'T'), "PC-8 Turkish", "PC8TK", All, "CP437", {faces, house,
            {0x8D, u"ı"}, {0x98, u"İ"}, {0x9E, u"Şş"}, {0xA6, u"Ğğ"}}},
        {symbolSetId(12, 'U'), "PC-850", "PC850", All, "IBM850", {faces, house}},
        {symbolSetId(13, 'U'), "PC-858", "PC858", All, "IBM858", {faces, house}},
        {symbolSetId(17, 'U'), "PC-852", "PC852", All, "IBM852", {faces, house}},
        {symbolSetId(26, 'U'), "PC-775", "PC775", All, "CP775", {faces, house}},
        {symbolSetId(3, 'R'), "PC-866", "PC866", All, "IBM866", {faces, house}},
        {symbolSetId(10, 'G'), "PC-851", "PC851", All, "IBM851", {faces, house}},
        {symbolSetId(15, 'H'), "PC-862", "PC862", All, "IBM862", {faces, house}},
        {symbolSetId(9, 'J'), "PC-1004", "PC1004", All, "CP1252", {faces, house}},
        {symbolSetId(0, 'N'), "ISO 8859-1 Latin 1", "ISOL1", EightBit, "ISO-8859-1", {shade}},
        {symbolSetId(2, 'N'), "ISO 8859-2 Latin 2", "ISOL2", EightBit, "ISO-8859-2", {shade}},
        {symbolSetId(3, 'N'), "ISO 8859-3 Latin 3", "ISOL3", EightBit, "ISO-8859-3", {shade}},
        {symbolSetId(4, 'N'), "ISO 8859-4 Latin 4", "ISOL4", EightBit, "ISO-8859-4", {shade}},
        {symbolSetId(10, 'N'), "ISO 8859-5 Cyrillic", "ISOCYR", EightBit, "ISO-8859-5", {shade}},
        {symbolSetId(12, 'N'), "ISO 8859-7 Greek", "ISOGRK", EightBit, "ISO-8859-7", {shade}},
        {symbolSetId(7, 'H'), "ISO 8859-8 Hebrew", "ISOHEB", EightBit, "ISO-8859-8", {shade}},
        {symbolSetId(5, 'N'), "ISO 8859-9 Latin 5", "ISOL5", EightBit, "ISO-8859-9", {shade}},
        {symbolSetId(6, 'N'), "ISO 8859-10 Latin 6", "ISOL6", EightBit, "ISO-8859-10", {shade}},
        {symbolSetId(9, 'N'), "ISO 8859-15 Latin 9", "ISOL9", EightBit, "ISO-8859-15", {shade}},
        {symbolSetId(9, 'U'), "Windows 3.0 Latin 1", "WIN30", All, "ISO-8859-1", {shade, {0x91, u"‘’"}}},
        {symbolSetId(19, 'U'), "Windows Latin 1", "WINL1", All, "CP1252", {shade}},
        {symbolSetId(9, 'E'), "Windows Latin 2", "WINL2", All, "CP1250", {shade}},
        {symbolSetId(5, 'T'), "Windows Latin 5", "WINL5", All, "CP1254", {shade}},
        {symbolSetId(19, 'L'), "Windows Baltic", "WINBALT", All, "CP1257", {shade}},
        {symbolSetId(9, 'R'), "Windows Cyrillic", "WINCYR", All, "CP1251", {shade}},
        {symbolSetId(9, 'G'), "Windows Greek", "WINGRK", All, "CP1253", {shade}},
        {symbolSetId(12, 'J'), "MC Text", "MCTEXT", All, "MACINTOSH", {{0xC6, u"∆"}, {0xF0, u" "}}},
        {symbolSetId(0, 'U'), "ASCII", "ISO6", SevenBit, "ASCII", {apostrophe, openQuote, shade}},
        {symbolSetId(2, 'U'), "ISO 2 Reference Version", "ISO2", SevenBit, "ASCII", {{0x24, u"¤"}, {0x7E, u"¯"}, shade}},
        {symbolSetId(1, 'E'), "ISO 4 United Kingdom", "ISO4", SevenBit, "ISO646-GB", {shade}},
        {symbolSetId(3, 'S'), "ISO 10 Swedish", "ISO10", SevenBit, "ISO646-SE", {shade}},
        {symbolSetId(0, 'S'), "ISO 11 Swedish Names", "ISO11", SevenBit, "ISO646-SE2", {shade}},
        {symbolSetId(0, 'K'), "ISO 14 JIS ASCII", "ISO14", SevenBit, "ISO646-JP", {shade}},
        {symbolSetId(0, 'I'), "ISO 15 Italian", "ISO15", SevenBit, "ISO646-IT", {shade}},
        {symbolSetId(4, 'S'), "ISO 16 Portuguese", "ISO16", SevenBit, "ISO646-PT", {shade}},
        {symbolSetId(2, 'S'), "ISO 17 Spanish", "ISO17", SevenBit, "ISO646-ES", {shade}},
        {symbolSetId(1, 'G'), "ISO 21 German", "ISO21", SevenBit, "ISO646-DE", {shade}},
        {symbolSetId(0, 'F'), "ISO 25 French", "ISO25", SevenBit, "ISO646-FR1", {shade}},
        {symbolSetId(2, 'K'), "ISO 57 Chinese", "ISO57", SevenBit, "ISO646-CN", {shade}},
        {symbolSetId(0, 'D'), "ISO 60 Norwegian 1", "ISO60", SevenBit, "ISO646-NO", {shade}},
        {symbolSetId(1, 'D'), "ISO 61 Norwegian 2", "ISO61", SevenBit, "ISO646-NO2", {shade}},
        {symbolSetId(1, 'F'), "ISO 69 French", "ISO69", SevenBit, "ISO646-FR", {shade}},
        {symbolSetId(5, 'S'), "ISO 84 Portuguese", "ISO84", SevenBit, "ISO646-PT2", {shade}},
        {symbolSetId(6, 'S'), "ISO 85 Spanish", "ISO85", SevenBit, "ISO646-ES2", {shade}},
        {symbolSetId(0, 'G'), "HP German", "GERMAN", SevenBit, "ISO646-DE", {{0x23, u"£"}, shade}},
        {symbolSetId(1, 'S'), "HP Spanish", "SPANISH", SevenBit, "ASCII", {{0x5B, u"¡Ñ¿°"}, {0x7B, u"{ñ}~▒"}}},
        {symbolSetId(1, 'U'), "Legal", "LEGAL", SevenBit, "ASCII", {{0x22, u"″"}, {0x27, u"′"}, {0x3C, u"‗=¢"},
            {0x5C, u"®]©_°"}, {0x7B, u"§¶†™▒"}}},
        {symbolSetId(7, 'J'), "Desktop", "DESKTOP", EightBit, "ASCII", {apostrophe, openQuote, shade, {0xA0, desktopUpper}}},
        {symbolSetId(6, 'J'), "Microsoft Publishing", "MSPUBL", All, nullptr, {{0x20, publishing}}},
        {symbolSetId(10, 'J'), "PS Text", "PSTEXT", EightBit, "ASCII", {apostrophe, openQuote, {0xA0, psTextUpper}}},
        {symbolSetId(13, 'J'), "Ventura International", "VNINTL", EightBit, "ASCII", {apostrophe, openQuote,
            {0x9B, u"↵ ␣"}, {0xA0, venturaUpper}}},
        {symbolSetId(14, 'J'), "Ventura US", "VNUS", EightBit, "ASCII", {apostrophe, openQuote,
            {0xA0, u"„       ©®™     ‰“”°         § ¢"}, {0xF2, u"¶†‡—–     •  …"}}},
        {symbolSetId(8, 'M'), "Math-8", "MATH8", EightBit, nullptr, {{0x20, math8}}},
        {symbolSetId(0, 'A'), "Math-7", "", SevenBit, nullptr, {{0x20, math8.substr(0, 96)}}},
        {symbolSetId(5, 'M'), "PS Math", "PSMATH", EightBit, nullptr, {{0x20, psMathLower}, {0xA0, symbolUpper}}},
        {symbolSetId(6, 'M'), "Ventura Math", "VNMATH", EightBit, nullptr, {{0x20, psMathLower}, {0xA0, venturaMathUpper}}},
        {symbolSetId(15, 'U'), "Pi Font", "PIFONT", SevenBit, nullptr, {{0x20, piFont}}},
        {symbolSetId(19, 'M'), "Symbol", "SYMBOL", EightBit, nullptr, {{0x20, symbolLower}, {0xA0, symbolUpper}}},
        {symbolSetId(579, 'L'), "Wingdings", "WINGDINGS", All, nullptr, {{0x20, wingdings}}},
        {symbolSetId(14, 'L'), "ITC Zapf Dingbats", "", All, nullptr, {{0x20, zapfDingbats}}},
        {symbolSetId(10, 'L'), "PS ITC Zapf Dingbats", "", All, nullptr, {{0x20, zapfDingbats}}},
        {symbolSetId(18, 'N'), "Unicode", "UCS2", EightBit, nullptr, {}},
    };
    // clang-format on
    return recipes;
}

} // namespace pcl
