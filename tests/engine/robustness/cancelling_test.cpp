#include "engine/base/cancelling.h"
#include "engine/base/parallel.h"
#include "engine/export/page_export.h"
#include "tests/support/printing.h"
#include "tests/support/suite.h"

#include <QDir>
#include <QTemporaryDir>
#include <QTest>

using namespace pcl;
using namespace pcl::test;

class CancellingTest : public QObject {
    Q_OBJECT

    /// One page that takes some seconds to draw.
    static std::string heavyPage() {
        std::string job = "\033E\033*r3U\033*v1S\033*c9999a9999b30G";
        for (int layer = 0; layer < 400; ++layer)
            job += "\033*c2P";
        return job;
    }

private Q_SLOTS:
    void aScopeHoldsWhileItLivesAndInsideOthers() {
        {
            const CancelScope outer([] { return true; });
            const CancelScope inner([] { return false; });
            QVERIFY_THROWS_EXCEPTION(Cancelled, CancelScope::check());
        }
        QVERIFY_THROWS_NO_EXCEPTION(CancelScope::check());
    }

    void decodingAndDrawingStopInsideAPage() {
        const Print print(heavyPage());
        int asked = 0;
        const CancelScope scope([&asked] { return ++asked % 3 == 0; });
        QVERIFY_THROWS_EXCEPTION(Cancelled, print.job->decodePage(1));
        QVERIFY_THROWS_EXCEPTION(Cancelled, Renderer(print.page(), {}).render());
        QCOMPARE(asked, 6);
    }

    void workersStopWithTheThreadThatWaitsForThem() {
        const CancelScope scope([] { return true; });
        const auto endless = [](std::size_t) -> std::optional<int> {
            for (;;)
                CancelScope::check();
        };
        QVERIFY_THROWS_EXCEPTION(Cancelled, produceInParallel(2, endless, [](int) {}));
    }

    void anExportStopsInsideAPageAndLeavesNoFile() {
        const Print print(heavyPage());
        const QTemporaryDir folder;
        int reports = 0;
        const ExportRequest request{.pattern = folder.filePath("page.png").toStdString(), .dpi = 1200};
        const Progress secondStops = [&reports](std::uint64_t done, std::uint64_t) {
            return done == 0 && ++reports < 2;
        };
        QVERIFY_THROWS_EXCEPTION(Cancelled, exportPages(*print.job, request, secondStops));
        QCOMPARE(reports, 2);
        QVERIFY(QDir(folder.path()).isEmpty(QDir::Files | QDir::Hidden));
    }
};

PCLSCOPE_SUITE(CancellingTest)
#include "cancelling_test.moc"
