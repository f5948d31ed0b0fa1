#include "engine/analyse/diagnosis/damage.h"
#include "engine/base/text.h"
#include "tests/engine/languages/pclxl/assembling.h"
#include "tests/support/printing.h"
#include "tests/support/suite.h"

#include <QTest>

namespace pcl::test {

class XlErrorsTest : public QObject {
    Q_OBJECT

    static constexpr std::string_view dot = " BoundingBox=0,0,1,1 Rectangle ";

    static Problem firstError(const Print& print) {
        for (const Problem& problem : print.page().problems)
            if (problem.errorPage)
                return problem;
        return {.errorPage = ErrorPage{.error = "none"}};
    }

    static QString errorOf(const std::string& job) {
        const ErrorPage page = *firstError(Print(job)).errorPage;
        return QString::fromStdString(page.error + " " + page.command + " " + std::to_string(page.position));
    }

    static QString messageOf(const std::string& job) { return QString::fromStdString(firstError(Print(job)).message); }

private Q_SLOTS:
    // The page's own operators start at position 6.
    void theErrorPageIsAPrintersOwn_data() {
        QTest::addColumn<QByteArray>("source");
        QTest::addColumn<QString>("error");
        const auto row = [](const std::string& source, const char* error) {
            QTest::newRow(error) << QByteArray::fromStdString(source) << QString(error);
        };
        const std::string image = "Point=0,0 SetCursor ColorMapping=0 ColorDepth=2 SourceWidth=1 SourceHeight=1 "
                                  "DestinationSize=1,1 BeginImage ";
        const std::string block = image + "StartLine=0 BlockHeight=1 CompressMode=";
        row("#1B2A62", "IllegalTag 0x1b 5");
        row("NewPath <0102>", "IllegalTag 0xfb 6");
        row("SetCursor", "MissingAttribute SetCursor 6");
        row("PenWidth=1 NewPath", "IllegalAttribute NewPath 6");
        row("Point=0.5,1 SetCursor", "IllegalAttributeDataType SetCursor 6");
        row("FillMode=2 SetFillMode", "IllegalAttributeValue SetFillMode 6");
        row("SolidLine=0 LineDashStyle=1 SetLineDash", "IllegalAttributeCombination SetLineDash 6");
        row("RGBColor=1,2 SetBrushSource", "IllegalArraySize SetBrushSource 6");
        row("GrayLevel=0 SetBrushSource", "ColorSpaceMismatch SetBrushSource 6");
        row("PatternSelectID=3 SetBrushSource", "RasterPatternUndefined SetBrushSource 6");
        row("ClipRegion=eExterior SetClipReplace SetClipToPage", "ClipModeMismatch SetClipReplace 6");
        row("EndPoint=1,1 LinePath", "CurrentCursorUndefined LinePath 6");
        row("Point=0,0 SetCursor TextData='a' Text", "NoCurrentFont Text 7");
        row("FontName='x' BeginChar EndChar", "FontUndefined BeginChar 6");
        row(softBitmapFont() + softBitmapFont(), "FontNameAlreadyExists BeginFontHeader 12");
        row("FontName='x' RemoveFont", "UndefinedFontNotRemoved  6");
        row("StreamName='x' ExecStream", "StreamUndefined ExecStream 6");
        row(userStream("x", "StreamName='x' ExecStream") + "StreamName='x' ExecStream",
            "StreamNestingFull ExecStream 9");
        row(image + "NewPath", "IllegalOperatorSequence NewPath 8");
        row("EndImage", "IllegalOperatorSequence EndImage 6");
        row(block + "0 ReadImage EndImage", "MissingData ReadImage 8");
        row("NewPath " + block + "1 ReadImage <FF00> EndImage", "MissingData ReadImage 9");
        row(block + "0 ReadImage <0000000000000000> EndImage", "ExtraData ReadImage 8");
        row("CloseDataSource " + block + "0 ReadImage <00000000> EndImage", "DataSourceNotOpen ReadImage 9");
        row(repeated(257, "PushGS "), "MaxGSLevelsExceeded PushGS 262");
    }

    void theErrorPageIsAPrintersOwn() {
        QFETCH(QByteArray, source);
        QFETCH(QString, error);
        const std::string job = xlPage(source.toStdString() + " BoundingBox=5,0,6,1 Rectangle");
        QCOMPARE(errorOf(job), error);
        // What follows the error is still drawn.
        QCOMPARE(artOf(Print(job).pixels({5, 0, 6, 1})), "#");
    }

    void aHeaderIsChecked() {
        const auto withHeader = [](const char* header) {
            std::string job = xlPage(dot);
            return errorOf(job.replace(job.find(") HP"), 15, header));
        };
        QCOMPARE(withHeader(") HP-PCL XL;4;0"), "UnsupportedProtocol  0");
        QCOMPARE(withHeader(") HP-PCL XL"), "IllegalStreamHeader  0");
        QCOMPARE(withHeader("' HP-PCL XL;2;0"), "UnsupportedBinding  0");
        QCOMPARE(withHeader(") HP-PCL XL;3;0;Comment"), "none  0");
    }

    void aJobThatIsCutOffShowsWhatItHas() {
        const std::string job = xlPage(std::string(dot) + "PassThrough" + dataWord(std::string(100, '\0')));
        const Print print(job.substr(0, job.size() - 40));
        QCOMPARE(print.problemIds(), "truncated-data");
        QCOMPARE(firstError(print).errorPage->error, "MissingData");
        QCOMPARE(print.art(2, 1), "#.");
        QCOMPARE(Print(job.substr(0, job.find(assembled("PassThrough")))).problemIds(), "xl-unfinished");
    }

    void damageOnTheWayIsNamedAndUndone() {
        const std::string job = xlPage("BoundingBox=10,10,20,20 Rectangle");
        std::string textMode;
        std::string utf8;
        for (const char byte : job) {
            textMode += byte == '\n' ? "\r\n" : std::string(1, byte);
            appendUtf8(utf8, static_cast<std::uint8_t>(byte));
        }
        QVERIFY(messageOf(textMode).contains("CR LF"));
        QVERIFY(messageOf(utf8).contains("UTF-8"));
        for (const std::string& damaged : {textMode, utf8})
            QCOMPARE(asText(repaired(*Print(damaged).job->source())->bytes), job);
        QVERIFY(messageOf(xlPage("#1B2666313258")).contains("PCL 5"));
    }

    void aPageOfNoCopiesCountsOnlyWithInk() {
        const std::string last = std::string(dot) + "EndPage BeginPage ";
        const auto printOf = [](const std::string& source) {
            return Print(xlSession("BeginPage " + source + "PageCopies=0 EndPage"));
        };
        QCOMPARE(printOf(last).pages.size(), 1U);
        QCOMPARE(printOf(last).problemIds(), "");
        QCOMPARE(printOf(std::string(dot)).problemIds(), "xl-doubtful");
    }

    void onlyTheFirstErrorStopsAPrinter() {
        const Print print(xlPage("SetCursor SetROP" + std::string(dot)));
        QVERIFY(print.page().problems[0].errorPage->stops);
        QVERIFY(!print.page().problems[1].errorPage->stops);
    }

    void aStreamThatExplodesMeetsALimit() {
        std::string streams = userStream("0", "CommentData='" + std::string(60000, 'x') + "' Comment", 100000);
        for (int level = 1; level <= 6; ++level)
            streams += userStream(std::to_string(level),
                                  repeated(9, "StreamName='" + std::to_string(level - 1) + "' ExecStream "));
        QCOMPARE(Print(xlPage(streams + "StreamName='6' ExecStream" + std::string(dot))).problemIds(),
                 "limit-exceeded");
    }
};

PCLSCOPE_SUITE(XlErrorsTest)

} // namespace pcl::test

#include "xl_errors_test.moc"
