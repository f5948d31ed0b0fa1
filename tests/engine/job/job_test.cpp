#include "engine/samples/samples.h"
#include "tests/support/printing.h"
#include "tests/support/suite.h"

#include <QTest>

#include <future>

using namespace pcl;
using namespace pcl::pcl5;
using namespace pcl::test;

class JobTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void theStateInALongPageIsThatOfTheCommandsSoFar() {
        // Each round moves the cursor one unit, half of it in a macro; some are HP-GL/2, and some raster.
        constexpr int rounds = 2000;
        const std::string round = "\033*p+0.5X\033&f2X\033%0BPU;\033%0A\033*r1A\033*b0W\033*rC";
        const Print print("\033E\033&f0X\033*p+0.5X\033&f1X\f" + repeated(rounds, round));
        const Page& page = print.page(2);
        QVERIFY(page.waypoints.size() > 2);
        int moves = 0;
        for (StepIndex step = 0; step < page.steps.size(); ++step) {
            moves += opOf(page.steps[step]) == Op::MoveX ? 1 : 0;
            if (step % 499 == 0 || page.waypoints.contains(step) || page.waypoints.contains(step + 1))
                QCOMPARE(stateOf(*print.job->stateAt(page, step)).cursor.position.x, moves * dot300 / 2);
        }
        QCOMPARE(print.job->stateAt(page, none)->sheet().number, 3);
    }

    void eachByteIsInOneCommandOfOnePage() {
        // The second job has a macro that ejects twice, so pages begin inside a command.
        for (const std::string& bytes :
             {std::string(asText(samples()[1].make())), std::string("\033E\033&f0XA\fB\fC\033&f1x2X\033E")}) {
            const Print print(bytes);
            QVERIFY(print.pages.size() > 1);
            Offset end = 0;
            for (const PagePtr& page : print.pages)
                for (const Step& step : page->steps)
                    if (step.inStream())
                        QCOMPARE(std::exchange(end, step.end()), step.offset);
            QCOMPARE(end, bytes.size());
        }
    }

    void aPageStartsFromTheStateThatThoseBeforeItLeft() {
        const Print print("\033E\033*t150R\033*b1M\f\033*p225x150Y\033*r1A" + transfer("00 80"));
        QCOMPARE(print.art(3, 3, {}, 2), "##. ##. ...");
        QCOMPARE(print.job->pageAt(print.page(2).begin - 1), 1);
        QCOMPARE(print.job->pageAt(print.page(2).begin), 2);
    }

    void theStateIsKnownAfterEachStep() {
        const Print print("\033E\033*b2m3m9M");
        for (const auto& [step, method] : {std::pair(0, 0), {1, 2}, {2, 3}, {3, 9}})
            QCOMPARE(stateOf(*print.job->stateAt(1, step)).raster.method, method);
    }

    void pagesCanBeDecodedWhileTheRestIsIndexed() {
        std::string bytes;
        for (int page = 1; page <= 200; ++page)
            bytes += fmt::format("\033*c{}a1b0P\f", page);
        Job job(sourceFromBytes({bytes.begin(), bytes.end()}, "test"), devices().front());
        auto indexing = std::async(std::launch::async, [&job] { job.index(); });
        int page = 1;
        for (; job.waitForPage(page); ++page)
            QCOMPARE(job.decodePage(page)->marks.at(0).bounds.width(), page * dot300);
        indexing.get();
        QCOMPARE(page, 201);
    }

    void aFirstPageThatIsRecordedWhileIndexingIsThePageAsDecoded_data() {
        const std::string rule = "\033*c9a9b0P";
        const std::string longTrailer = repeated(400, "\033*p1X");
        QTest::addColumn<std::string>("bytes");
        QTest::newRow("nothing printed") << std::string("\033E\033*p1X");
        QTest::newRow("no eject") << rule;
        QTest::newRow("a short trailer") << rule + "\f\033E";
        QTest::newRow("a long trailer") << rule + "\f" + longTrailer;
        QTest::newRow("a short second page") << rule + "\f" + rule + "\f";
        QTest::newRow("a long second page") << rule + "\f" + longTrailer + rule;
        QTest::newRow("ejects in a macro") << std::string("\033&f0XA\fB\fC\033&f1x2X\033E");
        QTest::newRow("waypoints") << repeated(4000, rule) + "\033*b77M\f";
        for (const Sample& sample : samples())
            QTest::newRow(std::string(sample.name).c_str()) << std::string(asText(sample.make()));
    }

    void aFirstPageThatIsRecordedWhileIndexingIsThePageAsDecoded() {
        QFETCH(const std::string, bytes);
        Job job(sourceFromBytes({bytes.begin(), bytes.end()}, "test"), devices().front());
        job.index({}, FirstPage::Recorded);
        const auto summary = [](const PagePtr& page) {
            return fmt::format("{} to {}: {} steps, {} marks, {} rows, {} problems, {} waypoints, {} high", page->begin,
                               page->end, page->steps.size(), page->marks.size(), page->rows.size(),
                               page->problems.size(), page->waypoints.size(), page->size().y);
        };
        const PagePtr recorded = job.decodePage(1);
        const PagePtr decoded = job.decodePage(1);
        QCOMPARE(summary(recorded), summary(decoded));
        QVERIFY(std::ranges::equal(recorded->steps, decoded->steps, {}, &Step::offset, &Step::offset));
        QVERIFY(std::ranges::equal(recorded->marks, decoded->marks, {}, &Mark::bounds, &Mark::bounds));
    }

    void indexingCanBeCancelled() {
        Job job(sourceFromBytes(Buffer(100, '\f'), "test"), devices().front());
        QVERIFY_THROWS_EXCEPTION(Cancelled, job.index([](auto, auto) { return false; }));
        QVERIFY(!job.waitForPage(100));
    }
};

PCLSCOPE_SUITE(JobTest)
#include "job_test.moc"
