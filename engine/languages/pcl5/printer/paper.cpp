#include "engine/languages/pcl5/printer/paper.h"

#include <array>

namespace pcl::pcl5 {
namespace {

constexpr Point dots(double width, double height) {
    return {width * dot300, height * dot300};
}

constexpr Point inInches(double width, double height) {
    return {width * inch, height * inch};
}

constexpr Point inMillimetres(double width, double height) {
    return {width * millimetre, height * millimetre};
}

// HP's manuals list the first codes. The later ones are those of HPLIP's PPDs and Ghostscript's pcl3 driver.
constexpr auto papers = std::to_array<Paper>({
    {1, "Executive", "EXECUTIVE", dots(2175, 3150), false},
    {2, "Letter", "LETTER", dots(2550, 3300), false},
    {3, "Legal", "LEGAL", dots(2550, 4200), false},
    {6, "Ledger", "LEDGER", dots(3300, 5100), false},
    {10, "Foolscap", "FOOLSCAP", dots(2550, 3900), false},
    {15, "Statement", "STATEMENT", dots(1650, 2550), false},
    {16, "Super B", "SUPERB", dots(3900, 5700), false},
    {24, "A6", "A6", dots(1240, 1748), true},
    {25, "A5", "A5", dots(1748, 2480), true},
    {26, "A4", "A4", dots(2480, 3507), true},
    {27, "A3", "A3", dots(3507, 4960), true},
    {44, "JIS B6", "JISB6", dots(1511, 2149), true},
    {45, "JIS B5", "JISB5", dots(2149, 3035), true},
    {46, "JIS B4", "JISB4", dots(3035, 4298), true},
    {71, "Hagaki", "JPOST", dots(1181, 1748), true},
    {72, "Oufuku Hagaki", "JPOSTD", dots(1748, 2362), true},
    {73, "A6 card", "A6CARD", dots(1240, 1748), true},
    {74, "4 x 6 card", "4X6", dots(1200, 1800), false},
    {75, "5 x 8 card", "5X8", dots(1500, 2400), false},
    {78, "3 x 5 card", "3X5", dots(900, 1500), false},
    {80, "Monarch envelope", "MONARCH", dots(1162, 2250), false},
    {81, "Com-10 envelope", "COM10", dots(1237, 2850), false},
    {90, "DL envelope", "DL", dots(1299, 2598), true},
    {91, "C5 envelope", "C5", dots(1913, 2704), true},
    {92, "C6 envelope", "C6", dots(1346, 1913), true},
    {100, "B5 envelope", "B5", dots(2078, 2952), true},
    {4, "11 x 14", "11X14", inInches(11, 14), false},
    {7, "8 x 10", "8X10", inInches(8, 10), false},
    {10, "Foolscap", "FOLIO", inInches(8.5, 13), false},
    {17, "16K", "ROC16K", inMillimetres(197, 273), true},
    {18, "JIS Executive", "JISEXEC", inMillimetres(216, 330), true},
    {19, "8K", "ROC8K", inMillimetres(273, 394), true},
    {28, "A2", "A2", inMillimetres(420, 594), true},
    {29, "A1", "A1", inMillimetres(594, 841), true},
    {30, "A0", "A0", inMillimetres(841, 1189), true},
    {34, "16K, 195 x 270", "16K195X270", inMillimetres(195, 270), true},
    {43, "JIS B7", "JISB7", inMillimetres(91, 128), true},
    {63, "B7", "B7", inMillimetres(88, 125), true},
    {64, "B6", "B6", inMillimetres(125, 176), true},
    {65, "B5", "ISOB5", inMillimetres(176, 250), true},
    {83, "6 3/4 envelope", "COM675", inInches(3.625, 6.5), false},
    {89, "16K, 184 x 260", "16K184X260", inMillimetres(184, 260), true},
    {98, "80 mm disc", "CD80", inMillimetres(84, 84), true},
    {99, "120 mm disc", "CD120", inMillimetres(127, 127), true},
    {109, "A2 envelope", "ENVA2", inInches(4.375, 5.75), false},
    {110, "Chou 3 envelope", "CHOU3", inMillimetres(120, 235), true},
    {111, "Chou 4 envelope", "CHOU4", inMillimetres(90, 205), true},
    {113, "Kaku 2 envelope", "KAKU2", inMillimetres(240, 332), true},
    {114, "Card envelope", "ENVCARD", inInches(4.375, 6), false},
    {117, "12 x 12", "12X12", inInches(12, 12), false},
    {119, "Cabinet", "CABINET", inMillimetres(120, 165), true},
    {121, "Photo L", "PHOTOL", inInches(3.5, 5), false},
    {122, "5 x 7 photo", "5X7", inInches(5, 7), false},
    {126, "Photo 2L", "PHOTO2L", inMillimetres(127, 178), true},
    {30000, "4 x 12 photo", "4X12", inInches(4, 12), false},
    {30002, "4 x 5 photo", "4X5", inInches(4, 5), false},
    {30003, "5 x 5 photo", "5X5", inInches(5, 5), false},
    {customPaperCode, "Custom", "CUSTOM", dots(2550, 3300), false},
});

template <typename Key>
const Paper* paperWith(Key Paper::* member, Key key) {
    const auto* paper = std::ranges::find(papers, key, member);
    return paper == papers.end() ? nullptr : paper;
}

} // namespace

const Paper* paperByCode(int code) {
    return paperWith(&Paper::code, code);
}

const Paper* paperByPjlName(std::string_view name) {
    return paperWith(&Paper::pjlName, name);
}

const Paper* paperAround(Point size, Point spare) {
    constexpr double rounding = inch / 50;
    const Paper* best = nullptr;
    for (const Paper& paper : papers) {
        const Point left = paper.size - size;
        const bool fits = left.x >= -rounding && left.y >= -rounding && left.x <= spare.x && left.y <= spare.y;
        if (fits && left.x <= rounding && left.y <= rounding)
            return &paper;
        if (fits && (best == nullptr || paper.size.x * paper.size.y > best->size.x * best->size.y))
            best = &paper;
    }
    return best;
}

Paper paperOfSize(Point size) {
    Paper paper = *paperByCode(customPaperCode);
    paper.size = size;
    return paper;
}

const Paper* paperByLength(double length, bool landscape) {
    for (const int code : {1, 2, 26, 3, 27, 6}) {
        const Paper* paper = paperByCode(code);
        if (length <= (landscape ? paper->size.x : paper->size.y))
            return paper;
    }
    return nullptr;
}

} // namespace pcl::pcl5
