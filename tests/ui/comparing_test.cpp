#include "tests/ui/driver.h"

#include "ui/compare/compare_window.h"
#include "ui/raster/anatomy_panel.h"

#include <QFileDialog>

namespace pcl::test {

class ComparingTest : public QObject {
    Q_OBJECT

    static void compareWith(Driver& ui, const std::string& other) {
        ui.press("Ctrl+K");
        ui.find<QFileDialog>().findChild<QLineEdit*>("fileNameEdit")->setText(ui.write("other.pcl", other));
        ui.press("Return");
    }

private Q_SLOTS:
    void settingsAndCommandsThatDifferAreListed() {
        Driver ui(barJob().insert(2, "\033&l26A"));
        compareWith(ui, barJob());
        VERIFY_MATCH(ui.lines("Settings that differ"), R"(^Paper\|A4.*\|Letter)");
        ui.find<QTabWidget>().setCurrentIndex(1);
        ui.clickButton("Only the differences");
        QCOMPARE(ui.lines("Aligned commands").size(), 1);
        ui.clickLine("Aligned commands", "2");
        QCOMPARE(ui.command(), "Esc&l26A");
    }

    void anEditIsComparedWithTheOriginalInLinkedViews() {
        Driver ui(barJob());
        ui.clickLine("Commands", "Esc*p300X");
        ui.press("F2");
        ui.enter("350");
        ui.press("Ctrl+Shift+K");
        ui.find<QTabWidget>().setCurrentIndex(2);
        ui.settle();
        VERIFY_MATCH(ui.lines("Pages that differ"), R"(^1\|6,?000 pixels)");
        ui.clickButton("Zoom to the Difference");
        auto& difference = ui.find<Canvas>("Difference");
        QVERIFY(!difference.isFitted());
        QCOMPARE(ui.find<Canvas>("Page of A").zoom(), difference.zoom());
        QCOMPARE(ui.find<Canvas>("Page of B").zoom(), difference.zoom());
        const QImage picture = difference.viewport()->grab().toImage();
        const QColor onlyInA =
            picture.pixelColor(difference.fromPixel({jobLeft + barWidth + 25, jobTop + 30}).toPoint());
        const QColor onlyInB = picture.pixelColor(difference.fromPixel({jobLeft + 25, jobTop + 30}).toPoint());
        QVERIFY(onlyInA.red() > onlyInA.blue() && onlyInB.blue() > onlyInB.red());
    }

    void jobsMayDifferInPagesAndPaper() {
        Driver ui(barJob().insert(2, "\033&l27A"));
        compareWith(ui, barJob(2));
        ui.find<QTabWidget>().setCurrentIndex(2);
        ui.settle();
        ui.clickLine("Pages that differ", "2");
        QVERIFY(!ui.find<Canvas>("Page of A").scene().page);
        QCOMPARE(ui.find<Canvas>("Page of B").scene().page->number, 2);
    }

    void aRowThatDiffersFromThePictureLeadsToItsOpcode() {
        std::string bits(barWidth / 8 * barRows, '\xFF');
        bits[barWidth / 8 * 30 + 2] = 0;
        Driver ui(barJob());
        compareWith(ui, fmt::format("P4 {} {}\n", barWidth, barRows) + bits);
        QCOMPARE(ui.lines("Rows that differ").size(), 1);
        VERIFY_MATCH(ui.lines("Rows that differ"), R"(row 30, method 2\. From pixel 16: the opcode)");
        ui.clickLine("Rows that differ", "1");
        QCOMPARE(ui.session().row(), 30U);
        QVERIFY(ui.find<AnatomyPanel>().isVisible());
        QVERIFY(ui.find<Canvas>("Page of B").scene().page);
    }

    void anotherLanguageIsRefused() {
        Driver ui(barJob());
        compareWith(ui, "%PDF-1.4\n");
        QVERIFY(ui.find<CompareWindow>().findChild<Banner*>()->text().contains("PDF"));
    }
};

PCLSCOPE_SUITE(ComparingTest)

} // namespace pcl::test

#include "comparing_test.moc"
