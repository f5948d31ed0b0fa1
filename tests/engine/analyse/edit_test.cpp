#include "engine/analyse/editing/edit.h"
#include "engine/samples/samples.h"
#include "tests/support/printing.h"
#include "tests/support/suite.h"

#include <QTest>

using namespace pcl;
using namespace pcl::test;

class EditTest : public QObject {
    Q_OBJECT

    /// Without a value, the command is switched off.
    static std::string after(const std::string& job, StepIndex step, const char* value = nullptr) {
        const Print print(job);
        const Step& command = print.page().steps[step];
        const Edit edit =
            value == nullptr ? switchOff(command, asBytes(job)) : changeValue(command, asBytes(job), value);
        return std::string(asText(edited(*print.job->source(), edit)->bytes));
    }

private Q_SLOTS:
    void switchingOffKeepsTheSequenceWhole() {
        QCOMPARE(after("\033&l2a1o3Xab", 0), "\033&l1o3Xab");
        QCOMPARE(after("\033&l2a1o3Xab", 1), "\033&l2a3Xab");
        QCOMPARE(after("\033&l2a1o3Xab", 2), "\033&l2a1Oab");
        QCOMPARE(after("\033*b1vx1Wy\033E", 1), "\033*b1vx\033E");
    }

    void valuesDataAndTextCanBeChanged() {
        QCOMPARE(after("\033*p1x2Y", 1, "-40"), "\033*p1x-40Y");
        QCOMPARE(after("\033*b1vx1Wy", 0, "41 42"), "\033*b2vAB1Wy");
        QCOMPARE(after("@PJL SET A=1\r\n", 0, "@PJL SET A=2"), "@PJL SET A=2\r\n");
        QVERIFY_THROWS_EXCEPTION(Failure, after("\033*p1X", 0, "1Y"));
        QVERIFY_THROWS_EXCEPTION(Failure, after("\033E", 0, "1"));
    }

    void extractedPagesLookAsTheyDid() {
        const std::string carried = "\033E\033&l1O\033*t150R\033*b1M" + transfer("03 FF") + "one\f\033(s3Btwo\f" +
                                    transfer("01 F0") + "three\f";
        for (const std::string& bytes : {std::string(asText(samples()[1].make())), carried}) {
            const Print whole(bytes);
            for (int page = 1; page <= whole.job->pageCount(); ++page) {
                const Print alone(std::string(asText(extractPages(*whole.job, {page}))));
                QCOMPARE(alone.job->printedPages(), 1);
                QVERIFY(Renderer(alone.page(), {.dpi = 75}).render() ==
                        Renderer(whole.page(page), {.dpi = 75}).render());
            }
        }
    }
};

PCLSCOPE_SUITE(EditTest)
#include "edit_test.moc"
