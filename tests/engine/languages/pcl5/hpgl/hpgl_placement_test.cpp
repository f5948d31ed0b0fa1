#include "engine/languages/pcl5/hpgl/hpgl.h"
#include "tests/engine/languages/pcl5/hpgl/plotting.h"
#include "tests/support/suite.h"

using namespace pcl;
using namespace pcl::pcl5;
using namespace pcl::test;

class HpglPlacementTest : public QObject {
    Q_OBJECT

    static Box inkOf(const std::string& job, int page = 1) { return inkOnPage(*plotJob(job)->decodePage(page)); }

private Q_SLOTS:
    void scalingMapsUserUnitsOntoP1AndP2() {
        const auto filled = [](const std::string& scaling) {
            return Plotted("IP1000,1000,3000,2000;" + scaling + "PU0,0;RA10,10;").ink();
        };
        COMPARE_BOX(filled("SC0,10,0,20;"), 3, 1000, 1000, 3000, 1500);
        COMPARE_BOX(filled("SC20,0,0,20;"), 3, 2000, 1000, 3000, 1500);
        COMPARE_BOX(filled("SC0,10,0,10,1;"), 3, 1500, 1000, 2500, 2000);
        COMPARE_BOX(filled("SC0,10,0,10,1,100,0;"), 3, 2000, 1000, 3000, 2000);
        COMPARE_BOX(filled("SC-5,40,0,20,2;"), 3, 1200, 1000, 1600, 1200);
        COMPARE_BOX(filled("SC0,10,0,10;IP500,200;"), 3, 500, 200, 2500, 1200);
        COMPARE_BOX(filled("SC0,10,0,10;IR12.5,10,25,20;"), 3, 1016, 1016, 2032, 2032);
        COMPARE_BOX(Plotted("IP1000,1000,3000,2000;SC0,10,0,10;PU5,5;WG5,0,360;").ink(), 3, 1000, 1000, 3000, 2000);
    }

    void aWindowClipsAndFollowsP1AndP2() {
        COMPARE_BOX(Plotted("IW500,600,900,700;RA3000,3000;").ink(), 2, 500, 600, 900, 700);
        const std::string window = "IP0,0,1000,1000;SC0,10,0,10;IW1,1,2,2;";
        COMPARE_BOX(Plotted(window + "IP0,0,2000,2000;RA10,10;").ink(), 2, 200, 200, 400, 400);
        COMPARE_BOX(Plotted(window + "SC;IP0,0,2000,2000;RA900,900;").ink(), 2, 100, 100, 200, 200);
    }

    void rotationMovesTheOriginRoundTheFrame() {
        const auto turnedBy = [](int angle) { return inkOf(fmt::format("\033%0BRO{};PU0,0;RA2032,1016;", angle)); };
        COMPARE_BOX(turnedBy(0), 1, 25, 950, 225, 1050);
        COMPARE_BOX(turnedBy(90), 1, 725, 850, 825, 1050);
        COMPARE_BOX(turnedBy(180), 1, 625, 50, 825, 150);
        COMPARE_BOX(turnedBy(270), 1, 25, 50, 125, 250);
        QCOMPARE(Plotted("PU1000,2000;RO90;").setting("Position"), "2000, 7128");
    }

    void defaultsAndInitializeResetDifferentThings() {
        const std::string changes = "IP1,2,3,4;SC0,1,0,1;PW2;LT2;";
        const Plotted defaulted(changes + "DF;");
        QCOMPARE(defaulted.setting("Scaling") + ", " + defaulted.setting("Line type"), "off, solid");
        QCOMPARE(defaulted.setting("P1 and P2") + ", " + defaulted.setting("Width"), "1, 2 to 3, 4, 2 mm");
        QCOMPARE(Plotted(changes + "IN;").setting("P1 and P2"), "0, 0 to 8128, 10160");
    }

    void thePictureFramePlacesClipsAndScales() {
        const std::string frame = "\033*p300x450Y\033*c1440x720y0T";
        COMPARE_BOX(inkOf(frame + "\033%0BRA9000,9000;"), 1, 125, 200, 325, 300);
        COMPARE_BOX(inkOf(frame + "\033*c8k2L\033%0BRA1016,1016;"), 1, 125, 250, 150, 300);
        COMPARE_BOX(inkOf("\033&l1O\033%0BRA99999,99999;"), 1, 20, 50, 1080, 800);
        COMPARE_BOX(inkOf("\033&a90P\033%0BRA1016,1016;"), 1, 25, 950, 125, 1050);
        COMPARE_BOX(inkOf(frame + "\033&l26A\033%0BRA1016,1016;"), 1, 24, 1019, 124, 1119);
    }

    void theCursorAndThePenCanFollowEachOther() {
        COMPARE_BOX(inkOf("\033*p300x450Y\033%1BRR1016,1016;"), 1, 125, 100, 225, 200);
        const std::string rule = "\033*c300a300b0P";
        COMPARE_BOX(inkOf("\033*p300x450Y\033%0BPU2032,2032;\033%1A" + rule), 1, 225, 850, 325, 950);
        COMPARE_BOX(inkOf("\033*p300x450Y\033%0BPU2032,2032;\033%0A" + rule), 1, 125, 200, 225, 300);
    }

    void settingsOutlastAPage() {
        const std::string job = "\033%0BSC0,8,0,10;PU1,1;RR1,1;PG;LBab\3\033%0A\f\033%0BPU2,2;RR1,1;";
        QCOMPARE(plotJob(job)->pageCount(), 2);
        COMPARE_BOX(inkOf(job, 2), 1, 225, 750, 325, 850);
    }

    void indexingLeavesTheSameStateAsDrawing() {
        const Plotted plot("LT2;PU9,9;PD700,30;AR99,0,70;SM+;PD50,900;SD2,1,7,4101;LO4;LBWa\r\nve\3CP1,1;UC99,1,1;");
        const auto last = static_cast<StepIndex>(plot.page->steps.size() - 1);
        const Fields drawn = describePlot(stateOf(*plot.page));
        const Fields indexed = describePlot(stateOf(*plot.job->stateAt(1, last)));
        for (std::size_t group = 0; group < drawn.size(); ++group)
            QVERIFY(
                std::ranges::equal(drawn[group].children, indexed[group].children, {}, &Field::value, &Field::value));
    }

    /// The plotting area is in the middle of the sheet; P1 and P2 are 10000 and 7200 units apart.
    void aBareFileIsDrawnAsOnAPlotter() {
        const std::string plot = "\033.Y\033.I81;;17:IN;SP1;VS10;SC0,1,0,1;PU0,0;RA1,1;OP;PG;PU0,0;RA.5,.5;SP0;PG;";
        const JobPtr job = plotJob(plot);
        QCOMPARE(job->pageCount(), 2);
        QVERIFY(job->decodePage(1)->problems.empty());
        COMPARE_BOX(inkOf(plot), 1.5, 31, 61, 1016, 770);
        COMPARE_BOX(inkOf(plot, 2), 1.5, 31, 416, 523, 770);
    }

    void aPlotterTakesTheSheetThatThePlotNeeds() {
        COMPARE_BOX(inkOf("IN;PS20320,10160;SP1;RA99999,99999;"), 1, 25, 25, 2025, 1025);
        COMPARE_BOX(inkOf("IN;IP0,0,20320,10160;SP1;RA99999,99999;"), 1, 25, 25, 2025, 1025);
        QCOMPARE(stateOf(*plotJob("IN;PS0;SP1;RA9,9;")->decodePage(1)).format.paper.name, "Ledger");
    }

    void ticksAreAShareOfP1ToP2() {
        COMPARE_BOX(Plotted("PW0;IP0,0,2000,1000;PU1000,1000;TL20,10;XT;YT;").ink(), 3, 800, 900, 1400, 1200);
    }
};

PCLSCOPE_SUITE(HpglPlacementTest)
#include "hpgl_placement_test.moc"
