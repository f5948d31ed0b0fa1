#include "engine/analyse/diagnosis/diagnosis.h"
#include "engine/analyse/repair/repair.h"
#include "engine/analyse/statistics/survey.h"
#include "engine/samples/samples.h"
#include "tests/support/printing.h"
#include "tests/support/suite.h"

#include <QTest>

using namespace pcl;
using namespace pcl::test;

/// In these jobs, ` stands for Esc.
class MistakesTest : public QObject {
    Q_OBJECT

    static std::string escaped(std::string job) {
        std::ranges::replace(job, '`', '\033');
        return job;
    }

    static std::vector<Problem> alarms(const Job& job) {
        std::vector<Problem> problems = groupProblems(surveyJob(job).problems);
        std::erase_if(problems, [](const Problem& problem) { return problem.severity() == Severity::Note; });
        return problems;
    }

    static QByteArray bytesOf(const Mended& mended) {
        return QByteArray::fromStdString(std::string(asText(mended.source->bytes)));
    }

    static void addColumns() {
        QTest::addColumn<QByteArray>("job");
        QTest::addColumn<QString>("id");
        QTest::addColumn<QByteArray>("mended");
    }

    /// `mended` is empty where there is no one right repair.
    static void mistake(const char* name, const std::string& job, const char* id, const std::string& mended = {}) {
        QTest::newRow(name) << QByteArray::fromStdString(escaped(job)) << id
                            << QByteArray::fromStdString(escaped(mended.empty() ? job : mended));
    }

    static void addSlips() {
        mistake("1 for l", "`&11OHi\f", "mistyped-command", "`&l1OHi\f");
        mistake("I for l", "`&I3AHi\f", "mistyped-command", "`&l3AHi\f");
        mistake("0 for O", "`&l10`(s3BHi\f", "mistyped-command", "`&l1O`(s3BHi\f");
        mistake("l for 1", "`&llOHi\f", "mistyped-command", "`&l1OHi\f");
        mistake("O for 0", "`(1OUHi\f", "mistyped-command", "`(10UHi\f");
        mistake("capital group", "`&L1OHi\f", "mistyped-command", "`&l1OHi\f");
        mistake("small end", "`(s3bHello\f", "mistyped-command", "`(s3BHello\f");
        mistake("capitals inside", "`(s0P12H3BHi\f", "mistyped-command", "`(s0p12h3BHi\f");
        mistake("two families", "`&l1o(s12HHi\f", "mistyped-command", "`&l1O`(s12HHi\f");
        mistake("no group", "`(3BHi\f", "mistyped-command", "`(s3BHi\f");
        mistake("either group", "`E`&7.8CHi\f", "mistyped-command");
        mistake("spaces", "`E` & l 1 OHi\f", "malformed-sequence", "`E`&l1OHi\f");
        mistake("spelt out", "<ESC>E<ESC>&l1OHi<ESC>(s3Bthere\f", "escape-spelt-out", "`E`&l1OHi`(s3Bthere\f");
        mistake("27 in octal", "\027&l1OHi\f", "escape-spelt-out", "`&l1OHi\f");
        mistake("mark", "\xEF\xBB\xBF`EHi\f", "byte-order-mark", "`EHi\f");
        mistake("UTF-16", hex("FEFF 001B 0045 0048 0069 000C"), "utf16-conversion", "`EHi\f");
        mistake("UTF-8", "`(19UGr\xC3\xBC\xC3\x9F Gott\f", "text-encoding", "`(19UGr\xFC\xDF Gott\f");
        mistake("Latin 1 as PC-8", "`Ecr\xE8me\f", "text-encoding");
        mistake("no way into HP-GL/2", "`EIN;SP1;PD9,9;\f", "language-as-text");
    }

    static void addPjl() {
        const auto withPjl = [](const std::string& lines) {
            return "`%-12345X" + lines + "@PJL ENTER LANGUAGE=PCL\nHi\f";
        };
        const std::string duplex = withPjl("@PJL SET DUPLEX=ON\n");
        mistake("no UEL", duplex.substr(9), "pjl-as-text", duplex);
        mistake("wrong UEL", "`%12345X" + duplex.substr(9), "pjl-as-text", duplex);
        mistake("after ENTER", "`%-12345X@PJL ENTER LANGUAGE=PCL\n@PJL SET DUPLEX=ON\nHi\f", "pjl-as-text", duplex);
        for (const char* line : {"@pjl SET DUPLEX=ON\n", "@PJL DUPLEX=ON\n", "@PJL SET DUPELX=ON\n",
                                 "@PJL SET DUPLEX=TRUE\n", "@PJL SET DUPLEX ON\n"})
            mistake(line, withPjl(line), "pjl-mistyped", duplex);
        mistake("unknown value", withPjl("@PJL SET DUPLEX=LONGEDGE\n"), "pjl-mistyped");
        mistake("long name", withPjl("@PJL JOB NAME=\"" + repeated(81, "n") + "\"\n"), "pjl-too-long",
                withPjl("@PJL JOB NAME=\"" + repeated(80, "n") + "\"\n"));
        mistake("PJL reset", withPjl("@PJL SET PAPER=A4\n@PJL RESET\n"), "setting-undone");
    }

    static void addValidCommands() {
        mistake("reset", "`&l1O`EHi\f", "setting-undone");
        mistake("orientation", "`&l8D`&l1OHi\f", "setting-undone", "`&l8D`&l1O`&l8DHi\f");
        mistake("font after HMI", "`&k9H`(s3BHi\f", "setting-undone", "`&k9H`(s3B`&k9HHi\f");
        mistake("temporary macro", "`&f1y0XForm`&f1X`E`&f1y3XHi\f", "download-deleted");
        mistake("one ID", "`&f0XOne`&f1X`&f0XTwo`&f1X`&f3X\f", "download-replaced");
        mistake("reset in macro", "`&f0X`EForm`&f1X`&f4XHi\f", "macro-ends-page");
        mistake("paper in macro", "`&f0X`&l26AForm`&f1XHi`&f2X\f", "macro-ends-page");
        mistake("fixed Univers", "`(s4148THi\f", "font-not-granted", "`(s1P`(s4148THi\f");
        mistake("height of Courier", "`(s24VHi\f", "font-not-granted");
        mistake("staircase", "`EOne\nTwo\nThree\f", "line-ending", "`E`&k2GOne\nTwo\nThree\f");
        mistake("overprint", "`EOne\rTwo\rThree\f", "line-ending", "`E`&k1GOne\rTwo\rThree\f");
        mistake("66 lines", "`E" + repeated(2, repeated(66, "Line\r\n") + "\f"), "page-overflow");
        mistake("132 columns", "`E" + repeated(132, "x") + "\f", "text-cut-off");
        mistake("600 units", "`E`*p300x6000YTotal\f", "text-cut-off");
    }

    static void addRaster() {
        const std::string row = "`*b3Wabc";
        const std::string good = "`*t300R`*r1A" + repeated(3, row) + "`*rC\f";
        mistake("short count", "`*t300R`*r1A" + row + "`*b1Wabc" + row + "`*rC\f", "byte-count", good);
        mistake("bytes lost", "`*t300R`*r1A" + row + "`*b3Wab" + row + "`*rC\f", "byte-count");
        mistake("late resolution", "`*r1A`*t300R" + repeated(3, row) + "`*rC\f", "locked-out", good);
        mistake("low byte first", "`*g8W" + hex("0201 2C01 2C01 0200") + good, "crd-invalid",
                "`*g8W" + hex("0201 012C 012C 0002") + good);
    }

private Q_SLOTS:
    void theCauseComesFirstAndIsMended_data() {
        addColumns();
        addSlips();
        addPjl();
        addValidCommands();
        addRaster();
    }

    void theCauseComesFirstAndIsMended() {
        QFETCH(QByteArray, job);
        QFETCH(QByteArray, mended);
        const Print print(job.toStdString());
        const std::vector<Problem> problems = alarms(*print.job);
        QVERIFY(!problems.empty());
        QTEST(QString::fromStdString(std::string(kindOf(problems.front().id).id)), "id");
        QCOMPARE(isFixable(problems.front(), true), mended != job);
        const Mended result = mend(*print.job);
        QCOMPARE(bytesOf(result), mended);
        QCOMPARE(result.left.empty(), mended != job);
    }

    void goodJobsAreLeftAlone_data() {
        addColumns();
        mistake("short forms", "`E`&l2aolE`(s1p12vsb4101THi\f`E", "");
        mistake("text like a part", "`E`(s3B12V battery`*p900X10X zoom\f", "");
        mistake("a manual",
                "`ETo turn the page, send Esc&l1O first.\r\nputs(\"\\033(s3BHi\");\r\n@PJL is\r\nthe prefix\f", "");
        mistake("another maker's command", "`E`&x2Q`*u1AHi\f", "");
        mistake("HMI for a space", "`E`&k9H `(s3BHi\f", "");
        mistake("two jobs", "`EOne\f`&l1O`E`ETwo\f", "");
        mistake("long text", "`E" + repeated(63, "Line\r\n") + "\f", "");
        mistake("bold by striking twice", "`ETotal\rTotal\rTotal\r\n\f", "");
        mistake("a long rule", "`E" + repeated(132, "-") + "\f", "");
        mistake("line drawing", "`E\xC4\xBF\f", "");
        mistake("a macro sent twice", repeated(2, "`&f0XForm`&f1X") + "`&f3X\f", "");
        for (const Sample& sample : samples())
            QTest::newRow(std::string(sample.name).c_str())
                << QByteArray::fromStdString(std::string(asText(sample.make()))) << "" << QByteArray();
    }

    void goodJobsAreLeftAlone() {
        QFETCH(QByteArray, job);
        const Mended result = mend(*Print(job.toStdString()).job);
        QVERIFY2(result.left.empty(), result.left.empty() ? "" : result.left.front().message.c_str());
        QCOMPARE(bytesOf(result), job);
    }

    void onlySomeAreMended() {
        const Print print(escaped("\xEF\xBB\xBF`&11OOne\nTwo\f"));
        QCOMPARE(bytesOf(mend(*print.job, {ProblemId::MistypedCommand})).toStdString(),
                 escaped("\xEF\xBB\xBF`&l1OOne\nTwo\f"));
        const Mended all = mend(*print.job);
        QCOMPARE(all.fixed.size(), 3U);
        QCOMPARE(all.fixed.back().offset, 11U);
    }
};

PCLSCOPE_SUITE(MistakesTest)
#include "mistakes_test.moc"
