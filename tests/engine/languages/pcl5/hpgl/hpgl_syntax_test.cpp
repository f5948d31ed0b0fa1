#include "engine/export/reference.h"
#include "engine/languages/pcl5/hpgl/syntax/hpgl_instructions.h"
#include "engine/languages/pcl5/hpgl/syntax/hpgl_table.h"
#include "tests/engine/languages/pcl5/hpgl/plotting.h"
#include "tests/support/suite.h"

using namespace pcl;
using namespace pcl::pcl5;
using namespace pcl::test;

class HpglSyntaxTest : public QObject {
    Q_OBJECT

    static QStringList cut(std::string_view text) {
        QStringList pieces;
        for (Lexer lexer(asBytes(text), 0, Lexer::Mode::Hpgl); !lexer.done();)
            pieces << QString::fromLatin1(asText(lexer.next().bytes(asBytes(text))));
        return pieces;
    }

    static std::string summary(std::string_view instruction) { return hpglSummary(asBytes(instruction)); }

private Q_SLOTS:
    void instructionsEndAtSemicolonsAndMnemonics() {
        QCOMPARE(cut("INsp1 PU1,2;\r\nPD3 4"), QStringList({"IN", "sp1 ", "PU1,2;\r\n", "PD3 4"}));
        QCOMPARE(cut("CO\"PA;x\";SMA;PEab=c;PU"), QStringList({"CO\"PA;x\";", "SMA;", "PEab=c;", "PU"}));
        QCOMPARE(cut("\033.I81;;17:\033.YIN"), QStringList({"\033.I81;;17:", "\033.Y", "IN"}));
    }

    void labelsEndAtTheCurrentTerminator() {
        QCOMPARE(cut("LBa;b\3DT$;LBc\3d$IN;LB$\3"), QStringList({"LBa;b\3", "DT$;", "LBc\3d$", "IN;", "LB$\3"}));
        using namespace std::string_view_literals;
        QCOMPARE(cut("LM1;LB\1\3\0\3PU"sv).size(), 3);
    }

    void eachMnemonicFindsItsOwnRow() {
        const std::string manual = referencePages().front().markdown();
        for (const HpglInfo& info : hpglTable()) {
            if (info.mnemonic.empty())
                continue;
            QCOMPARE(hpglInfo(asBytes(info.mnemonic)).op, info.op);
            QVERIFY(manual.find(fmt::format("| `{}` | {} |", info.mnemonic, info.name)) != std::string::npos);
        }
    }

    void noInstructionIsIgnored() {
        // `Ignored` promises a note, which only the interpreter of PCL commands gives.
        for (const HpglInfo& info : hpglTable())
            QVERIFY(info.effect != Effect::Ignored);
    }

    void parametersAreNamed() {
        QCOMPARE(hpglName(asBytes("aa1,2,3")), "Arc Absolute");
        QCOMPARE(summary("AA10-20+90.5;"), "centre 10,-20; sweep angle 90.5");
        QCOMPARE(summary("FT3,100"), "type 3 (hatching); option 1 100");
        QCOMPARE(summary("SD1,277,4,12"), "symbol set 277; height 12");
        QCOMPARE(summary("PD1,2,3,4"), "1,2; 3,4");
        QCOMPARE(summary("LBa\r\x9B\3;"), "\"a\\r\\x9B\"");
    }

    void fieldsKnowTheirBytes() {
        const Fields fields = hpglFields(asBytes("EW 50,10,200;"), 100);
        QCOMPARE(fields.size(), 3U);
        QCOMPARE(fields[2].name, "Sweep angle");
        QCOMPARE(fields[2].offset, 109U);
        QCOMPARE(fields[2].length, 3U);
    }

    /// 10525 is the example of HP's reference: 21050 is 58 + 8 * 64 + 5 * 4096, or 26 + 17 * 32 + 20 * 1024.
    void encodedPolylinesOpenIntoPoints() {
        QCOMPARE(summary("PE<=yG\xC4\xC2;"), "move to 10525,-1");
        QCOMPARE(summary("PE7YPs\nb;"), "draw by 10525,-1");
        QCOMPARE(summary("PE:\xC5>\xC3\xC1\xCB;"), "pen 3; draw by 0.25,1.5");
    }

    void aBadInstructionIsSkippedWithAProblemAtItsBytes_data() {
        QTest::addColumn<QString>("instruction");
        QTest::addColumn<QString>("fault");
        QTest::newRow("unknown") << "ZZ1,2;" << "ZZ1,2;";
        QTest::newRow("too few") << "AA1,2;" << "AA1,2;";
        QTest::newRow("not listed") << "RO45;" << "45";
        QTest::newRow("out of range") << "LT12;" << "12";
        QTest::newRow("too large") << "PD1,99999999999;" << "99999999999";
        QTest::newRow("no number") << "PD1,#2;" << "#";
        QTest::newRow("no scale") << "SC0,1,5,5.0;" << "5.0";
        QTest::newRow("no such pen") << "PC8,0,0,0;" << "8";
    }

    void aBadInstructionIsSkippedWithAProblemAtItsBytes() {
        QFETCH(QString, instruction);
        QFETCH(QString, fault);
        const Plotted plot("PU500,500;" + instruction.toStdString() + "PD900,500;");
        QCOMPARE(plot.problems(), "hpgl-invalid");
        const Problem& problem = plot.page->problems.front();
        QCOMPARE(asText(plot.job->bytes().subspan(problem.offset, problem.length)), fault.toStdString());
        QCOMPARE(plot.page->steps[plot.page->stepAt(problem.offset)].outcome, Step::Outcome::Ignored);
        QVERIFY(plot == Plotted("PU500,500;PD900,500;"));
    }

    void thePointsBeforeABrokenOneAreDrawn() {
        const Plotted plot("PU500,500;PD900,500,900;");
        QCOMPARE(plot.problems(), "hpgl-invalid");
        QVERIFY(plot.inked(700, 500));
        QCOMPARE(Plotted("PE\xC1\xC1O;").problems(), "hpgl-invalid");
        QCOMPARE(Plotted("LBno end;PD;").problems(), "hpgl-invalid");
    }
};

PCLSCOPE_SUITE(HpglSyntaxTest)
#include "hpgl_syntax_test.moc"
