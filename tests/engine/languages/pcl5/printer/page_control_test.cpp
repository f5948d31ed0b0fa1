#include "tests/support/printing.h"
#include "tests/support/suite.h"

#include <QTest>

using namespace pcl;
using namespace pcl::pcl5;
using namespace pcl::test;

class PageControlTest : public QObject {
    Q_OBJECT

    static constexpr const char* dot = "\033*c1a1b0P";

    static QString dotAfter(const std::string& commands) {
        return Print("\033E" + commands + dot).ink().section(' ', 0, 0);
    }
    static int pagesOf(const std::string& commands) { return Print("\033E" + commands).job->printedPages(); }

private Q_SLOTS:
    void theCursorStartsOnTheFirstLine() {
        QCOMPARE(dotAfter(""), "75,188");
        QCOMPARE(dotAfter("\033&l0e8C"), "75,38");
        QCOMPARE(dotAfter("\033*p+0Y\033&l0E"), "75,188");
    }

    void movesCountInTheirUnits() {
        QCOMPARE(dotAfter("\033*p100x200Y"), "175,350");
        QCOMPARE(dotAfter("\033&u600D\033*p100x200Y"), "125,250");
        QCOMPARE(dotAfter("\033&a720h720V\033&a-72h+72V"), "345,480");
        QCOMPARE(dotAfter("\033&l4D\033&k24H\033&a3c2R"), "255,356");
        QCOMPARE(dotAfter("\033*p-50x-9999Y"), "75,0");
        QCOMPARE(dotAfter("\033*p10x10Y\033&f0S\033*p99x99Y\033&f1S"), "85,160");
    }

    void registrationMovesTheLogicalPage() { QCOMPARE(dotAfter("\033&l-180u36Z\033*p0x0Y"), "0,165"); }

    void orientationAndDirectionTurnTheAxes() {
        QCOMPARE(dotAfter("\033&l1O\033*p0x0Y"), "150,3239");
        QCOMPARE(dotAfter("\033*p100x100Y\033&a90P\033*p+10x+20Y"), "195,239");
        QCOMPARE(Print("\033E\033&l1O\033*p0x0Y" + std::string(dot)).ink({.upright = true}), "60,150 to 61,151");
    }

    void paperComesFromPclOrPjl() {
        const auto size = [](const std::string& header) { return Print(header + dot).page().size() * (1 / dot300); };
        QCOMPARE(size("\033E"), (Point{2550, 3300}));
        QCOMPARE(size("\033E\033&l26A"), (Point{2480, 3507}));
        QCOMPARE(size("\033E\033&l84P"), (Point{2550, 4200}));
        QCOMPARE(size("\033%-12345X@PJL set paper = legal\n@PJL ENTER LANGUAGE=PCL\n\033&l26A\033E"),
                 (Point{2550, 4200}));
    }

    void onlyAFormFeedEjectsAPageWithoutMarks() {
        for (const char* eject : {"\033E", "\033&l0H", "\033&l1H", "\033&l2A", "\033&l1O", "\033&l1S", "\033&a0G",
                                  "\033&r1F", "\033%-12345X\033E"}) {
            QCOMPARE(pagesOf(dot + std::string(eject) + dot), 2);
            QCOMPARE(pagesOf(eject + std::string(dot)), 1);
        }
        QCOMPARE(pagesOf("\f\f"), 2);
        QCOMPARE(pagesOf(dot + std::string("\033&l-2H") + dot), 1);
        QCOMPARE(pagesOf(""), 0);
    }

    void duplexPutsTwoPagesOnASheet() {
        const Print print("\033E\033&l3x1S\f\f\f\033&a1G\f");
        QCOMPARE(stateOf(print.page()).job.copies, 3);
        for (const auto& [page, sheet, back] : {std::tuple(1, 1, false), {2, 1, true}, {3, 2, false}, {4, 3, false}}) {
            QCOMPARE(stateOf(print.page(page)).feed.sheet, sheet);
            QCOMPARE(stateOf(print.page(page)).feed.backSide, back);
        }
    }
};

PCLSCOPE_SUITE(PageControlTest)
#include "page_control_test.moc"
