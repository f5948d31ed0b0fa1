#include "engine/languages/pcl5/legacy/legacy.h"
#include "tests/support/printout.h"
#include "tests/support/suite.h"

#include <QTest>

using namespace pcl;
using namespace pcl::pcl5;
using namespace pcl::test;

class OldModesTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void pitchModesSetBothFonts() {
        for (const auto& [mode, column] : std::map<int, double>{{0, 30}, {1, 60}, {2, 18}, {3, 36}, {4, 25}, {8, 60}}) {
            const Printout printed(fmt::format("\033&k3h{}SA\x0E"
                                               "BC",
                                               mode));
            QCOMPARE(printed.letters.at(1).at.x, column * dot300);
            QCOMPARE(printed.letters.at(2).at.x, 2 * column * dot300);
        }
        const Point normal = Printout("A").letters[0].em;
        QCOMPARE(Printout("\033&k1SA").letters[0].em, (Point{2 * normal.x, normal.y}));
        QCOMPARE(Printout("\033&k8SA").letters[0].em, normal * 2);
        QCOMPARE(gridOf("\033&k1s5SAB\033(s10HCD"), "A 0,0 B 2,0 C 4,0 D 5,0");
    }

    void textScaleFitsAWholePageOfLines() {
        for (const auto& [setUp, lines] : std::map<std::string, int>{
                 {"\033&k6W", 66}, {"\033&k6W\033&l8D", 88}, {"\033&k6W\033&l0L", 66}, {"\033&k6w5W", 60}}) {
            const std::string job = setUp + repeated(100, "A\r\n");
            QCOMPARE(std::ranges::count(Printout(job).letters, 1, &Printout::Letter::page), lines);
        }
    }

    void linesAreAlignedBetweenTheMargins() {
        const std::string margins = "\033&a10l19M";
        QCOMPARE(gridOf(margins + "\033&l1JAB \r\nC\r\n\033&l0JD"), "A 18,0 B 19,0 C 19,1 D 10,2");
        QCOMPARE(gridOf(margins + "\033&l2JA\033(s3BB"), "A 14,0 B 15,0");
        QCOMPARE(gridOf(margins + "\033&l3J A B C \r\nD"), "A 11,0 B 15,0 C 19,0 D 10,1");
        QCOMPARE(gridOf(margins + "\033&l2JA\033&a25CB"), "A 10,0 B 25,0");
        QCOMPARE(gridOf("\033&l1O" + margins + "\033&l1JA"), "A 19,0");
    }

    void anUnderlineMovesWithItsLine() {
        QCOMPARE(Printout("\033&a9M\033&l2J\033&d0DAB").rules, Printout("\033&a4C\033&d0DAB").rules);
    }

    void theEighthBitMayShift() {
        const Printout printed("\033)s3B\033&k1IA\xC2"
                               "C\033&k0I\x82");
        QCOMPARE(printed.text(), U"ABCé");
        QCOMPARE(printed.letters[1].font, "Courier Bold");
        QCOMPARE(printed.letters[2].font, "Courier");
    }

    void anUnavailableSetIsBlankOrIgnored() {
        QCOMPARE(gridOf("\033&s0I\033(99ZAB\033(0UC"), "C 2,0");
        QCOMPARE(gridOf("\033&s1I\033(1G\033(99Z["), "Ä 0,0");
    }

    void placementIsByHalfALine() {
        QCOMPARE(gridOf("\033(s-1UA\033(s1UB\033(s0UC\033)s1U\x0EZ"), "A 0,-0.5 B 1,0.5 C 2,0 Z 3,0.5");
    }

    void underlineAndShiftMayEndWithTheLine() {
        QCOMPARE(Printout("\033&k0E\033&d0DA\r\nB").rules.size(), 1U);
        QCOMPARE(Printout("\033&k0e1E\033&d0DA\r\nB").rules.size(), 2U);
        QCOMPARE(Printout("\033)s3B\033&k0F\x0EX\r\nY").letters.at(1).font, "Courier");
        QCOMPARE(Printout("\033)s3B\033&k0f1F\x0EX\r\nY").letters.at(1).font, "Courier Bold");
    }

    void textColoursAreFixed() {
        const std::vector<Rgb> colours{black,       {255, 0, 0},   {0, 255, 0},   {255, 255, 0},
                                       {0, 0, 255}, {255, 0, 255}, {0, 255, 255}, white};
        for (std::size_t value = 0; value < colours.size(); ++value)
            QCOMPARE(Printout(fmt::format("\033*r-3U\033&v{}s8SA", value)).letters[0].colour, colours[value]);
        QCOMPARE(Printout("\033&v1S\033*c9a9b0P").page().marks[0].paint.foreground, black);
        QCOMPARE(Printout("\033&v1S\033*v1SA").letters[0].colour, black);
    }

    void largeCharactersAreMagnified() {
        const Point normal = Printout("A").letters[0].em;
        QCOMPARE(gridOf("\033*c3m<AB>ZC"), "A 0,0 B 3,0 C 6,0");
        QCOMPARE(Printout("\033*c3m2s<A>Z").letters[0].em, (Point{2 * normal.x, 3 * normal.y}));
        QCOMPARE(Printout("\033*c99m<A>Z").letters[0].em, normal * 28);
        QCOMPARE(Printout("\033*c0m<A>Z").letters[0].em, normal);
    }

    void largeCharactersArePlaced() {
        QCOMPARE(gridOf("\033*c2m10c<A>z5c<B>zn<C>z18x<D>z<E>Z"), "A 10,0 B 13,0 C 16,0 D 20,0 E 22,0");
        QCOMPARE(gridOf("\033*c<<<\r<>>Z"), "< 0,0 > 2,0");
    }

    void theProfileCanGiveReassignedSequencesTheirOldMeanings() {
        const std::string large = "\033*c3S\033*c18X\033*c<A>ZB";
        QCOMPARE(Printout(large, "legacy").grid(), "A 2,0 B 5,0");
        QCOMPARE(gridOf(large), "A 0,0 B 1,0");
        const std::string picture = "\033*t720H\033*t360V";
        const std::map<Op, int> expected{{Op::GpisWidth, 720}, {Op::GpisHeight, 360}};
        QCOMPARE(Printout(picture, "legacy").state().job.options, expected);
        QVERIFY(Printout(picture).state().job.options.empty());
    }

    void mechanicalSettingsAreKept() {
        const Printout printed("\033*p2N\033&k1w0V\033*r2Q\033(s1Q\033)s2Q\033*t1F\033*t3g1m2n720h360v1P");
        const std::map<Op, int> expected{
            {Op::GraphicsPrintMode, 2}, {Op::TextPrintMode, 1},    {Op::HeadView, 0},    {Op::RasterQuality, 2},
            {Op::PrimaryQuality, 1},    {Op::SecondaryQuality, 2}, {Op::QmsMagnum, 1},   {Op::GpisBinding, 3},
            {Op::GpisOperatingMode, 1}, {Op::GpisMappingMode, 2},  {Op::GpisWidth, 720}, {Op::GpisHeight, 360},
            {Op::GpisPrintControl, 1}};
        QCOMPARE(printed.state().job.options, expected);
        QCOMPARE(printed.job->printedPages(), 0);
    }

    void gpisDataIsStripped() {
        const Printout printed("\033*t1G\033*t5WhelloA");
        QCOMPARE(printed.grid(), "A 0,0");
        QVERIFY(!printed.messages(ProblemId::DataStripped).isEmpty());
    }

    void requestsShowTheirReplies() {
        QVERIFY(Printout("\033?").explanation(Op::IoStatusRequest).contains("0x70"));
        QVERIFY(Printout("\033o\033?").explanation(Op::IoStatusRequest).contains("0x74"));
        QVERIFY(Printout("\033^").explanation(Op::PrimaryStatusRequest).contains("six status"));
        QVERIFY(Printout("\033*rK", "dj540").explanation(Op::ModelRequest).contains("DeskJet 540"));
        QVERIFY(Printout("\033*s0^", "dj520").explanation(Op::ModelRequestStatus).contains("DeskJet 520"));
    }

    void goingOffLineIsStateAndAWarning() {
        QCOMPARE(valueOf(describeLegacy(Printout("\033o").state()), "Printer"), "off-line");
        QCOMPARE(valueOf(describeLegacy(Printout("\033o\033n").state()), "Printer"), "on-line");
        QVERIFY(!Printout("\033o").messages(ProblemId::OfflineRequested).isEmpty());
    }
};

PCLSCOPE_SUITE(OldModesTest)
#include "old_modes_test.moc"
