#include "engine/languages/pclxl/printer/media.h"

#include "engine/base/text.h"

namespace pcl::xl {
namespace {

struct KnownPaper {
    int number;
    std::string_view name;
    std::string_view spellings; ///< Each between spaces.
    double width;               ///< In dots at 300 dpi.
    double height;
};

constexpr int nameOnly = -1;

constexpr KnownPaper knownPapers[] = {
    {0, "Letter", " LETTER NALETTER ", 2550, 3300},
    {1, "Legal", " LEGAL NALEGAL ", 2550, 4200},
    {2, "A4", " A4 ISOA4 ", 2480, 3507},
    {3, "Executive", " EXECUTIVE EXEC ", 2175, 3150},
    {4, "Ledger", " LEDGER 11X17 TABLOID ", 3300, 5100},
    {5, "A3", " A3 ISOA3 ", 3507, 4960},
    {6, "Com-10 envelope", " COM10 ENV10 ", 1237, 2850},
    {7, "Monarch envelope", " MONARCH ", 1162, 2250},
    {8, "C5 envelope", " C5 ", 1913, 2704},
    {9, "DL envelope", " DL ", 1299, 2598},
    {10, "JIS B4", " JISB4 JB4 B4 ", 3035, 4299},
    {11, "JIS B5", " JISB5 JB5 ", 2150, 3035},
    {12, "B5 envelope", " B5 B5ENV ISOB5 ", 2078, 2952},
    {13, "JIS B5", " B5PAPER ", 2150, 3035},
    {14, "Hagaki", " JPOST ", 1181, 1748},
    {15, "Oufuku Hagaki", " JPOSTD ", 2362, 1748},
    {16, "A5", " A5 ISOA5 ", 1748, 2480},
    {17, "A6", " A6 ISOA6 ", 1240, 1748},
    {18, "JIS B6", " JISB6 JB6 B6 ", 1512, 2150},
    {19, "8K", " JIS8K ROC8K 8K ", 3154, 4606},
    {20, "16K", " JIS16K ROC16K 16K ", 2303, 3154},
    {21, "JIS Executive", " JISEXEC ", 2551, 3898},
    // Ricoh's own numbers
    {201, "JIS B6", " B6JIS ", 1512, 2150},
    {202, "C6 envelope", " C6 ", 1345, 1912},
    {203, "8K", " 8KAI ", 3154, 4608},
    {204, "16K", " 16KAI ", 2304, 3154},
    {205, "12 x 18", " 12X18 ", 3600, 5400},
    {212, "13 x 19.2", " 13X192 ", 3900, 5758},
    {213, "Super B", " 13X19 SUPERB ", 3900, 5700},
    {214, "12.6 x 19.2", " 126X192 ", 3779, 5758},
    {215, "12.6 x 18.5", " 126X185 ", 3779, 5550},
    {216, "13 x 18", " 13X18 ", 3900, 5400},
    {217, "SRA3", " SRA3 ", 3779, 5316},
    {218, "SRA4", " SRA4 ", 2658, 3779},
    {219, "226 x 310 mm", " 226X310 ", 2670, 3662},
    {220, "310 x 432 mm", " 310X432 ", 3662, 5104},
    {221, "Quarto", " ENGQUATRO 8X10 ", 2400, 3000},
    {222, "11 x 14", " 11X14 ", 3300, 4200},
    {223, "11 x 15", " 11X15 ", 3300, 4500},
    {224, "10 x 14", " 10X14 ", 3000, 4200},
    {nameOnly, "Statement", " STATEMENT HALFLETTER ", 1650, 2550},
    {nameOnly, "Foolscap", " FOOLSCAP FOLIO 85X13 ", 2550, 3900},
    {nameOnly, "Oficio", " OFICIO OFICIO216X340 ", 2551, 4016},
    {nameOnly, "RA3", " RA3 ", 3602, 5079},
    {nameOnly, "RA4", " RA4 ", 2539, 3602},
    {nameOnly, "3 x 5 card", " 3X5 ", 900, 1500},
    {nameOnly, "4 x 6 card", " 4X6 ", 1200, 1800},
    {nameOnly, "5 x 7 card", " 5X7 ", 1500, 2100},
    {nameOnly, "5 x 8 card", " 5X8 ", 1500, 2400},
    {nameOnly, "10 x 15 cm", " 10X15 10X15CM ", 1181, 1772},
};

template <typename Test>
std::optional<Paper> firstPaper(Test test) {
    const auto* found = std::ranges::find_if(knownPapers, test);
    if (found == std::end(knownPapers))
        return std::nullopt;
    return Paper{found->name, Point{found->width, found->height} * dot300};
}

} // namespace

std::optional<Paper> paperNumbered(int number) {
    return firstPaper([number](const KnownPaper& paper) { return paper.number == number; });
}

std::optional<int> numberOf(const Paper& paper) {
    const auto* found = std::ranges::find(knownPapers, paper.name, &KnownPaper::name);
    return found == std::end(knownPapers) || found->number == nameOnly ? std::nullopt : std::optional(found->number);
}

std::optional<Paper> paperNamed(std::string_view name) {
    std::string spelling = upperCase(name);
    std::erase_if(spelling,
                  [](char letter) { return (letter < '0' || letter > '9') && (letter < 'A' || letter > 'Z'); });
    spelling = " " + spelling + " ";
    return firstPaper(
        [&](const KnownPaper& paper) { return paper.spellings.find(spelling) != std::string_view::npos; });
}

double lengthOfMeasure(int measure) {
    return measure == 0 ? inch : measure == 1 ? millimetre : millimetre / 10;
}

} // namespace pcl::xl
