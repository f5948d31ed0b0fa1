#include "engine/languages/pcl5/hpgl/labels/stick_font.h"
#include "tests/engine/font/downloads.h"
#include "tests/engine/languages/pcl5/hpgl/plotting.h"
#include "tests/support/suite.h"

using namespace pcl;
using namespace pcl::pcl5;
using namespace pcl::test;

class HpglLabelsTest : public QObject {
    Q_OBJECT

    /// With the thinnest pen, at 2000,2000. At 2 characters an inch, cells are 508 wide, and an H is 339 by 487.
    static Plotted label(const std::string& instructions) {
        return Plotted("PW0;SD3,2,6,9999;PU2000,2000;" + instructions);
    }

private Q_SLOTS:
    void theStickFontHasAsciiAndLatinLetters() {
        for (char32_t character = '!'; character <= U'ÿ'; ++character)
            QVERIFY(hpgl::stickGlyph(character) != nullptr || (character > '~' && character < U'¡'));
        QVERIFY(label("LB\xC5\3") == label("SD1,14;LB\xE9\3"));
        QVERIFY(label("CS33;LB[\3") == label("SD1,14;LB\xC4\3"));
    }

    void theDefaultIsNineToTheInchAndElevenAndAHalfPoints() {
        const Plotted plot("PU1000,1000;LBHHHHHHHHH\3");
        QCOMPARE(plot.setting("Position"), "2016, 1000");
        QVERIFY(std::abs(plot.ink().height() - 11.5 / 72 * 1016 * 2 / 3) < 12);
    }

    void sizeDirectionAndSlant() {
        COMPARE_BOX(label("LBH\3").ink(), 3, 2000, 2000, 2339, 2487);
        COMPARE_BOX(label("SI1.2,2;LBH\3").ink(), 3, 2000, 2000, 2400, 2800);
        COMPARE_BOX(label("SI-1.2,-2;LBH\3").ink(), 3, 1600, 1200, 2000, 2000);
        QVERIFY(label("IP0,0,4000,8000;SR12,10;LBH\3") == label("SI1.2,2;LBH\3"));
        COMPARE_BOX(label("DI0,1;LBH\3").ink(), 3, 1513, 2000, 2000, 2339);
        QVERIFY(label("IP0,0,4000,8000;DR1,1;LBH\3") == label("DI1,2;LBH\3"));
        COMPARE_BOX(label("SL1;LBH\3").ink(), 3, 2000, 2000, 2826, 2487);
        QVERIFY(label("SD6,7;LBH\3").cover(2000, 2000, 2339, 2487) >
                label("SD6,0;LBH\3").cover(2000, 2000, 2339, 2487));
    }

    void aPlotterSpacesCharactersByOneAndAHalfWidths() {
        QCOMPARE(Plotted("\033%0A\033%-1BSI1,1;LBab\3").setting("Position"), "1200, 0");
    }

    void theOriginPlacesEachLine() {
        COMPARE_BOX(label("LO3;LBHH\3").ink(), 3, 2000, 1513, 2847, 2000);
        COMPARE_BOX(label("LO5;LBHH\3").ink(), 3, 1492, 1757, 2339, 2243);
        COMPARE_BOX(label("LO7;LBHH\r\nH\3").ink(), 3, 984, 1026, 1831, 2487);
        COMPARE_BOX(label("LO11;LBH\3").ink(), 3, 2183, 2183, 2521, 2669);
    }

    void controlCodesAndCellsMoveThePen() {
        QCOMPARE(label("LBab\b\3").setting("Position"), "2508, 2000");
        QCOMPARE(label("LBa\t\3").setting("Position"), "6064, 2000");
        QCOMPARE(label("SI1.6,1;LBab\r\n\3").setting("Position"), "2000, 1200");
        QCOMPARE(label("SI1.6,1;LBab\3CP;").setting("Position"), "2000, 1200");
        QCOMPARE(label("SI1.6,1;CP2,1;").setting("Position"), "3600, 2800");
        QCOMPARE(label("SI1.6,1;ES1,.5;LBa\n\3").setting("Position"), "3600, 800");
        QCOMPARE(label("TD1;LBa\r\3").setting("Position"), "3016, 2000");
    }

    void theTextPathTurnsTheLineButNotItsLetters() {
        QVERIFY(label("DV2;LBAB\3") == label("LBBA\3"));
        COMPARE_BOX(label("DV3;LBHH\3").ink(), 3, 2000, 2000, 2339, 3217);
        QVERIFY(label("DV1;LBAB\3") == label("DV3;LBBA\3"));
        QVERIFY(label("DV0,1;LBH\r\nH\3").ink().bottom > 3400);
    }

    void theTerminatorCanChangeAndPrint() {
        QVERIFY(label("DT#;LBa#") == label("LBa\3"));
        QVERIFY(label("DT#,0;LBa#") == label("LBa#\3"));
        using namespace std::string_literals;
        QVERIFY(label("LM1;LB\0a\0\3"s) == label("LBa\3"));
        QVERIFY(label("BLab\3PB;") == label("LBab\3"));
    }

    void shiftOutSelectsTheAlternateFont() {
        QCOMPARE(label("AD3,4;LBa\016a\017a\3").setting("Position"), "3270, 2000");
        QCOMPARE(label("AD3,4;SA;LBa\3SS;LBa\3").setting("Position"), "2762, 2000");
    }

    void symbolsAreCentredOnEachPoint() {
        COMPARE_BOX(label("SMH;PU1000,1000,3000,1000;SM;PU3000,3000;").ink(), 3, 831, 757, 3169, 1243);
    }

    void aUserCharacterIsDrawnOnTheCellsGrid() {
        const Plotted plot = label("UC0,4,99,4,0,0,4,-99;");
        COMPARE_BOX(plot.ink(), 3, 2000, 2243, 2339, 2487);
        QCOMPARE(plot.setting("Position"), "2508, 2000");
    }

    void aDownloadedCharacterHasAGridOf32() {
        const std::string corner = "DL65,0,16,32,16,32,32;";
        const Plotted plot = label(corner + "CS-1;LBA\3");
        COMPARE_BOX(plot.ink(), 3, 2000, 2243, 2339, 2487);
        QCOMPARE(plot.setting("Position"), "2508, 2000");
        QCOMPARE(plot.setting("Downloaded characters"), "A");
        QCOMPARE(plot.problems(), "");
        QVERIFY(label(corner + "SD1,531,7,4101;LBA\3") == plot);
        QVERIFY(label(corner + "LBA\3") == label("LBA\3"));
        COMPARE_BOX(label(corner + "CS-1;SI1.2,2;DI0,1;LBA\3").ink(), 3, 1200, 2000, 1600, 2400);
    }

    void aDownloadedCharacterLiftsThePenAtMinus128() {
        QCOMPARE(label("DL65,0,0,0,32,32,0,32,32;CS-1;LBA\3").piecesAlong(2240), 3);
        QCOMPARE(label("DL65,-128,0,0,0,32,-128,16,16,-128,32,0,32,32,-128;CS-1;LBA\3").piecesAlong(2240), 2);
    }

    void downloadedCharactersLastUntilTheyAreDeleted() {
        const std::string bars = "DL65,0,0,0,32;DL66,0,0,0,32;";
        COMPARE_BOX(label(bars + "DL65;CS-1;LBAB\3").ink(), 3, 2508, 2000, 2508, 2487);
        QCOMPARE(label(bars + "DF;").setting("Downloaded characters"), "AB");
        QCOMPARE(label(bars + "DL;").setting("Downloaded characters"), "none");
        QCOMPARE(label(bars + "IN;").setting("Downloaded characters"), "none");
    }

    void aBadDownloadLeavesTheOldCharacter() {
        const std::string bar = "DL65,0,0,0,32;CS-1;";
        for (const char* bad : {"DL32,0,0,9,9;", "DL321;", "DL65,0,0,128,9;", "DL65,0,-128,9,9;", "DL65,0,0,9;"}) {
            const Plotted plot = label(bar + bad + "LBA\3");
            QCOMPARE(plot.problems(), "hpgl-invalid");
            QVERIFY(plot == label(bar + "LBA\3"));
        }
    }

    void aDownloadHasALimitOfBytes() {
        const auto bar = [](std::size_t spaces) { return label("DL65,0,0," + std::string(spaces, ' ') + "0,32;"); };
        QCOMPARE(bar(4000).setting("Downloaded characters"), "A");
        QCOMPARE(bar(4100).setting("Downloaded characters"), "none");
        QCOMPARE(bar(4100).problems(), "limit-exceeded");
    }

    void outlineFontsAreTextUnlessTurnedOrClipped() {
        const std::string font = "SD2,1,4,72,6,0,7,4148;";
        const Plotted upright = label(font + "LBH\3");
        QCOMPARE(std::get<TextShape>(upright.page->marks.front().shape).glyphs.front().character, U'H');
        const Box ink = upright.ink();
        COMPARE_BOX(label(font + "DI1000,1;LBH\3").ink(), 5, ink.left, ink.top, ink.right, ink.bottom);
        COMPARE_BOX(label(font + "IW0,0,4000,2200;LBH\3").ink(), 5, ink.left, ink.top, ink.right, 2200);
    }

    void outlinesCanBeEdgedAndHatched() {
        const std::string font = "SD2,1,4,144,6,3,7,4148;";
        QCOMPARE(label(font + "LBI\3").piecesAlong(2500), 1);
        QCOMPARE(label(font + "CF1,1;LBI\3").piecesAlong(2500), 2);
        QVERIFY(label(font + "CF2;FT3,40,90;LBI\3").piecesAlong(2500) > 4);
    }

    void aDownloadedFontIsSelectedByItsId() {
        const std::string header = fontDescriptor({});
        const std::string bar = bitmapCharacter({.picture = Picture(30, std::string(60, '#')), .top = 30});
        const std::string font =
            fmt::format("\033*c5d65E\033)s{}W{}\033(s{}W{}", header.size(), header, bar.size(), bar);
        COMPARE_BOX(Plotted("SB1;FI5;PU1000,1000;LBA\3", font).ink(), 6, 1000, 1000, 1203, 1102);
        QCOMPARE(Plotted("FN6;", font).problems(), "hpgl-invalid");
    }
};

PCLSCOPE_SUITE(HpglLabelsTest)
#include "hpgl_labels_test.moc"
