#include "tests/support/printing.h"
#include "tests/support/suite.h"

#include <QTest>

using namespace pcl;
using namespace pcl::pcl5;
using namespace pcl::test;

class PrintModelTest : public QObject {
    Q_OBJECT

    static QString art(const std::string& commands, int width, int height = 1) {
        return Print(atOrigin() + commands).art(width, height);
    }
    static std::string raster(const char* row) { return "\033*r8S\033*r1A" + transfer(row) + "\033*rC\033*p-1Y"; }
    /// A user pattern of one row and two pixels, ink and then white, that starts at the cursor.
    static std::string stripes() { return "\033*p0R\033*c1G" + withData("\033*c", hex("00 00 01 00 0001 0002 80")); }
    static int inkIn(const std::string& fill) {
        return static_cast<int>(art("\033*c32a32b" + fill, 32, 32).count('#'));
    }

private Q_SLOTS:
    void rulesTakeUnitsOrDecipoints() {
        QCOMPARE(Print(atOrigin() + "\033*c5a7b0P").ink(), "300,300 to 305,307");
        QCOMPARE(Print(atOrigin() + "\033&u600D\033*c10a2b0P").ink(), "300,300 to 305,301");
        QCOMPARE(Print(atOrigin() + "\033*c720h5v0P").ink(), "300,300 to 600,303");
        QCOMPARE(Print(atOrigin() + "\033*c9000a1b0P").ink(), "300,300 to 2475,301");
    }

    void gridCentredRulesAreADotSmaller() {
        QCOMPARE(Print(atOrigin() + "\033*l1R\033*c3a4b0P").ink(), "300,300 to 302,303");
    }

    void aWhiteRuleIsAlwaysOpaque() { QCOMPARE(art("\033*c4a1b0P\033*c2a1P", 4), "..##"); }

    void theFourCasesOfTransparency() {
        const auto over = [](const char* modes) {
            return art("\033*r3U\033*v1S\033*c4a1b0P\033*v0S\033*r1U" + stripes() + "\033*v4T" + modes + raster("C0"),
                       4);
        };
        QCOMPARE(over("\033*v0n0O"), "#RRR");
        QCOMPARE(over("\033*v0n1O"), "#.RR");
        QCOMPARE(over("\033*v1n0O"), "#R..");
        QCOMPARE(over("\033*v1n1O"), "#...");
    }

    void anOperationIsItsOwnTruthTable() {
        // From the left, the pixels have texture, source and destination as in bits 7 to 0, with white as 1.
        const std::string texture =
            "\033*p0R\033*c1G" + withData("\033*c", hex("00 00 01 00 0001 0008 0F")) + "\033*v4t1n1O";
        for (const int operation : {0, 90, 102, 184, 225, 252, 255})
            QCOMPARE(art(raster("55") + texture + fmt::format("\033*l{}O", operation) + raster("33"), 8),
                     QString::fromStdString(fmt::format("{:08b}", operation)).replace('1', '.').replace('0', '#'));
    }

    void shadesGrowDarkerInEightSteps() {
        int before = 0;
        for (const auto& [first, last] :
             {std::pair(1, 2), {3, 10}, {11, 20}, {21, 35}, {36, 55}, {56, 80}, {81, 99}, {100, 100}}) {
            const int ink = inkIn(fmt::format("{}g2P", first));
            QCOMPARE(inkIn(fmt::format("{}g2P", last)), ink);
            QVERIFY(ink > std::exchange(before, ink));
        }
        QCOMPARE(before, 32 * 32);
    }

    void hatchesRunAsTheGuideSays() {
        const auto same = [](int hatch, int right, int down) {
            const Print print(atOrigin() + fmt::format("\033*c40a40b{}g3P", hatch));
            return print.pixels({1, 1, 33, 33}) == print.pixels(Area{1, 1, 33, 33}.moved(right, down));
        };
        QVERIFY(same(1, 1, 0) && !same(1, 0, 1));
        QVERIFY(same(2, 0, 1) && !same(2, 1, 0));
        QVERIFY(same(3, 1, -1) && !same(3, 1, 1));
        QVERIFY(same(4, 1, 1) && !same(4, 1, -1));
        QCOMPARE(art("\033*c32a32b5g3P", 32, 32), art("\033*c32a32b1g3p2g3P", 32, 32));
        QCOMPARE(art("\033*c32a32b6g3P", 32, 32), art("\033*c32a32b3g3p4g3P", 32, 32));
    }

    void guideExampleKeepsOnePatternForRulesAndOneForRaster() {
        const std::string second = "\033*c2G" + withData("\033*c", hex("00 00 01 00 0001 0002 40"));
        QCOMPARE(art(stripes() + "\033*v4T" + second + "\033*c5a7b4P\033*p+7Y" + raster("F8"), 6, 8),
                 QString(".#.#.. ").repeated(7) + "#.#.#.");
        QCOMPARE(art(stripes() + "\033*v4T" + second + "\033*c4a1b5P", 4), "#.#.");
    }

    void patternsOfPaletteColoursAndOfAnotherResolution() {
        const std::string fill = "\033*p0R\033*c4a1b4P";
        QCOMPARE(art("\033*r3U\033*v4S" + withData("\033*c", hex("01 00 08 00 0001 0003 01 0A 07")) + fill, 4), "RG.R");
        QCOMPARE(art(withData("\033*c", hex("14 00 01 00 0001 0002 0096 0096 80")) + fill, 4), "##..");
    }

    void theReferencePointMovesAndTurnsThePattern() {
        QCOMPARE(art(stripes() + "\033*p+1X\033*p0R\033*p-1X\033*c4a1b4P", 4), ".#.#");
        const auto turned = [](const char* reference) {
            return art(stripes() + "\033*p+2Y" + reference + "\033&a90P\033*c2a2b4P", 2, 2);
        };
        QCOMPARE(turned("\033*p0R"), ".. ##");
        QCOMPARE(turned("\033*p1R"), "#. #.");
    }

    void patternsLastUntilAResetUnlessPermanent() {
        const auto later = [](const std::string& between) {
            return Print(atOrigin() + stripes() + between + "\033*p0R\033*c1g4a1b4P\f");
        };
        QCOMPARE(later("\033*c5Q" + atOrigin()).art(4, 1), "#.#.");
        QCOMPARE(later("\033*c5q1Q").art(4, 1), "#.#.");
        for (const std::string& end :
             {atOrigin(), "\033*c5q4Q" + atOrigin(), std::string("\033*c2Q"), std::string("\033*c5q0Q")})
            QCOMPARE(later(end).problemIds(), "pattern-missing blank-page");
        QCOMPARE(art(stripes() + "\033*v4T\033*c2Q" + raster("F0"), 4), "####");
    }

    void aBrokenPatternNamesItsField() {
        const Print print(atOrigin() + withData("\033*c", hex("00 00 01 00 0000 0002")));
        QVERIFY(print.messages(ProblemId::PatternInvalid).contains("Height is 0"));
    }

    void clipMasksIncludeExcludeAndNest() {
        const std::string fill = "\033*c8a1b0P";
        const std::string left = "\033*l1P\033*c4a1b0P";
        QCOMPARE(art(left + "\033*l2P" + fill, 8), "####....");
        QCOMPARE(art(left + "\033*l3P" + fill, 8), "....####");
        QCOMPARE(art(left + "\033*l2p1P" + raster("AA") + "\033*l3P" + fill, 8), ".#.#....");
        QCOMPARE(art(left + "\033*l2p0P" + fill, 8), "########");
        QCOMPARE(art("\033*l2P" + fill, 8), "########");
        QCOMPARE(Print(atOrigin() + left + "\033*l2P\f\033*p225x150Y" + fill).art(8, 1, {}, 2), "########");
    }

    void textCanBeAClipMask() {
        const std::string letter = "\033*p+30YH\033*p225x150Y";
        QCOMPARE(art("\033*l1P" + letter + "\033*l2P\033*c40a40b0P", 40, 40), art(letter, 40, 40));
        QVERIFY(art(letter, 40, 40).contains('#'));
    }
};

PCLSCOPE_SUITE(PrintModelTest)
#include "print_model_test.moc"
