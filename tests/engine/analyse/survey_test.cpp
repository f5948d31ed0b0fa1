#include "engine/analyse/statistics/survey.h"
#include "tests/engine/analyse/small_job.h"
#include "tests/support/printing.h"
#include "tests/support/suite.h"

#include <QTest>

using namespace pcl;
using namespace pcl::test;

class SurveyTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void addsUpAllPages() {
        const std::string bytes = repeated(30, smallJob("\033*t600R"));
        const Survey survey = surveyJob(*Print(bytes).job);
        QCOMPARE(std::tuple(survey.pages, survey.sheets), std::tuple(30, 30));
        QCOMPARE(survey.transfers, 30U * 8);
        QCOMPARE(survey.transferBytes, 30U * 8 * 5);
        QCOMPARE(survey.methods, std::set{2});
        QCOMPARE(survey.problems.size(), 30U);
        QCOMPARE(survey.problems.back().page, 30);
        std::uint64_t total = 0;
        for (const auto& [kind, size] : survey.bytesByKind)
            total += size;
        QCOMPARE(total, bytes.size());
    }

    void canBeCancelled() {
        QVERIFY_THROWS_EXCEPTION(Cancelled,
                                 surveyJob(*Print(std::string(50, '\f')).job, [](auto, auto) { return false; }));
    }
};

PCLSCOPE_SUITE(SurveyTest)
#include "survey_test.moc"
