#include "tests/ui/driver.h"

#include "ui/core/settings.h"

#include <QApplication>
#include <QHeaderView>
#include <QMenuBar>
#include <QSpinBox>
#include <QTextBrowser>

namespace pcl::test {

class LayoutTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void theLayoutIsRemembered() {
        {
            Driver ui(barJob());
            ui.press("Alt+2");
            ui.clickButton("Rows");
            ui.choose("Cursor");
            ui.window.close();
        }
        Driver ui(Driver::Start::AsLastTime);
        ui.open(ui.write("job.pcl", barJob()));
        QVERIFY(ui.find<Panel>("State panel").isVisible());
        QVERIFY(!ui.find<Panel>("Rows panel").isVisible());
        QVERIFY(!ui.find<QAction>("Cursor").isChecked());
    }

    void settingsOfFormat1OpenWhole() {
        const QTemporaryDir saved;
        Settings().clear();
        const QVariantMap format1{{"formatVersion", 1},          {"recentFiles", QStringList{"/a.pcl", "/b.pcl"}},
                                  {"hiddenOverlays", 4},         {"reloadOnChange", false},
                                  {"listenPort", 9101},          {"listenFolder", "/spool"},
                                  {"lastFolder", saved.path()},  {"left/open", "Summary panel"},
                                  {"right/open", "Planes panel"}};
        for (const QString& key : format1.keys())
            Settings().setValue(key, format1[key]);
        Driver ui(Driver::Start::AsLastTime);
        QVERIFY(ui.find<QAbstractButton>("b.pcl").isVisible());
        ui.open(ui.write("job.pcl", barJob()));
        QVERIFY(!ui.find<QAction>("Cursor").isChecked() && ui.find<QAction>("Raster Area").isChecked());
        QVERIFY(!ui.find<QAction>("Reload When the File Changes").isChecked());
        QVERIFY(ui.find<Panel>("Summary panel").isVisible() && ui.find<Panel>("Planes panel").isVisible());
        ui.press("Ctrl+L");
        QCOMPARE(ui.find<QSpinBox>("Port").value(), 9101);
        QCOMPARE(ui.find<QLineEdit>("Folder").text(), "/spool");
        ui.press("Esc");
        ui.press("Ctrl+S");
        QCOMPARE(ui.find<QLineEdit>("File").text(), saved.filePath("job-copy.pcl"));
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

    void aNarrowListKeepsTheNamesOfItsLines() {
        Driver ui(barJob());
        ui.window.resize(800, 600);
        ui.press("Alt+0");
        const auto& totals = ui.find<QTreeView>("Totals");
        QVERIFY(totals.columnWidth(0) > totals.fontMetrics().horizontalAdvance("2, TIFF PackBits"));
        const QTreeView& tree = ui.window.workspace().tree();
        QVERIFY(tree.isColumnHidden(CommandModel::SizeColumn));
        QCOMPARE(tree.header()->length(), tree.viewport()->width());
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

    void aPanelsKeyGoesToItAndThenClosesIt() {
        Driver ui(barJob());
        ui.press("Alt+6");
        QCOMPARE(QApplication::focusWidget()->objectName(), "Rows");
        ui.press("Alt+6");
        QVERIFY(!ui.find<Panel>("Rows panel").isVisible());
        QCOMPARE(QApplication::focusWidget()->objectName(), "Commands");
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
        ui.press("Esc");
        QVERIFY(ui.window.findChild<QTextBrowser*>("Manual") == nullptr);
    }
};

PCLSCOPE_SUITE(LayoutTest)

} // namespace pcl::test

#include "layout_test.moc"
