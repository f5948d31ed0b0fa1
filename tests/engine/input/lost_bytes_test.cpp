#include "engine/analyse/diagnosis/diagnosis.h"
#include "tests/support/folder.h"
#include "tests/support/suite.h"
#include "tests/support/wrappers.h"

#include <QTest>

using namespace pcl;
using namespace pcl::test;

/// Bytes that are lost after the driver wrote them are not the driver's fault, and never pass in silence.
class LostBytesTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aMappedJobThatShrinksIsAFailure() {
        const Folder folder;
        const SourcePtr source = openSource(folder.write("job", "\033EOne\f" + std::string(5'000'000, '\0')));
        const JobPtr job = indexedJob(source);
        std::filesystem::resize_file(folder.path("job"), 3);
        QVERIFY_THROWS_EXCEPTION(Failure, job->decodePage(1));
        QVERIFY_THROWS_EXCEPTION(Failure, indexedJob(source));
    }

    void whatACaptureLacksIsTheOnlyAlarm() {
        const std::string job = "\033E\033*r1A" + repeated(40, transfer("01 02 03 04 05 06 10 11")) + "\033*rC\033E";
        const std::vector<std::string> whole = Connection().send(job);
        std::vector<std::string> gapped = whole;
        gapped.erase(gapped.begin() + 2);
        for (const auto& [packets, id] : {std::pair(gapped, ProblemId::CaptureGap),
                                          {{whole.begin(), whole.begin() + 3}, ProblemId::CapturePartial},
                                          {{whole.begin() + 2, whole.end()}, ProblemId::CapturePartial}}) {
            const JobPtr captured = indexedJob(opened(pcapFile(rawIpLink, packets)));
            std::vector<Problem> alarms = groupProblems(inspectPage(*captured, 1)->problems);
            std::erase_if(alarms, [](const Problem& problem) { return problem.severity() == Severity::Note; });
            QCOMPARE(alarms.size(), 1U);
            QCOMPARE(alarms[0].id, id);
        }
    }
};

PCLSCOPE_SUITE(LostBytesTest)
#include "lost_bytes_test.moc"
