#include "tests/ui/driver.h"

#include "tests/support/wrappers.h"
#include "ui/core/settings.h"

#include <QApplication>
#include <QClipboard>
#include <QFileDialog>

namespace pcl::test {

class OpeningTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void theStartPageOffersEachSample() {
        Driver ui;
        for (const Sample& sample : samples()) {
            ui.click(ui.find<QAbstractButton>(toQt(sample.title)));
            QVERIFY(ui.window.windowTitle().startsWith(toQt(sample.name)));
            QVERIFY(ui.page().isVisible());
            QVERIFY(ui.session().atEndOfPage());
            ui.press("Ctrl+W");
            QVERIFY(!ui.page().isVisible());
        }
    }

    void byDialogAndThenFromTheRecentList() {
        Driver ui;
        const QString file = ui.write("été & hiver.prn", barJob(2));
        ui.press("Ctrl+O");
        ui.find<QFileDialog>().findChild<QLineEdit*>("fileNameEdit")->setText(file);
        ui.press("Return");
        QCOMPARE(ui.session().job()->pageCount(), 2);
        ui.press("Ctrl+W");
        ui.press("Alt+F");
        ui.press("R");
        ui.press("Return");
        QVERIFY(ui.window.windowTitle().startsWith("été & hiver.prn"));
    }

    void byDrop() {
        Driver ui;
        QMimeData data;
        data.setUrls({QUrl::fromLocalFile(ui.write("dropped", barJob(3)))});
        QDragEnterEvent enter({9, 9}, Qt::CopyAction, &data, Qt::LeftButton, {});
        QDropEvent drop({9, 9}, Qt::CopyAction, &data, Qt::LeftButton, {});
        QCoreApplication::sendEvent(&ui.window, &enter);
        QCoreApplication::sendEvent(&ui.window, &drop);
        ui.settle();
        QCOMPARE(ui.session().job()->pageCount(), 3);
    }

    void aHexDumpFromTheClipboard() {
        Driver ui;
        QGuiApplication::clipboard()->setText("00000000: 1b45 1b2a 6339 6139 6230 500c 1b45       .E.*c9a9b0P..E\n");
        ui.press("Ctrl+Shift+V");
        VERIFY_MATCH(ui.lines("Commands"), R"(Esc\*c0P)");
    }

    void aMissingFileIsReportedAndTheJobStays() {
        Driver ui(barJob());
        ui.open(ui.path("<b>missing"));
        QVERIFY(ui.window.banner().text().contains("<b>missing"));
        QCOMPARE(ui.pageNumber(), 1);
    }

    void anotherLanguageShowsItsPjlAndAdvice() {
        Driver ui("\033%-12345X@PJL ENTER LANGUAGE=POSTSCRIPT\n%!PS-Adobe-3.0\nshowpage\n");
        QVERIFY(!ui.page().scene().page);
        QVERIFY(ui.page().placeholder().contains("PostScript"));
        VERIFY_MATCH(ui.lines("Commands"), "ENTER");
        QVERIFY(ui.find<QAbstractScrollArea>("Bytes").isVisible());
        QVERIFY(!ui.find<QAction>("Export Pages").isEnabled());
    }

    void aButtonOverridesTheGuessOfTheLanguage() {
        Driver ui("Text\1\2\3\4\5\6\f");
        QVERIFY(ui.page().placeholder().contains("unknown binary data"));
        ui.clickButton("Read It as PCL Anyway");
        ui.press("Ctrl+R");
        QVERIFY(ui.page().scene().page);
        ui.choose("As Guessed");
        QVERIFY(!ui.page().scene().page);
    }

    void aNameNeedNotBeUtf8() {
        Driver ui;
        const std::string name = "caf\xE9 \xF0\x9F\x96\xA8\xE2\x82.prn";
        ui.open(ui.write(name, barJob(2)));
        QCOMPARE(ui.session().job()->pageCount(), 2);
        QVERIFY(Settings().value("recentFiles").toStringList().front().contains("caf%E9"));
        QCOMPARE(toPath(Settings().recentFiles().front()), ui.folder().path(name));
    }

    void noKeyHarmsAnEmptyFile() {
        Driver ui{std::string()};
        for (const char* keys : {"F10", "F11", "F5", "F6", "F8", "F9", "F2", "Ctrl+D", "Ctrl+3", "Down", "Return",
                                 "Alt+2", "Alt+4", "Alt+5", "Alt+7", "Alt+9", "Alt+W"})
            ui.press(keys);
        QVERIFY(ui.page().placeholder().contains("empty"));
    }

    void aCaptureOffersItsStreams() {
        std::vector<std::string> packets = Connection().send(barJob(1));
        std::ranges::copy(Connection{.clientPort = 50001}.send(barJob(3)), std::back_inserter(packets));
        Driver ui(pcapFile(rawIpLink, packets));
        QCOMPARE(ui.session().job()->pageCount(), 1);
        QVERIFY(ui.window.banner().text().contains("2 jobs"));
        for (const char* keys : {"Alt+F", "T", "Down", "Return"})
            ui.press(keys);
        QCOMPARE(ui.session().job()->pageCount(), 3);
    }

    void aPlaceCanBeAskedForBeforeTheJobIsThere() {
        Driver ui;
        const std::string job = barJob(5);
        ui.window.files().open(ui.write("job.pcl", job));
        ui.session().goToOffset(job.rfind("\033*b2M") + 1);
        ui.settle();
        QCOMPARE(ui.pageNumber(), 5);
        QCOMPARE(ui.command(), "Esc*b2M");
    }
};

PCLSCOPE_SUITE(OpeningTest)

} // namespace pcl::test

#include "opening_test.moc"
