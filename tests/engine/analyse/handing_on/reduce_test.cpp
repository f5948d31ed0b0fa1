#include "engine/analyse/editing/reduce.h"
#include "engine/base/cancelling.h"
#include "engine/platform/shell_command.h"
#include "tests/engine/analyse/small_job.h"
#include "tests/support/suite.h"

#include <QTest>

using namespace pcl;
using namespace pcl::test;

class ReduceTest : public QObject {
    Q_OBJECT

    static std::string reduced(const std::string& job, const ReductionGoal& goal) {
        return std::string(asText(reduceJob(*Print(job).job, goal)));
    }

    static ReductionGoal holding(const std::string& bytes) {
        return {.test = [bytes](Bytes job) { return asText(job).find(bytes) != std::string_view::npos; }};
    }

    /// Whether any row of the job decodes to these bytes.
    static ReductionGoal decodingTo(const std::string& row) {
        return {.test = [row](Bytes job) {
            return std::ranges::any_of(Print(std::string(asText(job))).page().rows,
                                       [&](const RowRecord& any) { return asText(any.bytes()).starts_with(row); });
        }};
    }

private Q_SLOTS:
    void onlyTheFaultIsLeftOfManyPages() {
        const std::string bad = transfer("05 AA");
        const std::string small =
            reduced(repeated(6, smallJob()) + smallJob(bad) + repeated(3, smallJob()), {ProblemId::RowTruncated});
        QCOMPARE(Print(small).problemIds(), "row-truncated");
        QVERIFY(small.starts_with("\033*b2M" + bad));
        QVERIFY2(small.size() <= 5 + bad.size() + 4, small.c_str());
    }

    void runsOfTextAreNotMerged() { QCOMPARE(reduced("Hi\033*rC\fNeedle\r\nHay\f", holding("Needle")), "Needle"); }

    void combinedSequencesStayWhole() {
        QCOMPARE(reduced("\033E\033&l1o26a6d0E\033(s3BText\f", holding("26")), "\033&l26A");
        QCOMPARE(reduced("\033&l1o26a6d0EText\f", {.test =
                                                       [](Bytes job) {
                                                           return asText(job).find("&l1") != std::string::npos &&
                                                                  asText(job).find("0E") != std::string::npos;
                                                       }}),
                 "\033&l1o0E");
    }

    void aDeltaRowKeepsItsPixelsWhenItsSeedGoes() {
        std::string job = atOrigin() + "\033*r1A\033*b3M" + transfer("60 11 22 33 44");
        for (int row = 0; row < 40; ++row)
            job += withData("\033*b", hex("01") + lowFirst(row + 1, 1));
        const std::string small = reduced(job + "\033*rC\f", decodingTo(hex("11 19 33 44")));
        QCOMPARE(Print(small).page().rows.size(), 1U);
    }

    void aRowOfMethod10IsEncodedAnewToo() {
        const std::string start = withData("\033*g", hex("06 1F 00 01 012C 012C 0A 01 20 01")) + "\033*r16S\033*r1A";
        const std::string rows = transfer("87 7F0000 03") + repeated(8, transfer("")) + transfer("00 00007F");
        const std::string small = reduced(start + rows + "\033*rC\f", decodingTo(hex("0000FE FE0000 FE0000")));
        QCOMPARE(Print(small).page().rows.size(), 1U);
    }

    void aGoalThatIsNotMetIsRefused() {
        QVERIFY_THROWS_EXCEPTION(Failure, reduced(smallJob(), {ProblemId::RowTruncated}));
        QVERIFY_THROWS_EXCEPTION(Failure, reduced(smallJob(), holding("absent")));
        QVERIFY_THROWS_EXCEPTION(Failure, problemNamed("no-such-problem"));
        QVERIFY_THROWS_EXCEPTION(Cancelled,
                                 reduceJob(*Print(smallJob()).job, holding("JOB"), [](auto, auto) { return false; }));
    }

    void aCommandGetsTheFileInAnyOfFourWays() {
        for (const char* command :
             {"grep -q needle", "grep -q needle {} && true", R"(grep -q needle "$1")", "cat | grep -q needle"}) {
            const ShellTest test(command);
            QVERIFY2(test.accepts(asBytes("a needle")) && !test.accepts(asBytes("hay")), command);
        }
        const CancelScope scope([] { return true; });
        QVERIFY_THROWS_EXCEPTION(Cancelled, ShellTest("sleep 600 < {}").accepts({}));
    }
};

PCLSCOPE_SUITE(ReduceTest)
#include "reduce_test.moc"
