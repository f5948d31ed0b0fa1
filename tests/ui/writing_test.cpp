#include "tests/ui/driver.h"

#include <QComboBox>
#include <QStatusBar>

namespace pcl::test {

class WritingTest : public QObject {
    Q_OBJECT

    static void saveTo(Driver& ui, std::string_view name) {
        ui.find<QLineEdit>("File").setFocus();
        ui.enter(ui.path(name));
    }

private Q_SLOTS:
    void pagesAreExportedWithTheirResolution() {
        Driver ui(barJob(3));
        ui.press("Ctrl+E");
        QTest::keyClicks(&ui.find<QLineEdit>("Pages"), "2-");
        ui.find<QComboBox>("Resolution").setCurrentText("150");
        saveTo(ui, "page-%d.png");
        QVERIFY(ui.read("page-1.png").empty());
        const QImage picture(ui.path("page-3.png"));
        QCOMPARE(picture.size(), QSize(1275, 1650));
        QCOMPARE(qRound(picture.dotsPerMeterX() * 0.0254), 150);
        QCOMPARE(picture.pixelColor(jobLeft / 2 + 5, (jobTop + 200) / 2 + 5), Qt::black);
        QVERIFY(ui.window.statusBar()->currentMessage().contains("2 files"));
    }

    void aPdfIsOfPicturesOrOfVectors() {
        Driver ui(std::string("Text\f"));
        ui.press("Ctrl+E");
        saveTo(ui, "pictures.pdf");
        QVERIFY(ui.read("pictures.pdf").find("/Image") != std::string::npos);
        ui.press("Ctrl+E");
        auto& formats = ui.find<QComboBox>("Format");
        formats.setCurrentIndex(formats.findText("PDF of pictures", Qt::MatchStartsWith));
        QTest::keyClick(&formats, Qt::Key_Down);
        QVERIFY(ui.find<QLineEdit>("File").text().endsWith(".pdf"));
        saveTo(ui, "vectors.pdf");
        QVERIFY(ui.read("vectors.pdf").find("/Type3") != std::string::npos);
        QVERIFY(ui.read("vectors.pdf").find("/Image") == std::string::npos);
    }

    void theCurrentStepIsExported() {
        Driver ui(blockJob());
        ui.press("Ctrl+Home");
        ui.press("F11", 4);
        ui.press("Ctrl+E");
        ui.clickButton("Page 1 as it stands");
        saveTo(ui, "step.png");
        const QImage picture(ui.path("step.png"));
        QCOMPARE(picture.pixelColor(jobLeft, jobTop + 3), Qt::black);
        QCOMPARE(picture.pixelColor(jobLeft, jobTop + 4), Qt::white);
    }

    void theFormatListSetsTheExtension() {
        Driver ui(barJob());
        ui.press("Ctrl+E");
        ui.find<QComboBox>("Format").setFocus();
        ui.press("Down");
        ui.clickButton("Save");
        QVERIFY(ui.read("job.pdf").starts_with("%PDF"));
    }

    void aFailureReturnsToTheForm() {
        Driver ui(barJob());
        ui.press("Ctrl+E");
        saveTo(ui, "nowhere/page.png");
        QVERIFY2(ui.complaint().contains("nowhere"), qPrintable(ui.complaint()));
        ui.write("old.png", "precious");
        saveTo(ui, "old.png");
        QCOMPARE(ui.read("old.png"), "precious");
        ui.clickButton("Replace");
        QVERIFY(!QImage(ui.path("old.png")).isNull());
    }

    void rowsAreExportedAsCsv() {
        Driver ui(barJob(2));
        ui.press("Ctrl+F");
        ui.enter("method == 2");
        ui.press("Ctrl+Shift+E");
        saveTo(ui, "rows.csv");
        QCOMPARE(std::ranges::count(ui.read("rows.csv"), '\n'), 1 + 2 * barRows / 3);
    }

    void aFixIsTriedUndoneAndSaved() {
        Driver ui(barJob());
        ui.lookAtBar();
        ui.clickLine("Commands", "Esc*p300X");
        ui.press("F2");
        ui.enter("many");
        QVERIFY(!ui.complaint().isEmpty());
        ui.enter("350");
        QCOMPARE(ui.command(), "Esc*p350X");
        QVERIFY(ui.window.isWindowModified());
        ui.press("Ctrl+End");
        QCOMPARE(ui.shown(jobLeft + 49, jobTop), Qt::white);
        ui.press("Ctrl+Z");
        QCOMPARE(ui.shown(jobLeft + 49, jobTop), Qt::black);
        ui.press("Ctrl+Shift+Z");
        ui.press("Ctrl+S");
        saveTo(ui, "fixed.pcl");
        QCOMPARE(ui.read("fixed.pcl"), barJob().replace(barJob().find("300X"), 3, "350"));
        QVERIFY(!ui.window.isWindowModified());
    }

    void aCommandIsSwitchedOff() {
        Driver ui(barJob());
        ui.clickLine("Commands", "Esc*p300X");
        ui.press("Ctrl+D");
        ui.press("Ctrl+D");
        QVERIFY(!anyMatches(ui.lines("Commands"), R"(Esc\*p300)"));
        ui.press("Ctrl+Z");
        QCOMPARE(ui.lines("Commands").filter("Esc*p300").size(), 1);
    }

    void editsAreNotLostUnasked() {
        Driver ui(barJob());
        ui.clickLine("Commands", "Esc*p300X");
        ui.press("Ctrl+D");
        ui.press("Ctrl+W");
        ui.press("Esc");
        QVERIFY(ui.window.isWindowModified());
        ui.press("Ctrl+W");
        ui.clickButton("Discard");
        QVERIFY(!ui.session().job());
    }

    void editsCanBeSavedOnTheWayOut() {
        Driver ui(barJob());
        ui.clickLine("Commands", "Esc*p300X");
        ui.press("Ctrl+D");
        ui.press("Ctrl+W");
        ui.clickButton("Save");
        saveTo(ui, "kept.pcl");
        QCOMPARE(ui.read("kept.pcl"), barJob().erase(barJob().find("\033*p300X"), 7));
        QVERIFY(!ui.session().job());
    }

    void theJobIsNeverOverwritten() {
        Driver ui(barJob(2));
        ui.press("Ctrl+Shift+S");
        saveTo(ui, "job.pcl");
        ui.clickButton("Replace");
        QVERIFY(!ui.complaint().isEmpty());
        QCOMPARE(ui.read("job.pcl"), barJob(2));
    }

    void somePagesAreSavedAsAJob() {
        Driver ui(barJob(4));
        ui.press("Ctrl+Shift+S");
        ui.find<QLineEdit>("Pages").setText("2-3");
        saveTo(ui, "part.pcl");
        ui.open(ui.path("part.pcl"));
        QCOMPARE(ui.session().job()->pageCount(), 2);
        ui.lookAtBar();
        QCOMPARE(ui.shown(jobLeft, jobTop), Qt::white);
        QCOMPARE(ui.shown(jobLeft, jobTop + 100), Qt::black);
    }

    void aDamagedJobIsShownRepaired() {
        Driver ui(QString::fromLatin1(QByteArray::fromStdString(barJob())).toStdString());
        QVERIFY2(ui.window.banner().text().contains("UTF-8"), qPrintable(ui.window.banner().text()));
        ui.clickButton("Show It Repaired");
        QCOMPARE(std::string(asText(ui.session().job()->bytes())), barJob());
    }
};

PCLSCOPE_SUITE(WritingTest)

} // namespace pcl::test

#include "writing_test.moc"
