#include "tests/ui/driver.h"

#include "ui/page/step_slider.h"

namespace pcl::test {

class MovingTest : public QObject {
    Q_OBJECT

    /// How many rows of the bar the page view shows.
    static int rowsShown(Driver& ui) {
        int rows = 0;
        while (ui.shown(jobLeft + 9, jobTop + rows) == Qt::black)
            ++rows;
        return rows;
    }

private Q_SLOTS:
    void byCommandInBothDirections() {
        Driver ui(barJob());
        ui.press("Ctrl+Home");
        QCOMPARE(ui.command(), "EscE");
        ui.press("F10", 2);
        QCOMPARE(ui.command(), "Esc*p300X");
        VERIFY_MATCH(ui.selectedLine("Commands"), R"(Esc\*p300X)");
        ui.press("Shift+F10");
        QCOMPARE(ui.command(), "Esc*t300R");
    }

    void thePageShowsWhatHasBeenDrawnSoFar_data() {
        QTest::addColumn<QByteArray>("job");
        QTest::newRow("a transfer for each row") << QByteArray::fromStdString(barJob());
        QTest::newRow("one block") << QByteArray::fromStdString(blockJob());
    }

    void thePageShowsWhatHasBeenDrawnSoFar() {
        QFETCH(QByteArray, job);
        Driver ui(job.toStdString());
        ui.lookAtBar();
        QCOMPARE(rowsShown(ui), barRows);
        ui.press("Ctrl+Home");
        QCOMPARE(rowsShown(ui), 0);
        ui.press("F11", 5);
        QCOMPARE(rowsShown(ui), 5);
        ui.press("Shift+F11", 2);
        QCOMPARE(rowsShown(ui), 3);
        VERIFY_MATCH(ui.selectedLine("Rows"), R"(^\d+\|2\|)");
    }

    void downToASinglePlane() {
        Driver ui(greenJob());
        ui.lookAtBar();
        ui.goToOffset(greenJob().find("\033*b40V"));
        QCOMPARE(ui.shown(jobLeft, jobTop), Qt::cyan);
        ui.press("F10", 2);
        QCOMPARE(ui.shown(jobLeft, jobTop), Qt::green);
    }

    void acrossPagesAndBackThroughTheHistory() {
        Driver ui(barJob(4));
        ui.press("F10");
        QCOMPARE(ui.pageNumber(), 2);
        QCOMPARE(ui.command(), "Esc*t300R");
        ui.press("Ctrl+PgDown");
        ui.press("Ctrl+P");
        ui.enter("1");
        QCOMPARE(ui.pageNumber(), 1);
        ui.press("Ctrl+P");
        ui.press("4");
        ui.press("Esc");
        QCOMPARE(ui.pageNumber(), 1);
        ui.press("Alt+Left");
        QCOMPARE(ui.pageNumber(), 3);
        ui.press("Alt+Left");
        QCOMPARE(ui.command(), "Esc*t300R");
        ui.press("Alt+Right");
        QCOMPARE(ui.pageNumber(), 3);
    }

    void intoOverAndOutOfMacros() {
        Driver ui(macroJob());
        ui.press("Alt+2");
        ui.goToOffset(macroJob().find("300Y"));
        ui.press("F10", 2);
        QCOMPARE(ui.command(), "Esc*c50A");
        VERIFY_MATCH(ui.lines("Call stack"), "Esc&f3X");
        ui.press("Ctrl+F7");
        ui.press("F7");
        QCOMPARE(ui.session().step()->depth, 0);
        QVERIFY(!ui.find<QTreeView>("Call stack").isVisible());
        ui.goToOffset(macroJob().find("500Y"));
        ui.press("F7", 2);
        QCOMPARE(ui.session().step()->offset, macroJob().find('\f'));
    }

    void runningStopsAtBreakpoints() {
        const std::string job = barJob(3);
        Driver ui(job);
        ui.goToOffset(job.rfind("\033*b2M"));
        ui.press("F9");
        ui.press("Alt+B");
        QCOMPARE(ui.lines("Breakpoints"), QStringList{"Esc*b2M|" + QString::number(job.rfind("\033*b2M"))});
        ui.press("Shift+F5");
        QCOMPARE(ui.session().step()->offset, 0U);
        ui.press("F5");
        QCOMPARE(ui.pageNumber(), 3);
        QCOMPARE(ui.command(), "Esc*b2M");
        ui.clickLine("Breakpoints", "Esc*b2M");
        ui.press("Del");
        QVERIFY(ui.lines("Breakpoints").isEmpty());
    }

    void runningStopsOnACondition() {
        Driver ui(barJob(3));
        ui.press("Shift+F9");
        ui.enter("page == 3 && encoded == 2");
        QCOMPARE(ui.pageNumber(), 3);
        QCOMPARE(ui.command(), "Esc*b2W");
    }

    void runToTheSelectionHonoursBreakpoints() {
        Driver ui(barJob());
        ui.clickLine("Commands", "Esc*t300R");
        ui.press("Ctrl+Down");
        ui.press("F9");
        ui.press("Ctrl+Down");
        QCOMPARE(ui.command(), "Esc*t300R");
        ui.press("Ctrl+F10");
        QCOMPARE(ui.command(), "Esc*p300X");
        ui.clickLine("Commands", "Esc*r320S", Qt::RightButton);
        ui.press("Ctrl+F10");
        QCOMPARE(ui.command(), "Esc*r320S");
    }

    void theSliderReachesIntoABlock() {
        Driver ui(blockJob());
        ui.lookAtBar();
        auto& slider = ui.find<StepSlider>();
        ui.click(slider, slider.rect().center());
        const int rows = rowsShown(ui);
        QVERIFY2(rows > barRows / 3 && rows < barRows * 2 / 3, qPrintable(QString::number(rows)));
        slider.setFocus();
        ui.press("Right");
        QCOMPARE(rowsShown(ui), rows + 1);
    }

    void playRunsToABreakpointAndThenToTheEnd() {
        Driver ui(barJob());
        const Runner& runner = ui.window.bench().runner;
        ui.goToOffset(barJob().find("\033*b3M"));
        ui.press("F9");
        ui.press("Ctrl+End");
        ui.press("F6");
        QTRY_VERIFY_WITH_TIMEOUT(!runner.isPlaying(), 60'000);
        QCOMPARE(ui.command(), "Esc*b3M");
        ui.press("F6");
        QTRY_VERIFY_WITH_TIMEOUT(!runner.isPlaying(), 60'000);
        QVERIFY(ui.session().atEndOfPage());
    }
};

PCLSCOPE_SUITE(MovingTest)

} // namespace pcl::test

#include "moving_test.moc"
