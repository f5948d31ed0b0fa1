#include "engine/job/printer.h"
#include "engine/render/renderer.h"
#include "tests/support/printout.h"
#include "tests/support/suite.h"

#include <QTest>

#include <random>

using namespace pcl;
using namespace pcl::pcl5;
using namespace pcl::test;

class TextLayoutTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void controlCodesMoveTheCursor() {
        QCOMPARE(gridOf("AB\rC\nD\tE\b\bF\fG"), "A 0,0 B 1,0 C 0,0 D 1,1 E 8,1 F 7,1 G 8,0p2");
        QCOMPARE(gridOf("\033&a3L\b\bA\tB"), "A 3,0 B 11,0");
    }

    void lineTerminationAddsCodes() {
        QCOMPARE(gridOf("\033&k1GA\rB\nC"), "A 0,0 B 0,1 C 1,2");
        QCOMPARE(gridOf("\033&k2GA\rB\nC\fD"), "A 0,0 B 0,0 C 0,1 D 0,0p2");
        QCOMPARE(gridOf("\033&k3GA\rB\nC"), "A 0,0 B 0,1 C 0,2");
    }

    void theRightMarginClipsOrWraps() {
        QCOMPARE(gridOf("\033&a1MABC"), "A 0,0 B 1,0");
        QCOMPARE(Printout("\033&a1MABC").explanation(Op::Text), "\"ABC\", cut off at the right margin");
        QCOMPARE(gridOf("\033&a1m5CAB"), "A 5,0 B 6,0");
        QCOMPARE(gridOf("\033&a1l2M\033&s0CABC"), "A 1,0 B 2,0 C 1,1");
    }

    void aWrappedRunGoesOnToTheNextPage() {
        QCOMPARE(gridOf("\033&a0m59R\033&s0C\033&l1FABC"), "A 0,59 B 0,0p2 C 0,0p3");
    }

    void perforationSkipDecidesWhereAPageEnds() {
        QCOMPARE(gridOf("\033&a59RA\nB"), "A 0,59 B 1,0p2");
        QCOMPARE(gridOf("\033&l0L\033&a59RA\nB\n\n\nC"), "A 0,59 B 1,60 C 2,-3p2");
    }

    void motionIndexesSetTheGrid() {
        QCOMPARE(gridOf("\033&k6H\033&l16CAB\nC"), "A 0,0.75 B 0.5,0.75 C 1,2.75");
        QCOMPARE(gridOf("\033&k6H\033)s12HAB\033(s0BCD"), "A 0,0 B 0.5,0 C 1,0 D 2,0");
    }

    /// In groff's devlj4/TR, W is 24879 units of 1/1200 inch at 1587.5 points: 188 at 12 points, or 47 dots.
    void proportionalTextHasHpWidths() {
        const Printout printed("\033(s1p12v4101T\033&k24HW W");
        QCOMPARE(printed.letters.at(1).at.x, 47 * dot300 + inch / 5);
    }

    void advancesAreWholeUnits() {
        QCOMPARE(Printout("\033(s17HAB").letters.at(1).at.x, 18 * dot300);
        QCOMPARE(Printout("\033&u600D\033(s17HAB").letters.at(1).at.x, 35 * inch / 600);
    }

    void anOverstrikeIsCentred() {
        const Printout printed("\033(s1p12v4101TW\biW");
        QCOMPARE(printed.letters.at(1).at.x, (47 - 14) * dot300 / 2);
        QCOMPARE(printed.letters.at(2).at.x, 47 * dot300);
    }

    void aRunIsOneMark() {
        QCOMPARE(Printout("Several words in a row").page().marks.size(), 1U);
        QCOMPARE(Printout("   ").job->printedPages(), 0);
    }

    void underlineFollowsTextAndMovesToTheRight() {
        const Printout printed("\033&d0DA\t\033&a2C\033&d@B");
        QCOMPARE(printed.rules.size(), 2U);
        const Box line = printed.rules[0].united(printed.rules[1]);
        QCOMPARE(line.width(), 0.8 * inch);
        QCOMPARE(line.height(), 3 * dot300);
        QCOMPARE((line.top + line.bottom) / 2 - printed.letters[0].at.y, 5 * dot300);
        QCOMPARE(Printout("\033&d2DA").rules.size(), 2U);
    }

    void aFloatingUnderlineIsAsDeepAsTheLineNeeds() {
        const Printout printed("\033&d3DA\033(s5HB\033(s10H\r\nC");
        QCOMPARE(printed.rules.at(0).top, printed.rules.at(1).top);
        QVERIFY(printed.rules.at(2).top - printed.letters[2].at.y < printed.rules[0].top - printed.letters[0].at.y);
    }

    void aWhitePatternErasesOnlyWhenItIsOpaque() {
        const auto drawn = [](const std::string& text) {
            return Renderer(Printout("\033*c90a90b0P\033*p+60Y" + text).page(), {.dpi = 75}).render();
        };
        QVERIFY(drawn("\033*v1TW") == drawn(""));
        QVERIFY(drawn("\033*v1t1OW") != drawn(""));
    }

    void transparentDataPrintsControlCodes() {
        QCOMPARE(gridOf("\033(10U\033&p2X\r\033A"), "♪ 0,0 ← 1,0 A 2,0");
        QCOMPARE(gridOf("\033(8U\033&p2X\r\1A\1B"), "A 2,0 B 3,0");
    }

    void displayFunctionsShowsCommands() {
        QCOMPARE(gridOf("\033(8U\033Y\033E\n\rA\033ZB"), "E 1,0 A 0,1 Z 2,1 B 3,1");
    }

    void textIsReadInItsSymbolSet() {
        QCOMPARE(Printout("\033(8U\xC5t\xC5").explanation(Op::Text), "\"été\"");
        QCOMPARE(Printout("\033(0N\xC5\x85").explanation(Op::Text), "\"Å\\x85\"");
        QCOMPARE(Printout("\033(1G[\033(10U\xC9\033(9E\xA3").text(), U"Ä╔Ł");
    }

    void codesMayHaveSeveralBytes() {
        QCOMPARE(Printout("\033&t83P\033(18NŁé€").text(), U"Łé€");
        QCOMPARE(Printout("\033&t2P\033(18N" + std::string("\0A\1\x0D\1A", 6)).text(), U"AčŁ");
        QCOMPARE(gridOf("\033&t31PA\x82\xA0Z"), "A 0,0 Z 2,0");
    }

    void aRasterDialectPrintsNoText() {
        for (const Printout& printed :
             {Printout("\033%-12345X@PJL ENTER LANGUAGE=PCL3GUI\n\033Eslip\f"), Printout("slip\f", "pcl3gui")}) {
            QVERIFY(printed.letters.empty());
            QVERIFY(printed.messages(ProblemId::TextInRasterDialect).contains("slip"));
        }
    }

    /// The index runs without a page, and each page is then decoded from a checkpoint.
    void indexingAndRecordingAgree() {
        const std::vector<std::string> parts{"word ",     "   ",        "\r",
                                             "\n",        "\f",         "\t",
                                             "\b",        "\v",         "\x0E",
                                             "\x0F",      "\xE9\x81",   "\033&s0C",
                                             "\033&s1C",  "\033(s1P",   "\033(s0P",
                                             "\033(0U",   "\033&d3D",   "\033&d@",
                                             "\033&a20M", "\0339",      "\033&l5F",
                                             "\033&l3J",  "\033&k1I",   "\033&k1S",
                                             "\033&l7V",  "\033*z<1>Z", "\033*c9m<big>Z",
                                             "\033&a90P", "\033&t38P",  "\033E"};
        std::mt19937 random(3);
        for (int round = 0; round < 60; ++round) {
            std::string commands;
            for (int count = 0; count < 80; ++count)
                commands += parts[random() % parts.size()];
            const Printout printed(commands);
            const Source& source = *printed.job->source();
            Page everything;
            Printer recording(source, printed.job->device(), &language());
            Printer indexing(source, printed.job->device(), &language());
            while (!indexing.done()) {
                everything.number = recording.recorder().count().page;
                recording.recorder().record(everything, true);
                recording.advance();
                indexing.advance();
                const State indexed = stateOf(*indexing.interpreter().snapshot());
                const State recorded = stateOf(*recording.interpreter().snapshot());
                QCOMPARE(indexed.cursor.position, recorded.cursor.position);
                QCOMPARE(indexed.progress.marked, recorded.progress.marked);
            }
            std::size_t marks = 0;
            for (const PagePtr& page : printed.pages)
                marks += page->marks.size();
            QCOMPARE(marks, everything.marks.size());
        }
    }
};

PCLSCOPE_SUITE(TextLayoutTest)
#include "text_layout_test.moc"
