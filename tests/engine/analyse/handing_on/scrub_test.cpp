#include "engine/analyse/editing/scrub.h"
#include "engine/base/text.h"
#include "tests/engine/analyse/small_job.h"
#include "tests/support/suite.h"

#include <QTest>

using namespace pcl;
using namespace pcl::test;

class ScrubTest : public QObject {
    Q_OBJECT

    static Scrubbed scrubbed(const std::string& job, bool text = false) { return scrubJob(*Print(job).job, text); }
    static std::string bytesOf(const std::string& job, bool text = false) {
        return std::string(asText(scrubbed(job, text).bytes));
    }

private Q_SLOTS:
    void namesGoAndSettingsStay_data() {
        QTest::addColumn<QByteArray>("line");
        QTest::addColumn<QByteArray>("after");
        const auto add = [](const char* line, const char* after) {
            QTest::newRow(line) << QByteArray(line) << QByteArray(after != nullptr ? after : line);
        };
        add(R"(JOB NAME = "Tax 24" START=2 DISPLAY="Al")", R"(JOB NAME = "xxx 00" START=2 DISPLAY="xx")");
        add("set username=ann", "set username=xxx");
        add(R"(SET JOBATTR="JobAcct7="plan.odt")", R"(SET JOBATTR="JobAcct7="xxxxxxxx")");
        add(R"(JOBATTR="HOST:vm")", R"(JOBATTR="HOST:xx")");
        add(R"(SET MAKERSOWN="ann")", R"(SET MAKERSOWN="xxx")");
        add("SET HOLDKEY=4711", "SET HOLDKEY=0000");
        add("COMMENT For Ann", "COMMENT xxx xxx");
        add("SET JOBNAME=\"J\xC3\xBCrg\"", "SET JOBNAME=\"x\xC3\x97xx\"");
        add("SET PAPER=A4", nullptr);
        add(R"(SET MEDIATYPE="Plain")", nullptr);
        add("USTATUS JOB = ON", nullptr);
    }

    void namesGoAndSettingsStay() {
        QFETCH(QByteArray, line);
        QFETCH(QByteArray, after);
        const auto job = [](const QByteArray& with) {
            return pjlHeader("@PJL " + with.toStdString() + "\r\n") + "Text\f";
        };
        QCOMPARE(bytesOf(job(line)), job(after));
    }

    void itListsWhatItTookAndWhatIsLeft() {
        const std::string job = pjlHeader("@PJL SET USERNAME=\"Maria\"\n") + "Dear Maria\f";
        const Scrubbed result = scrubbed(job + job + smallJob());
        QCOMPARE(result.names.size(), 1U);
        QCOMPARE(
            std::tuple(result.names[0].offset, result.names[0].label, result.names[0].value, result.names[0].count),
            std::tuple(job.find("Maria"), "PJL USERNAME", "Maria", 2U));
        QCOMPARE(result.cautions.front(), "Raster and downloaded glyphs can still be read. This job prints raster.");
        QVERIFY(
            result.cautions.back().starts_with(fmt::format("\"Maria\" still stands at offset {}", job.rfind("Maria"))));
    }

    void lettersGoFromTextMacrosAndLabels() {
        QCOMPARE(bytesOf("\033&l26APay 12, Ann\r\n\033&f1y0XForm\033&f1X\033&p2XAb\033%0BCO\"Bob\";DT#;LBTop#\033%0A\f",
                         true),
                 "\033&l26AXxx 00, Xxx\r\n\033&f1y0XXxxx\033&f1X\033&p2XXx\033%0BCO\"xxx\";DT#;LBXxx#\033%0A\f");
        QCOMPARE(bytesOf(smallJob(), true), smallJob());
    }

    void pclXlLosesItsCommentsAndItsTextOfOneOrTwoBytes() {
        const auto job = [](const std::string& header, const std::string& comment, const std::string& text) {
            return ") HP-PCL XL;2;0;" + header + "\n" + hex("C8 C0 03") + comment + hex("F8 81 47") + hex("C8 C0 03") +
                   text + hex("F8 AB A8") + hex("C9 C0 01") + text[0] + hex("00 F8 AB A8");
        };
        QCOMPARE(bytesOf(job("By Al", "Ann", "Tax"), true), job("xx xx", "xxx", "Xxx"));
    }
};

PCLSCOPE_SUITE(ScrubTest)
#include "scrub_test.moc"
