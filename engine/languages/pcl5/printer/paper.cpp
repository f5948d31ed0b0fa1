#include "engine/languages/pcl5/printer/paper.h"

#include <array>

namespace pcl::pcl5 {
namespace {

constexpr Point dots(double width, double height) {
    return {width * dot300, height * dot300};
}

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

const Paper* paperByLength(double length, bool landscape) {
    for (const int code : {1, 2, 26, 3, 27, 6}) {
        const Paper* paper = paperByCode(code);
        if (length <= (landscape ? paper->size.x : paper->size.y))
            return paper;
    }
    return nullptr;
}

} // namespace pcl::pcl5
