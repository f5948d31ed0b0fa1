#include "tests/ui/driver.h"

namespace pcl::test {

class HandingOnTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aJobIsReducedToItsWorstProblem() {
        Driver ui(cutJob());
        ui.choose("Reduce");
        ui.enter(ui.path("small.pcl"));
        const std::string small = ui.read("small.pcl");
        QVERIFY(!small.empty() && small.size() < 40);
        ui.open(ui.path("small.pcl"));
        QCOMPARE(std::ranges::count(ui.session().page()->problems, ProblemId::TruncatedData, &Problem::id), 1);
    }

    void scrubbingListsWhatItTook() {
        const auto named = [](const char* name) {
            return fmt::format("\033%-12345X@PJL JOB NAME=\"{}\"\n{}", name, barJob());
        };
        Driver ui(named("<b>Plan"));
        ui.choose("Scrub");
        ui.enter(ui.path("clean.pcl"));
        QCOMPARE(ui.read("clean.pcl"), named("xxxxxxx"));
        VERIFY_MATCH(ui.lines("Names taken out"), R"(PJL JOB NAME\|1\|<b>Plan)");
        QVERIFY(ui.find<QLabel>("cautions").text().contains("can still be read"));
    }
};

PCLSCOPE_SUITE(HandingOnTest)

} // namespace pcl::test

#include "handing_on_test.moc"
