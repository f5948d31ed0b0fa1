#include "tests/support/printing.h"
#include "tests/support/suite.h"

#include <QTest>

using namespace pcl;
using namespace pcl::pcl5;
using namespace pcl::test;

class RasterModeTest : public QObject {
    Q_OBJECT

    static std::string started(const std::string& settings = "") { return atOrigin() + settings + "\033*r1A"; }

private Q_SLOTS:
    void startsAtTheCursorOrTheLeftEdge() {
        QCOMPARE(Print(started() + transfer("80") + "\033*rC").ink(), "300,300 to 301,301");
        QCOMPARE(Print(atOrigin() + "\033*r0A" + transfer("80") + "\033*rC").ink(), "75,300 to 76,301");
        QCOMPARE(Print(atOrigin() + transfer("80") + "\033*rC").ink(), "75,300 to 76,301");
    }

    void resolutionSetsThePixel() {
        QCOMPARE(Print(started("\033*t150R") + transfer("A0")).art(6, 3), "##..## ##..## ......");
        QCOMPARE(Print("\033E\033*p225x150Y\033*r1A" + transfer("80")).ink(), "300,300 to 304,304");
        QCOMPARE(Print(started("\033*r150l300V") + transfer("80")).art(3, 2), "##. ...");
    }

    void onlyEndRasterClearsMethodAndMargin() {
        const auto after = [](const std::string& end) {
            return Print(started("\033*b1M") + transfer("0080") + end + transfer("00C0"));
        };
        QCOMPARE(after("\033*rB").art(3, 2), "#.. ##.");
        QCOMPARE(after("\033*p+0Y").art(3, 2), "#.. ##.");
        QCOMPARE(after("\033*rC").ink(), "83,300 to 301,302");
    }

    void everyEndClearsTheSeed() {
        QCOMPARE(Print(started("\033*b3M") + transfer("00F0") + "\033*rB" + transfer("01F0")).art(10, 2),
                 "####...... ........##");
    }

    void rasterModeLocksOutSettings() {
        const Print print(started() + "\033*t75R\033*r1s1T\033*r-3U" + transfer("C0") + transfer("C0") + "\033*rC");
        QCOMPARE(print.art(3, 3), "##. ##. ...");
        QCOMPARE(print.problem(ProblemId::LockedOut).offset, started().size());
        QCOMPARE(print.problem(ProblemId::LockedOut).count, 4U);
    }

    void sourceSizeClips() {
        QCOMPARE(Print(started("\033*r3s2T") + transfer("FF") + transfer("FF") + transfer("FF")).art(4, 3),
                 "###. ###. ....");
        QCOMPARE(Print(started("\033*r0S") + transfer("FF") + "\f").ink(), "blank");
    }

    void sourceHeightMovesTheCursorPastTheArea() {
        QCOMPARE(Print(started("\033*r5T") + transfer("80") + "\033*rC\033*c1a1b0P").art(1, 7), "# . . . . # .");
        QCOMPARE(Print(started() + transfer("80") + "\033*rC\033*c2a1b0P").art(2, 2), "#. ##");
    }

    void zeroFillTakesTheColourOfIndexZero() {
        const Print print(started("\033*r3U\033*r10s3T") + transfer("FF", 'V') + transfer("") + "\033*b1Y\033*rC");
        QCOMPARE(print.art(11, 4), "RRRRRRRR##. ##########. ##########. ...........");
        QVERIFY(print.problemIds().contains("zero-fill-marks"));
    }

    void yOffsetSkipsRowsAndClearsTheSeed() {
        const std::string first = started("\033*b3M") + transfer("00C0");
        QCOMPARE(Print(first + transfer("")).art(2, 2), "## ##");
        QCOMPARE(Print(first + "\033*b1Y" + transfer("0080")).art(2, 3), "## .. #.");
        QCOMPARE(Print(first + "\033*b0Y" + transfer("")).art(2, 2), "## ..");
    }

    void xOffsetShiftsOneRow() {
        QCOMPARE(Print(started() + "\033*b8X" + transfer("80") + transfer("80")).art(9, 2), "........# #........");
    }

    void missingPlanesAreZeroOrTheirSeed() {
        const std::string cmy = started("\033*r-3U");
        const auto planes = [](const char* data) { return transfer(data, 'V') + transfer(data, 'V') + transfer(data); };
        QCOMPARE(Print(cmy + planes("80") + transfer("80")).art(1, 2), "# C");
        QCOMPARE(Print(cmy + "\033*b3M" + planes("0080") + transfer("0000")).art(1, 2), "# R");
    }

    void extraPlanesAreDiscarded() {
        const Print print(started() + transfer("80", 'V') + transfer("FF") + transfer("40") + "\033*rC");
        QCOMPARE(print.art(3, 2), "#.. .#.");
        QCOMPARE(print.problemIds(), "plane-count");
    }

    void aRowThatEndRasterCutsShortIsNotPrinted() {
        QCOMPARE(Print(started("\033*r-3U") + transfer("80", 'V') + "\033*rC\033*c1a1b0P").art(1, 2), ". #");
    }

    void seedRowSourceTakesThePlaneBefore() {
        const std::string first =
            started("\033*r-3U\033*b3m1S") + transfer("0080", 'V') + transfer("", 'V') + transfer("0040");
        QCOMPARE(Print(first + transfer("", 'V') + transfer("", 'V') + transfer("")).art(2, 2), "BY .#");
    }

    void presentation_data() {
        QTest::addColumn<int>("orientation");
        QTest::addColumn<int>("mode");
        QTest::addColumn<QString>("ink");
        // Eight pixels from a cursor 100 dots along and 200 down; landscape's logical page is 60 dots inside.
        QTest::newRow("portrait") << 0 << 3 << "175,200 to 183,201";
        QTest::newRow("landscape, turning") << 1 << 0 << "200,3132 to 201,3140";
        QTest::newRow("landscape, along the width") << 1 << 3 << "200,3140 to 208,3141";
        QTest::newRow("reverse portrait") << 2 << 3 << "2367,3099 to 2375,3100";
        QTest::newRow("reverse landscape, turning") << 3 << 0 << "2349,160 to 2350,168";
        QTest::newRow("reverse landscape, along the width") << 3 << 3 << "2342,159 to 2350,160";
    }

    void presentation() {
        QFETCH(int, orientation);
        QFETCH(int, mode);
        const std::string page =
            fmt::format("\033E\033&l{}o0E\033*t300R\033*r{}F\033*p100x200Y\033*r1A", orientation, mode);
        QTEST(Print(page + transfer("FF") + "\033*rC").ink(), "ink");
    }

    void scalesToTheDestination() {
        const auto scaled = [](const std::string& destination) {
            return Print(atOrigin() + withData("\033*v", hex("00 00 01 08 08 08")) + "\033*r2s1T" + destination +
                         "\033*r3A" + transfer("C0") + "\033*rC")
                .ink();
        };
        QCOMPARE(scaled("\033*t720h72V"), "300,300 to 600,330");
        QCOMPARE(scaled("\033*t720H"), "300,300 to 600,450");
        QCOMPARE(scaled("\033*t720V"), "300,300 to 900,600");
        // With neither side given, it fits the 2175 dots up to the logical page's edge.
        QCOMPARE(scaled("").left(16), "300,300 to 2475,");
    }

    void scaleAlgorithmKeepsWhatStandsOut() {
        const auto halved = [](const char* algorithm) {
            return Print(atOrigin() + withData("\033*v", hex("00 00 01 08 08 08")) + "\033*r8s1T\033*t9.6h2.4v" +
                         algorithm + "\033*r3A" + transfer("E4"))
                .art(4, 1);
        };
        QCOMPARE(halved("0K"), "###.");
        QCOMPARE(halved("1K"), "#...");
    }
};

PCLSCOPE_SUITE(RasterModeTest)
#include "raster_mode_test.moc"
