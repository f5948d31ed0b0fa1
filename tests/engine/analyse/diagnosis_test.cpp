#include "engine/samples/samples.h"
#include "tests/engine/analyse/small_job.h"
#include "tests/support/printing.h"
#include "tests/support/suite.h"

#include <QTest>

using namespace pcl;
using namespace pcl::test;

class DiagnosisTest : public QObject {
    Q_OBJECT

    static QString blankBecause(const std::string& commands) {
        return Print(atOrigin() + commands + "\033*rC\f").messages(ProblemId::BlankPage);
    }

private Q_SLOTS:
    void goodJobsHaveNoProblems() {
        QCOMPARE(Print(smallJob()).problemIds(), "");
        QCOMPARE(Print(atOrigin() + "\033*r1A" + transfer("80") + "A caption\r\n\033E").problemIds(), "");
        for (const Sample& sample : samples())
            QCOMPARE(Print(std::string(asText(sample.make()))).problemIds(), "");
    }

    void aFaultIsFoundAtItsCauseAlone_data() {
        QTest::addColumn<QByteArray>("middle");
        QTest::addColumn<QString>("id");
        QTest::addColumn<QString>("words");
        const auto fault = [](const char* name, const std::string& middle, const char* id, const char* words) {
            QTest::newRow(name) << QByteArray::fromStdString(middle) << id << words;
        };
        fault("count too low", "\033*b2W" + hex("00 F0 01 02 03"), "byte-count", "probably be 5");
        fault("count too high", "\033*b5W" + hex("03 F0 0F"), "byte-count", "probably be 3");
        fault("closed too early", "\033*b4Y0v0w2w" + hex("00 FF"), "stray-raster-text", "lower-case y");
        fault("cut literal", transfer("05 FF"), "row-truncated", "asks for more");
        fault("too wide", transfer("F0 FF"), "row-overflow", "17 bytes");
        fault("locked out", "\033*t600R", "locked-out", "Raster Resolution");
        fault("no prefix", "\033u300D", "malformed-sequence", "Esc&u300D");
        fault("unknown", "\033*y2W\033E", "unknown-command", "Esc*y2W");
    }

    void aFaultIsFoundAtItsCauseAlone() {
        QFETCH(QByteArray, middle);
        QFETCH(QString, words);
        const Print print(smallJob(middle.toStdString()));
        QTEST(print.problemIds(), "id");
        QCOMPARE(print.page().problems.front().offset, middleOffset());
        QVERIFY(print.messages(print.page().problems.front().id).contains(words));
    }

    void aCutJobShowsWhatCameBefore() {
        for (const std::size_t kept : {1, 3, 4, 7}) {
            const Print print(smallJob().substr(0, middleOffset() + kept));
            QCOMPARE(print.problemIds(), "truncated-data");
            QCOMPARE(print.problem(ProblemId::TruncatedData).offset, middleOffset());
            QCOMPARE(print.art(32, 4), Print(smallJob()).art(32, 4));
        }
        QCOMPARE(Print(smallJob().substr(0, middleOffset())).problemIds(), "job-unfinished");
    }

    void strayBytesBeforeTheJob() {
        QCOMPARE(Print("\xB1\xB2\xB3" + smallJob()).problem(ProblemId::UnrecognisedPrefix).length, 3U);
        QCOMPARE(Print(std::string(700, '\0') + smallJob()).problemIds(), "");
        QCOMPARE(Print("A banner\r\n\033EText\f").problemIds(), "");
    }

    void inkOffThePage() {
        QVERIFY(Print("\033E\033*b1M" + transfer("FF 01") + "\033*rC")
                    .messages(ProblemId::RasterOffPage)
                    .contains("right edge"));
        QVERIFY(Print(atOrigin() + "\033*b4000Y" + transfer("80") + "\033*rC")
                    .messages(ProblemId::RasterOffPage)
                    .contains("below"));
        QCOMPARE(Print("\033E\033*b1M" + transfer("00 80 FF 00") + "\033*rC").problemIds(), "");
    }

    void aDeltaThatLeansOnAClearedSeed() {
        const auto after = [](const char* row) {
            return Print(atOrigin() + "\033*b3M" + transfer("20 FF FF") + "\033*b2Y" + transfer(row) + "\033*rC")
                .problemIds();
        };
        QCOMPARE(after("01 00"), "cleared-seed");
        QCOMPARE(after(""), "cleared-seed");
        QCOMPARE(after("00 FF"), "");
    }

    void aBlankPageSaysWhy() {
        QVERIFY(blankBecause(transfer("00")).contains("no ink"));
        QVERIFY(blankBecause("\033*c9a9b1P").contains("white ink"));
        QVERIFY(blankBecause("\033*r8S" + transfer("00 FF")).contains("clipped"));
        QVERIFY(blankBecause(withData("\033*g", hex("09")) + transfer("00", 'V') + transfer("FF"))
                    .contains("Configure Raster Data"));
    }

    void aSettingBetweenTwoSidesBreaksDuplex() {
        const std::string front = "\033E\033&l1SA\f";
        QCOMPARE(Print(front + "\033&l2AB\f").problem(ProblemId::DuplexBroken).offset, front.size());
        QCOMPARE(Print(front + "B\f\033&l2AC\f").problemIds(), "");
    }

    void pjlIsAsciiAndAgreesWithPcl() {
        QCOMPARE(Print(pjlHeader("@PJL COMMENT \xC3\xA9\n") + "A\f").problemIds(), "pjl-non-ascii");
        QVERIFY(Print(pjlHeader("@PJL SET PAPER=A4\n") + "\033&l2AA\f")
                    .messages(ProblemId::SettingsDisagree)
                    .contains("Letter"));
        QCOMPARE(Print(pjlHeader("@PJL SET DUPLEX=OFF\n") + "\033&l1SA\f").problemIds(), "settings-disagree");
        QCOMPARE(Print(pjlHeader("@PJL SET PAPER=A4\n") + "\033&l26AA\f").problemIds(), "");
    }
};

PCLSCOPE_SUITE(DiagnosisTest)
#include "diagnosis_test.moc"
