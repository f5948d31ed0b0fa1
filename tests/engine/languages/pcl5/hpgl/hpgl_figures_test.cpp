#include "tests/engine/languages/pcl5/hpgl/plotting.h"
#include "tests/support/suite.h"

using namespace pcl;
using namespace pcl::pcl5;
using namespace pcl::test;

class HpglFiguresTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void absoluteRelativeAndEncodedLinesAgree() {
        const Plotted plot("PU500,500;PD1500,500,1500,900;");
        COMPARE_BOX(plot.ink(), 3, 500, 493, 1507, 900);
        QVERIFY(plot == Plotted("PA500,500;PR;PD1000,0,0,400;"));
        QVERIFY(plot == Plotted("PE<=g\xCEg\xCEO\xDE\xBF\xBF_\xCB;"));
    }

    void eachInstructionIsAStep() {
        const Plotted plot("PU500,500;PD1500,500;PD1500,900;");
        QCOMPARE(plot.page->marks.size(), 2U);
        QCOMPARE(plot.page->marks[1].step, plot.page->marks[0].step + 1);
    }

    void arcsTurnCounterClockwise() {
        const Plotted arc("PW0;PU1500,1000;PD;AA1000,1000,180;");
        COMPARE_BOX(arc.ink(), 3, 500, 1000, 1500, 1500);
        QCOMPARE(arc.setting("Position"), "500, 1000");
        COMPARE_BOX(Plotted("PW0;PU1500,1000;PD;AR-500,0,-90;").ink(), 3, 1000, 500, 1500, 1000);
        QVERIFY(Plotted("PU1500,1000;AA1000,1000,180;").ink().empty());
    }

    void threePointsGiveAnArcACircleOrALine() {
        COMPARE_BOX(Plotted("PW0;PU1500,1000;PD;AT1000,500,1000,1500;").ink(), 3, 500, 500, 1500, 1500);
        COMPARE_BOX(Plotted("PW0;PU1500,1000;PD;RT-500,500,-1000,0;").ink(), 3, 500, 1000, 1500, 1500);
        COMPARE_BOX(Plotted("PW0;PU500,1000;PD;RT1000,0,0,0;").ink(), 3, 500, 500, 1500, 1500);
        COMPARE_BOX(Plotted("PW0;PU500,500;PD;RT100,100,300,300;").ink(), 3, 500, 500, 800, 800);
    }

    void aBezierReachesThreeQuartersOfItsControlPoints() {
        const Plotted curve("PW0;PU500,500;PD;BZ500,1300,1500,1300,1500,500;");
        COMPARE_BOX(curve.ink(), 3, 500, 500, 1500, 1100);
        QVERIFY(curve == Plotted("PW0;PU500,500;PD;BR0,800,1000,800,1000,0;"));
    }

    void aCircleIsMadeOfChordsAndLeavesThePen() {
        const Plotted square("PU1000,1000;CI500,90;");
        QVERIFY(square.inked(1250, 1250) && !square.inked(1354, 1354));
        QVERIFY(Plotted("PU1000,1000;CI500;").inked(1354, 1354));
        QVERIFY(square == Plotted("CT1;PU1000,1000;CI500,147;"));
        QCOMPARE(square.setting("Position"), "1000, 1000");
        QCOMPARE(square.setting("Pen"), "1, up");
    }

    void rectanglesAreFilledOrEdged() {
        const Plotted filled("PU500,500;RA1500,900;");
        COMPARE_BOX(filled.ink(), 3, 500, 500, 1500, 900);
        QVERIFY(filled.inked(1000, 700) && filled == Plotted("PU500,500;RR1000,400;"));
        const Plotted edged("PU500,500;EA1500,900;");
        QVERIFY(!edged.inked(1000, 700) && edged.piecesAlong(700) == 2 && edged == Plotted("PU500,500;ER1000,400;"));
        QVERIFY(Plotted("PU500,500;SP0;RR1000,400;SP1;EP;") == edged);
    }

    void wedgesStartAtTheirAngle() {
        const Plotted wedge("PU1000,1000;WG500,90,90;");
        COMPARE_BOX(wedge.ink(), 3, 500, 1000, 1000, 1500);
        QVERIFY(wedge.inked(800, 1200) && !wedge.inked(600, 1400));
        COMPARE_BOX(Plotted("PU1000,1000;WG-500,90,90;").ink(), 3, 1000, 500, 1500, 1000);
        QVERIFY(Plotted("PU1000,1000;EW500,0,90;").inked(1250, 1000));
        QVERIFY(!Plotted("PU1000,1000;EW500,0,360;").inked(1250, 1000));
    }

    void bothFillRules() {
        const std::string rings = "PU1000,1000;PM0;CI500;CI200;PM2;";
        QVERIFY(Plotted(rings).ink().empty());
        QCOMPARE(Plotted(rings + "FP;").piecesAlong(1000), 2);
        QCOMPARE(Plotted(rings + "FP1;").piecesAlong(1000), 1);
        QVERIFY(!Plotted(rings + "AC0,1000;FT3,100;FP;").inked(1000, 1000));
        QVERIFY(Plotted(rings + "AC0,1000;FT3,100;FP1;").inked(1000, 1000));
    }

    void edgesMadeWithThePenUpAreFilledButNotDrawn() {
        const std::string polygon = "PU500,500;PM0;PD1500,500;PU1500,1500;PD500,1500;PM2;";
        QVERIFY(Plotted(polygon + "FP;").inked(1400, 1000));
        const Plotted edges(polygon + "EP;");
        QVERIFY(edges.inked(500, 1000) && !edges.inked(1500, 1000));
        QVERIFY(!Plotted("PU500,500;PM0;PD1500,500,1500,1500;PU;PM2;EP;").inked(1000, 1000));
    }

    void aSubpolygonStartsAtItsFirstPointAndThePenComesBack() {
        const Plotted plot("PU500,500;PM0;PD900,500,900,900;PM1;PD1500,1500,1900,1500,1900,1900;PM2;EP;");
        QVERIFY(plot.inked(1700, 1700) && !plot.inked(1200, 1200));
        QCOMPARE(plot.setting("Position"), "500, 500");
    }

    void polygonModeAdmitsOnlyVectors() {
        const Plotted plot("PU500,500;PM0;RR500,500;PM2;");
        QVERIFY(plot.ink().empty());
        QCOMPARE(plot.problems(), "hpgl-invalid");
    }

    void hugeCoordinatesKeepTheirSlope() {
        const Plotted line("PU-1000000000,-500000000;PD1000000000,500000000;");
        QVERIFY(line.inked(2000, 1000) && line.piecesAlong(1000) == 1);
        QVERIFY(Plotted("PU1000,1000;WG1000000000,0,45;").inked(3000, 2900));
        QVERIFY(!Plotted("PU1000,1000;WG1000000000,0,45;").inked(3000, 3100));
        QCOMPARE(Plotted("LT2,10,1;PU-1000000000,500;PD1000000000,500;").piecesAlong(500), 10);
        QCOMPARE(Plotted("SC0,.000001,0,.000001;PD999999999,999999999;CI999999999;AA0,0,999999999,0;").problems(), "");
    }

    void tinySpacingsAreSolid() {
        QCOMPARE(Plotted("LT2,.0000001;PU500,500;PD1500,500;").piecesAlong(500), 1);
        QCOMPARE(Plotted("PW0;FT4,.0000001;PU500,500;RR500,500;").cover(510, 510, 990, 990), 1.0);
        QCOMPARE(Plotted("PW0;LT2,.05,1;FT3,1;RA8000,10000;").problems(), "limit-exceeded");
    }
};

PCLSCOPE_SUITE(HpglFiguresTest)
#include "hpgl_figures_test.moc"
