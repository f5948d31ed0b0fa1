#include "tests/ui/driver.h"

#include "ui/panels/hex_view.h"

#include <QClipboard>
#include <QTextDocumentFragment>

namespace pcl::test {

class TreeTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aJobOpensAtTheTopOfItsFirstPage() {
        Driver ui(barJob(3));
        VERIFY_MATCH(ui.selectedLine("Commands"), "^Page 1 .*Letter");
        QCOMPARE(ui.lines("Commands").filter("Page 3").size(), 1);
    }

    void clicksAndArrowsSetTheCurrentCommand() {
        Driver ui(barJob());
        ui.clickLine("Commands", "Esc*t300R");
        QCOMPARE(ui.command(), "Esc*t300R");
        ui.press("Down");
        QCOMPARE(ui.command(), "Esc*p300X");
        QTreeView& tree = ui.window.workspace().tree();
        ui.click(*tree.viewport(), {2, tree.visualRect(tree.indexAbove(tree.currentIndex())).center().y()});
        QCOMPARE(ui.command(), "Esc*t300R");
        ui.press("Down");
        ui.press("Ctrl+C");
        QVERIFY(QGuiApplication::clipboard()->text().startsWith("Esc*p300X"));
    }

    void anotherPageOpensWhenItIsChosen() {
        Driver ui(barJob(3));
        ui.clickLine("Commands", "Page 3");
        QCOMPARE(ui.pageNumber(), 3);
        ui.clickLine("Commands", "Esc*p500Y");
        QCOMPARE(ui.command(), "Esc*p500Y");
    }

    void steppingKeepsTheNextLinesInView() {
        Driver ui(barJob());
        ui.press("Ctrl+Home");
        ui.press("F11", 50);
        const QTreeView& tree = ui.window.workspace().tree();
        QVERIFY(tree.viewport()->rect().contains(tree.visualRect(tree.indexBelow(tree.currentIndex()))));
    }

    void aTransferShowsItsRatio() {
        Driver ui(barJob());
        VERIFY_MATCH(ui.lines("Commands"), R"(Esc\*b2W.*\|20\.0:1$)");
    }

    void fieldsAndBytesSelectEachOther() {
        const std::string crd{2, 1, 1, 44, 1, 44, 0, 2};
        Driver ui("\033E\033*g8W" + crd + "\033*r1A\033*b1W\xFF\033*rC\f");
        ui.press("Alt+1");
        auto& hex = ui.find<HexView>();
        ui.click(*hex.viewport(), hex.cellOf(7).center());
        QCOMPARE(ui.command(), "Esc*g8W");
        VERIFY_MATCH(ui.selectedLine("Commands"), R"(Format.*\|7\|)");
        ui.press("Alt+C");
        ui.press("Down");
        QCOMPARE(hex.highlighted().offset, 8U);
        QCOMPARE(hex.highlighted().length, 1U);
    }

    void theFilterNarrowsTheTreeAndTheRows() {
        Driver ui(barJob(2));
        ui.press("Ctrl+F");
        ui.enter("method == 2 && encoded > 1");
        QCOMPARE(ui.lines("Commands").filter("Esc*b2W").size(), barRows / 3);
        QVERIFY(ui.lines("Commands").filter("Esc*b40W").isEmpty());
        QCOMPARE(ui.lines("Rows").size(), barRows / 3);
        ui.press("F3");
        QCOMPARE(ui.pageNumber(), 2);
        VERIFY_MATCH(ui.selectedLine("Commands"), R"(Esc\*b2W)");
        ui.press("Ctrl+F");
        ui.press("Esc");
        QCOMPARE(ui.lines("Rows").size(), barRows);
    }

    void aFilterThatHidesTheCurrentCommandShowsItsFirstMatches() {
        Driver ui(greenJob());
        ui.press("Shift+F11");
        ui.press("Ctrl+F");
        ui.enter("component == Cyan");
        const QTreeView& tree = ui.window.workspace().tree();
        VERIFY_MATCH(tree.indexAt({40, 2}).data().toString(), "^Page 1 +60 of");
    }

    void aBadFilterIsExplained() {
        Driver ui(barJob());
        ui.press("Ctrl+F");
        ui.enter("metod == 2");
        QVERIFY2(ui.complaint().contains("metod"), qPrintable(ui.complaint()));
        QCOMPARE(ui.lines("Rows").size(), barRows);
    }

    void textOfTheJobIsNotMarkup() {
        Driver ui("\033E<b>bold</b>\f");
        ui.clickLine("Commands", "<b>bold</b>");
        const QString tip = ui.window.workspace().tree().currentIndex().data(Qt::ToolTipRole).toString();
        QVERIFY(QTextDocumentFragment::fromHtml(tip).toPlainText().contains("<b>bold</b>"));
    }

    void searchFindsTextAndBytesAcrossPages() {
        Driver ui(barJob(3));
        ui.press("Ctrl+Shift+F");
        ui.enter("\\e*p500");
        QCOMPARE(ui.pageNumber(), 3);
        QCOMPARE(ui.command(), "Esc*p500Y");
        ui.enter("absent");
        QVERIFY(!ui.complaint().isEmpty());
        ui.clickButton("Hex");
        ui.press("Ctrl+Shift+F");
        ui.enter("D9 FF");
        const Offset first = ui.session().selection().offset;
        QCOMPARE(ui.command(), "Esc*b2W");
        ui.press("Ctrl+F3");
        QCOMPARE(ui.session().selection().offset, first + 7);
        ui.press("Ctrl+Shift+F3");
        QCOMPARE(ui.session().selection().offset, first);
    }

    void aBadOffsetIsRefused() {
        Driver ui(barJob());
        ui.press("Ctrl+G");
        ui.enter("0xFFFFFF");
        QVERIFY(ui.complaint().contains(QString::number(barJob().size())));
        ui.enter("0x3");
        QCOMPARE(ui.command(), "Esc*t300R");
    }
};

PCLSCOPE_SUITE(TreeTest)

} // namespace pcl::test

#include "tree_test.moc"
