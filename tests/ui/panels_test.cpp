#include "tests/ui/driver.h"

#include "ui/raster/row_chart.h"
#include "ui/raster/row_strips.h"
#include "ui/widgets/thumbnail.h"

#include <QHeaderView>
#include <QTableView>
#include <QTextBrowser>

namespace pcl::test {

class PanelsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void rowsSortAndChoose() {
        Driver ui(barJob());
        QCOMPARE(ui.lines("Rows").front(), QString("%1|0|Black|0|0|40|40|1.0:1").arg(barJob().find("\033*b40W")));
        auto& table = ui.find<QTableView>("Rows");
        QHeaderView& header = *table.horizontalHeader();
        ui.click(*header.viewport(), {header.sectionViewportPosition(RowModel::EncodedColumn) + 20, 5});
        VERIFY_MATCH(ui.lines("Rows").front(), R"(\|40\|Black\|0\|3\|0\|)");
        ui.click(*table.viewport(), table.visualRect(table.model()->index(0, 0)).center());
        QCOMPARE(ui.session().step()->offset, barJob().find("\033*b0W"));
        ui.press("Down");
        QCOMPARE(ui.session().step()->offset, barJob().find("\033*b0W") + 5);
    }

    void theChartChoosesARow() {
        Driver ui(barJob());
        auto& chart = ui.find<RowChart>();
        ui.click(chart, chart.rect().center());
        QCOMPARE(ui.command(), "Esc*b2W");
    }

    void totalsByMethodComponentAndPage() {
        Driver ui(barJob(2));
        ui.clickButton("Totals");
        VERIFY_MATCH(ui.lines("Totals"), R"(^2, .*\|40\|80\|1,?600\|20\.0:1$)");
        VERIFY_MATCH(ui.lines("Totals"), R"(^Black\|120\|1,?680\|)");
        ui.clickLine("Totals", "Page 2");
        QCOMPARE(ui.pageNumber(), 2);
    }

    void anatomyTiesOpcodesToBytesAndPixels() {
        const std::string job = "\033E\033*t300R\033*r64S\033*r1A\033*b2M\033*b5W\xFB\xFF\x01\x0F\xF0\033*rC\f";
        Driver ui(job);
        ui.goToOffset(job.find("\033*b5W"));
        ui.press("Alt+7");
        const QStringList opcodes = ui.lines("Opcodes");
        QCOMPARE(opcodes.size(), 2);
        VERIFY_MATCH(opcodes[0], R"(\|0–47\|FB FF$)");
        VERIFY_MATCH(opcodes[1], R"(\|48–63\|01 0F F0$)");
        auto& strips = ui.find<RowStrips>();
        ui.click(strips, {strips.width() - 20, 8});
        QCOMPARE(ui.selectedLine("Opcodes"), opcodes[1]);
        QCOMPARE(ui.session().selection().offset, job.find("\x01\x0F"));
        ui.press("Ctrl+3");
        QVERIFY(ui.page().zoom() > 4);
    }

    void anatomyCountsPixelsFromAnXOffset() {
        const std::string job = "\033E\033*t300R\033*r1A\033*b2m16X\033*b2W\xFF\xFF\033*rC\f";
        Driver ui(job);
        ui.goToOffset(job.find("\033*b2W"));
        ui.press("Alt+7");
        VERIFY_MATCH(ui.lines("Opcodes"), R"(\|16–31\|FF FF$)");
    }

    void planesHaveCoverageAndCanBeHidden() {
        Driver ui(greenJob());
        ui.lookAtBar();
        ui.press("Alt+9");
        QCOMPARE(ui.lines("Planes"), QStringList({"Cyan|0.2%", "Magenta|0.0%", "Yellow|0.2%"}));
        ui.clickLine("Planes", "Cyan");
        ui.press("Space");
        QCOMPARE(ui.shown(jobLeft, jobTop), Qt::yellow);
        ui.press("Space");
        QCOMPARE(ui.shown(jobLeft, jobTop), Qt::green);
    }

    void whatIfWeighsTheRowThePageAndTheJob() {
        Driver ui(barJob(2));
        ui.goToOffset(barJob().find("\033*b40W"));
        ui.press("Alt+W");
        VERIFY_MATCH(ui.lines("What if"), R"(^2, .*\|2\|\d.*\|$)");
        ui.clickButton("Work Out");
        VERIFY_MATCH(ui.lines("What if"), R"(^As sent\|40\|.*\(100%\)\|.*\(100%\)$)");
    }

    void stateShowsWhatTheCommandChanged() {
        Driver ui(barJob());
        ui.press("Alt+2");
        ui.goToOffset(barJob().find("\033*b2M"));
        VERIFY_MATCH(ui.find<QLabel>("changes").text(), "^[^;]*: 0[^;]* → 2[^;]*$");
    }

    void problemsAreAnnouncedAndF8GoesThere() {
        Driver ui(cutJob());
        QVERIFY(ui.window.banner().text().contains("ends inside a command"));
        QVERIFY(ui.find<QAction>("Problems").text().contains("(1)"));
        ui.press("F8");
        QCOMPARE(ui.pageNumber(), 2);
        QCOMPARE(ui.session().step()->offset, cutJob().rfind('\033'));
        VERIFY_MATCH(ui.selectedLine("Problems"), "ends inside a command");
        VERIFY_MATCH(ui.find<QTextBrowser>("Explanation").toPlainText(), "(?s)Likely fix.*truncated-data");
        QVERIFY(ui.window.workspace().tree().currentIndex().data(Qt::DecorationRole).isValid());
    }

    void aGoodJobRaisesNoAlarm() {
        Driver ui(barJob(2));
        QCOMPARE(ui.window.banner().text(), "");
        QCOMPARE(ui.find<QAction>("Problems").text(), "Problems");
    }

    void resourcesStandAsAtTheCurrentCommand() {
        Driver ui(macroJob());
        ui.press("Alt+4");
        ui.press("Ctrl+Home");
        QVERIFY(!ui.lines("Resources").contains("Macros|"));
        ui.goToOffset(macroJob().find("500Y"));
        QVERIFY(ui.lines("Resources").contains("Macros|"));
        ui.clickLine("Resources", "Pattern 7");
        QVERIFY(!ui.find<Thumbnail>().image().isNull());
        ui.clickButton("Go to Definition");
        QCOMPARE(ui.command(), "Esc*c16W");
    }

    void theSummaryNamesTheSettings() {
        Driver ui("\033E\033&l26A\033*c9a9b0P\f");
        ui.press("Alt+5");
        VERIFY_MATCH(ui.lines("Summary"), R"(^Paper\|A4)");
    }

    void aDeviceRedrawsThePage() {
        Driver ui(greenJob());
        ui.lookAtBar();
        ui.choose("laserjet");
        QVERIFY(ui.shown(jobLeft, jobTop) != Qt::green);
        ui.choose("auto");
        QCOMPARE(ui.shown(jobLeft, jobTop), Qt::green);
    }

    void everyPanelFollowsEverySample() {
        Driver ui;
        for (const Sample& sample : samples()) {
            ui.window.files().open(sample);
            ui.settle();
            for (const Drawer* drawer : ui.window.workspace().drawers()) {
                for (QAction* panel : drawer->panelActions()) {
                    panel->trigger();
                    const Moment before = ui.session().moment();
                    ui.press("Shift+F10");
                    QVERIFY(ui.session().moment() != before);
                    QCOMPARE(ui.window.banner().text(), "");
                }
            }
        }
    }
};

PCLSCOPE_SUITE(PanelsTest)

} // namespace pcl::test

#include "panels_test.moc"
