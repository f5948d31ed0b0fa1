#include "tests/support/printout.h"
#include "tests/support/suite.h"

#include <QTest>

using namespace pcl;
using namespace pcl::pcl5;
using namespace pcl::test;

class MacroTest : public QObject {
    Q_OBJECT

    static std::string define(int id, const std::string& body) {
        return "\033&f" + std::to_string(id) + "y0X" + body + "\033&f1X";
    }

private Q_SLOTS:
    void aDefinitionPrintsNothingUntilItRuns() {
        QCOMPARE(gridOf(define(1, "A\f") + "B"), "B 0,0");
        QCOMPARE(gridOf(define(1, "A") + "\033&f2x3XB"), "A 0,0 A 1,0 B 2,0");
    }

    void aCallRestoresTheEnvironmentButNotTheCursor() {
        const std::string wide = define(1, "\033&a10L\033(s5H\033&d0D");
        QCOMPARE(gridOf(wide + "\033&f2XAB\rC"), "A 10,0 B 12,0 C 10,0");
        QCOMPARE(gridOf(wide + "\033&f3XAB\rC"), "A 10,0 B 11,0 C 0,0");
        QVERIFY(Printout(wide + "\033&f3XA").rules.empty());
    }

    void anOverlayRunsOnEachPageInTheDefaultEnvironment() {
        const std::string overlay = define(1, "\033&a5r5COP\033(s3B") + "\033&f4X";
        const Printout printed(overlay + "\033(s5H\033&a2LA\fBC\f\033&f5XD");
        QCOMPARE(printed.grid(), "A 4,0 O 5,5 P 6,5 B 6,0p2 C 8,0p2 O 5,5p2 P 6,5p2 D 10,0p3");
        QCOMPARE(printed.letters.at(3).font, "Courier");
        QCOMPARE(gridOf(overlay + "\033&l1O\033&l0OA"), "A 0,0");
    }

    void anOverlayMayBeCentred() {
        QCOMPARE(gridOf(define(1, "\033&l2JOP") + "\033&f4XA\fB"), "A 0,0 O 39,0 P 40,0 B 1,0p2 O 39,0p2 P 40,0p2");
    }

    void aMacroMayEndAPage() { QCOMPARE(gridOf(define(1, "A\fB\fC") + "\033&f3XD"), "A 0,0 B 1,0p2 C 2,0p3 D 3,0p3"); }

    void stepsKnowTheirCaller() {
        const Printout printed(define(2, "A") + define(1, "\033&f2y3X") + "\033&f3X");
        const Page& page = printed.page();
        const Step& text = page.steps[page.marks.at(0).step];
        QCOMPARE(text.depth, 2);
        QVERIFY(page.steps[page.steps[text.caller].caller].inStream());
    }

    void recursionEndsAtTheNestingLimit() {
        const Printout printed(define(1, "A\033&f2X") + "\033&f2XB");
        QCOMPARE(printed.text(), U"AAAB");
        QVERIFY(!printed.messages(ProblemId::MacroNesting).isEmpty());
    }

    void lifetimes() {
        const std::string macro = define(1, "A");
        for (const char* keeps : {"\033&f10X\033E", "\033&f10x7X", "\033&f2y8X", "\f"})
            QCOMPARE(Printout(macro + keeps + "\033&f1y2X").text(), U"A");
        for (const char* deletes : {"\033E", "\033&f7X", "\033&f8X", "\033&f10x6X", "\033&f10x9X\033E"}) {
            const Printout printed(macro + deletes + "\033&f1y2X");
            QCOMPARE(printed.text(), U"");
            QVERIFY(!printed.messages(ProblemId::MacroMissing).isEmpty());
        }
        QCOMPARE(Printout(macro + define(1, "B") + "\033&f2X").text(), U"B");
    }

    void binaryDataDoesNotEndADefinition() {
        QCOMPARE(Printout(define(1, "\033(8U\033&p5X\033&f1XA") + "B\033&f2X").text(), U"B&f1XA");
    }

    void aDefinitionWithoutAnEndIsReported() {
        QVERIFY(!Printout("\033&f0XA\033EB").messages(ProblemId::MacroUnterminated).isEmpty());
    }
};

PCLSCOPE_SUITE(MacroTest)
#include "macro_test.moc"
