#include "engine/languages/pclxl/syntax/writer.h"
#include "tests/support/job_bytes.h"
#include "tests/ui/driver.h"

#include <QStatusBar>

namespace pcl::test {

class XlTest : public QObject {
    Q_OBJECT

    /// Each page has the other jobs' bar as an image, of which every row is run-length coded. BeginSession and
    /// OpenDataSource come first, and each page has seven operators.
    static std::string imageJob(int pages) {
        using xl::Attribute;
        using xl::Op;
        xl::Writer job;
        job.header();
        job.set(Attribute::UnitsPerMeasure, {300, 300}).set(Attribute::Measure, {0}).op(Op::BeginSession);
        job.set(Attribute::SourceType, {0}).set(Attribute::DataOrg, {1}).op(Op::OpenDataSource);
        while (pages-- > 0) {
            job.op(Op::BeginPage);
            job.set(Attribute::ColorSpace, {1}).op(Op::SetColorSpace);
            job.set(Attribute::Point, {jobLeft, jobTop}).op(Op::SetCursor);
            job.set(Attribute::ColorMapping, {0}).set(Attribute::ColorDepth, {0});
            job.set(Attribute::SourceWidth, {barWidth}).set(Attribute::SourceHeight, {barRows});
            job.set(Attribute::DestinationSize, {barWidth, barRows}).op(Op::BeginImage);
            job.set(Attribute::StartLine, {0}).set(Attribute::BlockHeight, {barRows});
            job.set(Attribute::CompressMode, {1}).op(Op::ReadImage).data(asBytes(repeated(barRows, hex("D9 00"))));
            job.op(Op::EndImage).op(Op::EndPage);
        }
        job.op(Op::CloseDataSource).op(Op::EndSession);
        return std::string(asText(job.bytes));
    }

private Q_SLOTS:
    void aPositionLeadsToItsOperator() {
        Driver ui(imageJob(3));
        const auto goTo = [&](const char* text) {
            ui.press("Ctrl+G");
            ui.enter(text);
            return QString("%1 %2").arg(ui.pageNumber()).arg(ui.command());
        };
        QCOMPARE(goTo("#19"), "3 SetCursor");
        QCOMPARE(goTo("#4"), "1 SetColorSpace");
        QCOMPARE(goTo("#4"), "1 SetColorSpace");
        QCOMPARE(goTo("#99"), "1 SetColorSpace");
        QVERIFY(ui.window.statusBar()->currentMessage().contains("99"));
        goTo("#x");
        QVERIFY(ui.complaint().contains("position"));
    }

    void anImageIsSteppedAndExportedByRow() {
        Driver ui(imageJob(1));
        ui.press("Ctrl+Home");
        ui.press("F11", 4);
        QCOMPARE(ui.command(), "ReadImage");
        ui.press("Ctrl+E");
        ui.clickButton("Page 1 as it stands");
        ui.find<QLineEdit>("File").setFocus();
        ui.enter(ui.path("step.png"));
        const QImage picture(ui.path("step.png"));
        QCOMPARE(picture.pixelColor(jobLeft, jobTop + 3), Qt::black);
        QCOMPARE(picture.pixelColor(jobLeft, jobTop + 4), Qt::white);
    }

    void anEditThatIsRefusedSaysWhy() {
        using xl::Attribute;
        using xl::Op;
        xl::Writer stream;
        stream.header();
        stream.set(Attribute::Point, {300, 300}).op(Op::SetCursor);
        xl::Writer job;
        job.header();
        job.set(Attribute::UnitsPerMeasure, {300, 300}).set(Attribute::Measure, {0}).op(Op::BeginSession);
        const auto named = [&job](Op op) {
            append(job.bytes, asBytes(hex("C8 C0 01 41 F8 8B"))); // The StreamName is "A".
            job.op(op);
        };
        named(Op::BeginStream);
        const Bytes whole = stream.bytes;
        for (const Bytes block : {whole.first(whole.size() - 3), whole.last(3)})
            job.set(Attribute::StreamDataLength, {static_cast<double>(block.size())}).op(Op::ReadStream).data(block);
        job.op(Op::EndStream).op(Op::BeginPage);
        named(Op::ExecStream);
        job.op(Op::EndPage).op(Op::EndSession);

        Driver ui(std::string(asText(job.bytes)));
        ui.press("Shift+F10");
        for (int back = 0; back < 5 && ui.command() != "SetCursor"; ++back)
            ui.press("Shift+F10");
        QCOMPARE(ui.command(), "SetCursor");
        ui.press("Ctrl+D");
        VERIFY_MATCH(ui.window.statusBar()->currentMessage(), "cannot be switched off alone");
    }

    void aPixelLeadsToItsRow() {
        Driver ui(imageJob(1));
        ui.lookAtBar();
        ui.press("Alt+8");
        ui.click(*ui.page().viewport(), ui.pointOf(jobLeft + 9, jobTop + barRows - 1));
        VERIFY_MATCH(ui.selectedLine("Pixel history"), "row 59.*ReadImage.*#000000$");
        ui.clickLine("Pixel history", "row 59");
        QCOMPARE(ui.session().selection().offset, imageJob(1).rfind(hex("D9 00")));
        QCOMPARE(ui.command(), "ReadImage");
    }
};

PCLSCOPE_SUITE(XlTest)

} // namespace pcl::test

#include "xl_test.moc"
