#include "engine/input/archive/gzip.h"
#include "engine/platform/output_file.h"
#include "tests/support/folder.h"
#include "tests/support/suite.h"
#include "tests/support/wrappers.h"

#include <QTest>
#include <sys/stat.h>

#include <thread>

using namespace pcl;
using namespace pcl::test;

class SourceTest : public QObject {
    Q_OBJECT

    const Folder folder_;
    const std::string job_ = noisyJob(200'000);

private Q_SLOTS:
    void opensSmallLargeAndEmptyFiles() {
        for (const std::string& job : {job_, noisyJob(5'000'000), std::string()}) {
            const SourcePtr source = openSource(folder_.write("caf\xC3\xA9 1", job));
            QVERIFY(contents(source) == job);
            QCOMPARE(source->name, "caf\xC3\xA9 1");
        }
    }

    void refusesWhatCannotBeRead() {
        QVERIFY_THROWS_EXCEPTION(Failure, openSource(folder_.path("missing")));
        QVERIFY_THROWS_EXCEPTION(Failure, openSource(folder_.path(".")));
    }

    void readsAPipeAndCanGiveUpOnOne() {
        QCOMPARE(mkfifo(folder_.path("pipe").c_str(), 0600), 0);
        QVERIFY_THROWS_EXCEPTION(Cancelled,
                                 openSource(folder_.path("pipe"), {.progress = [](auto, auto) { return false; }}));
        const std::jthread writer([&] {
            OutputFile pipe(folder_.path("pipe"));
            pipe.write(asBytes(job_));
            pipe.commit();
        });
        QVERIFY(contents(openSource(folder_.path("pipe"))) == job_);
    }

    void joinsGzipMembers() {
        const SourcePtr source = opened(gzipped(job_) + gzipped("") + gzipped("more") + std::string(9, '\0'));
        QVERIFY(contents(source) == job_ + "more");
        QCOMPARE(problemIds(source), "");
    }

    void cutGzipGivesWhatCameBefore() {
        const SourcePtr source = opened(gzipped(job_).substr(0, 100'000));
        QVERIFY(source->bytes.size() > 99'000 && job_.starts_with(contents(source)));
        QCOMPARE(problemIds(source), "container-damaged at " + std::to_string(source->bytes.size()));
    }

    void aWrongChecksumIsReported() {
        std::string file = gzipped("text");
        file[file.size() - 5] ^= 1;
        QCOMPARE(problemIds(opened(file)), "container-damaged at 4");
    }

    void gzipStopsAtTheLimit() {
        const std::string file = gzipped(job_);
        QVERIFY(gunzip(asBytes(file), job_.size()).problems.empty());
        const Unwrapped limited = gunzip(asBytes(file), 1000);
        QCOMPARE(asText(limited.bytes), job_.substr(0, 1000));
        QCOMPARE(limited.problems.at(0).id, ProblemId::LimitExceeded);
    }

    void unwrapsNestedContainersToALimit() {
        const std::string capture = gzipped(pcapFile(rawIpLink, Connection().send("\033Ehello")));
        std::string file = QByteArray::fromStdString(capture).toHex().toStdString();
        QCOMPARE(joined(opened(file)->containers), "hex dump, gzip, pcap, TCP");
        QCOMPARE(contents(opened(file)), "\033Ehello");
        for (int depth = 0; depth < 9; ++depth)
            file = gzipped(file);
        QVERIFY_THROWS_EXCEPTION(Failure, opened(file));
    }
};

PCLSCOPE_SUITE(SourceTest)
#include "source_test.moc"
