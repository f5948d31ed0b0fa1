#include "tests/ui/driver.h"

#include "ui/why/answer_view.h"

#include <QComboBox>
#include <QContextMenuEvent>
#include <QMenu>

namespace pcl::test {

class AskingTest : public QObject {
    Q_OBJECT

    static QString answers(Driver& ui, const QString& name) { return ui.find<AnswerView>(name).toPlainText(); }

    static void followFirstLink(Driver& ui, const QString& name) {
        ui.find<AnswerView>(name).setFocus();
        QTest::keyClick(&ui.find<AnswerView>(name), Qt::Key_Tab);
        ui.press("Return");
    }

private Q_SLOTS:
    void aSymptomLeadsToItsCommand() {
        Driver ui("\033E\033&l3AOne\fTwo\f");
        ui.goToOffset(12);
        ui.press("Alt+Y");
        ui.find<QComboBox>("Symptom").setCurrentText("The paper size is wrong");
        ui.settle();
        VERIFY_MATCH(answers(ui, "Answers"), "Legal");
        followFirstLink(ui, "Answers");
        QCOMPARE(ui.command(), "Esc&l3A");
        VERIFY_MATCH(answers(ui, "Answers"), "On page 2");
    }

    void aRightClickAsksAboutTheSpot() {
        Driver ui("\033E\033*p0x0Y\033*c900a900b0P\f");
        const QPoint point = ui.pointOf(500, 500);
        QContextMenuEvent click(QContextMenuEvent::Mouse, point, ui.page().viewport()->mapToGlobal(point));
        QCoreApplication::sendEvent(ui.page().viewport(), &click);
        ui.page().findChild<QMenu*>()->hide();
        ui.choose("Why Is This Spot So?");
        VERIFY_MATCH(answers(ui, "Answers"), "Here is the rule");
    }

    void settingsLinkToWhoSetThem() {
        Driver ui("\033E\033&l1OHi\f");
        ui.press("Alt+5");
        ui.clickLine("Summary", "Orientation");
        followFirstLink(ui, "Origin of the setting");
        QCOMPARE(ui.command(), "Esc&l1O");
        ui.press("Alt+2");
        ui.clickLine("State", "Unit");
        VERIFY_MATCH(answers(ui, "Origin of the state"), "No command sets the unit");
    }

    void aRepairIsShownMadeAndUndone() {
        Driver ui("\033E\033&11OHi\f");
        ui.press("Alt+3");
        VERIFY_MATCH(ui.find<QLabel>("Repair").text(), "Change Esc&11O to Esc&l1O");
        ui.clickButton("Before and After…");
        QCOMPARE(ui.find<Canvas>("Before").scene().page->sheet.orientation, 0);
        QCOMPARE(ui.find<Canvas>("After").scene().page->sheet.orientation, 1);
        ui.clickButton("Make the Change");
        QCOMPARE(ui.session().page()->sheet.orientation, 1);
        ui.clickButton("Undo");
        QCOMPARE(ui.session().page()->sheet.orientation, 0);
        ui.clickButton("Fix All");
        QCOMPARE(asText(ui.session().job()->bytes()), "\033E\033&l1OHi\f");
    }
};

PCLSCOPE_SUITE(AskingTest)

} // namespace pcl::test

#include "asking_test.moc"
