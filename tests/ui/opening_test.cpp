#include "tests/ui/driver.h"

#include "tests/support/wrappers.h"
#include "ui/core/settings.h"
#include "ui/core/words.h"

#include <QApplication>
#include <QClipboard>
#include <QFileDialog>
#include <QMenuBar>
#include <QTextBrowser>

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

    void noKeyHarmsAnEmptyFile() {
        Driver ui{std::string()};
        for (const char* keys : {"F10", "F11", "F5", "F6", "F8", "F9", "F2", "Ctrl+D", "Ctrl+3", "Down", "Return",
                                 "Alt+2", "Alt+4", "Alt+5", "Alt+7", "Alt+9", "Alt+W"})
            ui.press(keys);
        QVERIFY(ui.page().placeholder().contains("empty"));
    }

    void aCaptureOffersItsStreams() {
        constexpr int rawIp = 101;
        std::vector<std::string> packets = Connection().send(barJob(1));
        std::ranges::copy(Connection{.clientPort = 50001}.send(barJob(3)), std::back_inserter(packets));
        Driver ui(pcapFile(rawIp, packets));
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

    void theLayoutIsRemembered() {
        {
            Driver ui(barJob());
            ui.press("Alt+2");
            ui.press("Alt+6");
            ui.choose("Cursor");
            ui.window.close();
        }
        Driver ui(Driver::Start::AsLastTime);
        ui.open(ui.write("job.pcl", barJob()));
        QVERIFY(ui.find<Panel>("State panel").isVisible());
        QVERIFY(!ui.find<Panel>("Rows panel").isVisible());
        QVERIFY(!ui.find<QAction>("Cursor").isChecked());
    }

    void settingsOfALaterReleaseAreKept() {
        Settings().addRecentFile("old.pcl");
        Settings().setValue("formatVersion", Settings::formatVersion + 1);
        QVERIFY(Settings().recentFiles().contains("old.pcl"));
        QCOMPARE(Settings().value("formatVersion").toInt(), Settings::formatVersion + 1);
    }

    void theDefaultWindowIsCalm() {
        Driver ui(barJob());
        QStringList shown;
        for (const Panel* panel : ui.window.findChildren<Panel*>()) {
            if (panel->isVisible())
                shown << panel->windowTitle();
        }
        QCOMPARE(shown, QStringList{"Rows"});
    }

    void theRowsGiveWayWhileThereIsNoRaster() {
        Driver ui("Text\f" + barJob());
        QVERIFY(!ui.find<Panel>("Rows panel").isVisible());
        ui.press("Ctrl+PgDown");
        QVERIFY(ui.find<Panel>("Rows panel").isVisible());
    }

    void itFitsASmallScreen() {
        Driver ui(barJob());
        ui.press("Alt+1");
        QCOMPARE(ui.window.minimumSizeHint().expandedTo({800, 600}), QSize(800, 600));
    }

    void tabReachesEachPart() {
        Driver ui(barJob());
        ui.press("Alt+1");
        QStringList reached;
        for (int press = 0; press < 16; ++press) {
            ui.press("Tab");
            reached << QApplication::focusWidget()->objectName();
        }
        for (const char* part : {"Filter", "Commands", "Bytes", "Search", "Page", "Progress of the page", "Rows"})
            QVERIFY2(reached.contains(part), qPrintable(reached.join(", ")));
    }

    void aPanelLeavesForItsOwnWindowAndReturns() {
        Driver ui(barJob());
        auto& rows = ui.find<Panel>("Rows panel");
        ui.choose("Open Panel in Its Own Window");
        QVERIFY(rows.isWindow() && rows.isVisible());
        rows.close();
        ui.settle();
        ui.clickButton("Rows");
        QVERIFY(!rows.isWindow() && rows.isVisible());
    }

    void noTwoActionsShareKeysOrAMnemonic() {
        Driver ui(barJob());
        QStringList seen;
        for (const QMenu* menu : ui.window.menuBar()->findChildren<QMenu*>()) {
            for (const QAction* action : menu->actions()) {
                for (const QKeySequence& keys : action->shortcuts())
                    seen << keys.toString();
                if (const QKeySequence mnemonic = QKeySequence::mnemonic(action->text()); !mnemonic.isEmpty())
                    seen << menu->title() + mnemonic.toString();
            }
        }
        QVERIFY(!seen.isEmpty());
        for (const QString& keys : seen)
            QVERIFY2(seen.count(keys) == 1, qPrintable(keys));
    }

    void helpShowsTheManual() {
        Driver ui;
        ui.choose("The Window and Its Keys");
        QVERIFY(ui.find<QTextBrowser>("Manual").toPlainText().contains("Shift+F10"));
    }
};

PCLSCOPE_SUITE(OpeningTest)

} // namespace pcl::test

#include "opening_test.moc"
