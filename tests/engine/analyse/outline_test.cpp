#include "engine/analyse/navigation/outline.h"
#include "engine/analyse/navigation/stepping.h"
#include "engine/export/json.h"
#include "engine/page/paint/operation_formula.h"
#include "engine/page/snapshot.h"
#include "engine/page/words.h"
#include "tests/engine/analyse/small_job.h"
#include "tests/support/printing.h"
#include "tests/support/suite.h"

#include <QTest>

using namespace pcl;
using namespace pcl::test;

class OutlineTest : public QObject {
    Q_OBJECT

    static QString tree(const Outline& outline, Outline::Node node = Outline::root) {
        QStringList parts;
        for (const Outline::Node child : outline.children(node)) {
            const Description words = outline.entry(child).words;
            parts << QString::fromStdString(words.sequence.empty() ? words.name : words.sequence) +
                         (outline.children(child).empty() ? "" : "(" + tree(outline, child) + ")");
        }
        return parts.join(' ');
    }

    static std::string macroJob() { return "\033&f0XAB\r\033&f1x2XC"; }

private Q_SLOTS:
    void foldsPjlRasterStripsAndBlocks() {
        const Print print(pjlHeader() + "\033*r-3U\033*r1A" + transfer("80", 'V') + transfer("80") +
                          "\033*rC\033*r1U\033*b4M" + transfer("00000008 80 80") + "\f");
        QCOMPARE(tree(Outline(print.pages[0])),
                 "PJL header(Esc%-12345X @PJL @PJL) Esc*r-3U Raster(Esc*r1A Row 0(Esc*b1V Esc*b1W) Esc*rC) "
                 "Esc*r1U Esc*b4M Raster(Esc*b6W(Black, row 0 Black, row 1)) FF");
    }

    void aMacrosRunHangsUnderItsCall() {
        QCOMPARE(tree(Outline(Print(macroJob()).pages[0])),
                 "Macro definition(Esc&f0X Text CR Esc&f1X) Esc&f2X(\"AB\"(Text CR)) Text");
    }

    void aVeryLongListIsFoldedIntoStretches() {
        const Outline outline(Print(repeated(20'001, "\r")).pages[0]);
        const auto stretches = outline.children(Outline::root);
        QCOMPARE(stretches.size(), 11U);
        QCOMPARE(outline.entry(stretches[1]).words.name, "Commands 2001 to 4000");
        QCOMPARE(outline.children(stretches[1])[5], outline.nodeAt({2005}));
        QCOMPARE(outline.parent(outline.nodeAt({20'000})), stretches[10]);
    }

    void aCommandsMomentLeadsBackToIt() {
        const Outline outline(
            Print(smallJob("\033*b4M" + transfer("00000008 80 80 80") + "\033*b2M") + macroJob()).pages[0]);
        for (Outline::Node node = 1; node < outline.size(); ++node) {
            QCOMPARE(outline.children(outline.parent(node))[outline.position(node)], node);
            if (outline.kind(node) == Outline::Kind::Command || outline.momentOf(node).rowEnd != none)
                QCOMPARE(outline.nodeAt(outline.momentOf(node)), node);
        }
    }

    void steppingGoesIntoOverAndOutOfMacros() {
        const Print print(macroJob());
        const Page& page = print.page();
        QCOMPARE(stepForward(page, {4}, Stride::Command)->step, 5U);
        QCOMPARE(stepForward(page, {4}, Stride::OverMacro)->step, 7U);
        QCOMPARE(stepForward(page, {5}, Stride::OutOfMacro)->step, 7U);
        QCOMPARE(stepBack(page, {7}, Stride::OverMacro)->step, 4U);
        QCOMPARE(callStack(page, 6), std::vector<StepIndex>{4});
        QVERIFY(!stepForward(page, {7}, Stride::Command) && !stepBack(page, {0}, Stride::Command));
    }

    void commandsReadAsWords() {
        const Print print("\033*b9M\033*p-5X\033&l26A\033*l90O\033*rB");
        const auto meaning = [&](StepIndex step) { return describeStep(print.page(), step).meaning; };
        QCOMPARE(meaning(0), "9, replacement delta row");
        QCOMPARE(meaning(1), "by -5 units");
        QCOMPARE(meaning(2), "A4");
        QCOMPARE(meaning(3), "90: T ^ D");
        QCOMPARE(describeStep(print.page(), 4).remark, "obsolete: use Esc*rC");
        QCOMPARE(operationFormula(252), "T | S");
        QCOMPARE(operationFormula(51), "~S");
    }

    void aCrdOpensIntoItsFieldsAndWhatFollows() {
        const Print print(withData("\033*g", hex("02 04 0258 0258 0002 012C 012C 0004 012C 012C 0004 012C 012C 0004")));
        const Fields fields = fieldsOf(print.page(), 0);
        QCOMPARE(valueOf(fields, "Black: Rows a strip"), "2");
        QCOMPARE(valueOf(fields, "Cyan: Planes a row"), "2");
        QCOMPARE(valueOf(fields, "Transfers a strip"), "8");
        QCOMPARE(valueOf(fields, "Accepted by"), "auto, guide, dj850c, pcl3gui");
        QCOMPARE(fields[3].children[2].offset, 6U + 12);
    }

    void theStateHasTheSameNamesAtEachStep() {
        const Print print(smallJob());
        const Fields before = print.job->stateAt(1, 0)->fields();
        const Fields during = print.job->stateAt(1, print.page().stepAt(middleOffset()))->fields();
        QVERIFY(std::ranges::equal(flattened(before), flattened(during), {}, &Field::name, &Field::name));
        QCOMPARE(valueOf(before, "Raster: Raster mode"), "off");
        QCOMPARE(valueOf(during, "Raster: Next strip"), "5");
    }

    void resourcesLeadToTheirDefinitions() {
        const Print print("\033*c7G" + withData("\033*c", hex("00 00 01 00 0001 0002 80")) + macroJob());
        const std::vector<Resource> resources = print.job->stateAt(1, none)->resources(print.pages[0]);
        const auto pattern = std::ranges::find(resources, "Pattern 7", &Resource::title);
        QVERIFY(pattern != resources.end());
        QCOMPARE(pattern->definedAt, 5U);
        QCOMPARE(artOf(pattern->picture()), "#.");
        QCOMPARE(std::ranges::count(resources, "Macros", &Resource::group), 1);
        QVERIFY(!resources.front().picture().blank());
    }
};

PCLSCOPE_SUITE(OutlineTest)
#include "outline_test.moc"
