#include "tests/engine/languages/pcl5/hpgl/plotting.h"
#include "tests/support/suite.h"

using namespace pcl;
using namespace pcl::pcl5;
using namespace pcl::test;

class HpglAttributesTest : public QObject {
    Q_OBJECT

    static constexpr Rgb red{255, 0, 0};
    static constexpr Rgb blue{0, 0, 255};
    const std::string square_ = "PU500,500;RR1000,1000;";

    static double coverOf(const Plotted& plot) { return plot.cover(520, 520, 1480, 1480); }

private Q_SLOTS:
    void widthsAreMillimetresOrPerCent() {
        const std::string line = "PU500,500;PD1500,500;";
        COMPARE_BOX(Plotted("PW5;" + line).ink(), 2, 500, 400, 1500, 600);
        COMPARE_BOX(Plotted("IP0,0,3000,4000;WU1;PW2;" + line).ink(), 2, 500, 450, 1500, 550);
        COMPARE_BOX(Plotted("PW5,2;" + line).ink(), 2, 500, 493, 1500, 507);
        COMPARE_BOX(Plotted("PW5,2;SP2;" + line).ink(), 2, 500, 400, 1500, 600);
    }

    /// The line ends at 1500 and is 200 wide. The probes lie ahead, beside a triangle's edge, and in the corner.
    void ends() {
        const auto probe = [](int kind) {
            const Plotted plot(fmt::format("PW5;LA1,{};PU500,500;PD1500,500;", kind));
            return plot.inked(1580, 500) + plot.inked(1560, 560) + plot.inked(1590, 590);
        };
        QCOMPARE(probe(1), 0);
        QCOMPARE(probe(2), 3);
        QCOMPARE(probe(3), 1);
        QCOMPARE(probe(4), 2);
    }

    /// The corner is at 1500,500. The probes lie inside a bevel, a triangle, a circle and a mitre.
    void joinsAreTheSameWithinAndBetweenInstructions() {
        for (const char* line : {"PU500,500;PD1500,500,1500,1500;", "PU500,500;PD1500,500;PD1500,1500;"}) {
            const auto probe = [&](const char* attributes) {
                const Plotted plot(fmt::format("PW10;LA{};{}", attributes, line));
                return plot.inked(1580, 420) + plot.inked(1630, 370) + plot.inked(1573, 321) + plot.inked(1680, 320);
            };
            QCOMPARE(probe("2,6"), 0);
            QCOMPARE(probe("2,5"), 1);
            QCOMPARE(probe("1,2,2,5"), 1);
            QCOMPARE(probe("2,2,3,1.2"), 1);
            QCOMPARE(probe("2,3"), 2);
            QCOMPARE(probe("2,4"), 3);
            QCOMPARE(probe("2,1"), 4);
        }
    }

    void aPenThatComesDownAndUpLeavesADot() {
        COMPARE_BOX(Plotted("PW5;LA1,4;PU500,500;PD;PU;").ink(), 3, 400, 400, 600, 600);
        QVERIFY(!Plotted("PU500,500;PD;PU;").ink().empty());
    }

    void fixedLineTypesCarryTheirPatternOn() {
        const Plotted dashes("LT3,10,1;PU400,500;PD2400,500;");
        QCOMPARE(dashes.piecesAlong(500), 5);
        QVERIFY(dashes.inked(670, 500) && !dashes.inked(690, 500) && dashes.inked(810, 500));
        QVERIFY(dashes == Plotted("LT3,10,1;PU400,500;PD500,500;PD1150,500;PD2400,500;"));
        QVERIFY(dashes == Plotted("IP0,0,3000,4000;LT3,8;PU400,500;PD2400,500;"));
        QVERIFY(dashes == Plotted("UL1,7,3;LT1,10,1;PU400,500;PD2400,500;"));
        QVERIFY(dashes == Plotted("LT3,10,1;PU400,500;PD700,500;LT;LT99;PD2400,500;"));
    }

    void adaptiveLineTypesFitEachLine() {
        const Plotted dashes("LT-2,12,1;PU400,500;PD1300,500;");
        QCOMPARE(dashes.piecesAlong(500), 3);
        QVERIFY(dashes.inked(505, 500) && !dashes.inked(520, 500) && dashes.inked(1295, 500));
        QCOMPARE(Plotted("PW1;LA1,4;LT0;PU400,500;PD900,500,1300,500;").piecesAlong(500), 2);
    }

    void hatchingGoesThroughTheAnchorCorner() {
        const Plotted upright("AC50,0;FT3,200,90;" + square_);
        QCOMPARE(upright.piecesAlong(1000), 5);
        QVERIFY(upright.inked(650, 1000) && !upright.inked(600, 1000));
        const Plotted crossed("FT4,200;" + square_);
        QVERIFY(crossed.inked(600, 700) && crossed.inked(700, 600) && !crossed.inked(700, 700));
        const Plotted wide("PW2;FT3,200,45;" + square_);
        COMPARE_BOX(wide.ink(), 3, 500, 500, 1500, 1500);
        QVERIFY(std::abs(coverOf(wide) - 0.4) < 0.02);
    }

    void shadesAndPclPatternsFillAreasAndLines() {
        QVERIFY(std::abs(coverOf(Plotted("FT10,50;" + square_)) - 0.45) < 0.1);
        QVERIFY(std::abs(coverOf(Plotted("SV1,50;PW25;PU500,1000;PD1500,1000;")) - 0.45) < 0.1);
        QVERIFY(Plotted("FT21,2;" + square_).piecesAlong(1000) > 15);
        QVERIFY(Plotted("FT21,1;" + square_).piecesAlong(1000) <= 1);
        using namespace std::string_literals;
        const std::string quarter = "\033*c7g9W\0\0\1\0\0\1\0\10\xC0"s;
        QVERIFY(std::abs(coverOf(Plotted("FT22,7;" + square_, quarter)) - 0.25) < 0.03);
        QCOMPARE(Plotted("FT22,8;", quarter).problems(), "pattern-missing");
    }

    void rasterFillsHoldPens() {
        const Plotted mono("RF2,4,1,1,0,0,0;SP5;FT11,2;" + square_);
        QVERIFY(std::abs(coverOf(mono) - 0.25) < 0.03);
        QCOMPARE(Plotted("RF2,1,1,1;SP5;FT11,2;" + square_).at(900, 900), black);
        QCOMPARE(Plotted("RF2,1,1,1;SP5;FT11,2,1;" + square_).at(900, 900), blue);
        QCOMPARE(Plotted("RF2,1,1,2;SP5;FT11,2;" + square_).at(900, 900), red);
    }

    void aRasterFillThatIsSentAgainIsDefinedAgain() {
        const std::string ofPen2 = "RF2,1,1,2;";
        const std::string filled = "FT11,2;" + square_;
        QCOMPARE(Plotted(ofPen2 + "RF2,1,1,5;" + ofPen2 + filled).at(900, 900), red);
        QCOMPARE(Plotted(ofPen2 + "RF;SP5;" + ofPen2 + filled).at(900, 900), red);
        QCOMPARE(Plotted("NP2;" + ofPen2 + "NP8;" + ofPen2 + filled).at(900, 900), red);
    }

    void whiteIsTransparentUnlessTold() {
        QCOMPARE(coverOf(Plotted(square_ + "SP0;" + square_)), 1.0);
        QCOMPARE(coverOf(Plotted(square_ + "TR0;SP0;" + square_)), 0.0);
        QCOMPARE(coverOf(Plotted(square_ + "FT10,20;" + square_)), 1.0);
        QVERIFY(coverOf(Plotted(square_ + "TR0;FT10,20;" + square_)) < 0.3);
        QVERIFY(coverOf(Plotted(square_ + "TR0;FT3,100;" + square_)) < 0.3);
    }

    void pensAreThePalette() {
        const auto colour = [&](const std::string& setUp) { return Plotted(setUp + square_).at(900, 900); };
        QCOMPARE(colour("SP2;"), red);
        QCOMPARE(colour("SP12;"), blue);
        QCOMPARE(colour("NP4;SP5;"), red);
        QCOMPARE(colour("NP16;PC12,1,2,3;SP12;"), (Rgb{1, 2, 3}));
        QCOMPARE(colour("CR0,100,0,100,100,0;PC1,100,20,100;"), (Rgb{255, 51, 0}));
        QCOMPARE(colour("PC2,1,2,3;PC2;SP2;"), red);
        QCOMPARE(colour("\033%0A\033*v0a0b255c1I\033%0B"), blue);
        QCOMPARE(colour("\033%0A\033*r1U\033%0BPC1,255,0,0;"), black);
        QCOMPARE(Plotted("PC3,0,0,255;\033%0A\033*v3S\033*p0x2700Y\033*c300a300b0P").at(500, 500), blue);
    }

    /// 85 inverts what is there.
    void theLogicalOperationAndPixelPlacementAreShared() {
        QCOMPARE(coverOf(Plotted(square_ + "MC1,85;" + square_)), 0.0);
        QCOMPARE(coverOf(Plotted(square_ + "\033%0A\033*l85O\033%0B" + square_)), 0.0);
        QCOMPARE(coverOf(Plotted(square_ + "MC1,85;MC0;" + square_)), 1.0);
        QCOMPARE(stateOf(*Plotted("MC1,85;CI9;").page).model.operation, 85);
        QCOMPARE(Plotted(square_).ink().width() - Plotted("PP1;" + square_).ink().width(), 2.0);
    }

    void aPolygonDefinesAClipMask() {
        const Plotted plot("\033%0A\033*l1P\033%0BPU1000,1000;WG300,0,360;\033%0A\033*l2P\033%0B" + square_);
        COMPARE_BOX(plot.ink(), 3, 700, 700, 1300, 1300);
        QVERIFY(!plot.inked(720, 720));
    }
};

PCLSCOPE_SUITE(HpglAttributesTest)
#include "hpgl_attributes_test.moc"
