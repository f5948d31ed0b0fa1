#include "engine/input/archive/archive.h"
#include "tests/support/suite.h"
#include "tests/support/wrappers.h"

#include <QTest>

using namespace pcl;
using namespace pcl::test;

class ArchiveTest : public QObject {
    Q_OBJECT

    const std::string job_ = noisyJob(3000);
    const std::string second_ = noisyJob(300, 2);

private Q_SLOTS:
    void undoesEachCompression() {
        for (const auto& [filter, name] :
             {std::pair("xz", "xz"), {"bzip2", "bzip2"}, {"zstd", "zstd"}, {"lz4", "LZ4"}, {"lzip", "lzip"}}) {
            const SourcePtr source = opened(compressed(filter, job_) + compressed(filter, second_));
            QCOMPARE(contents(source), job_ + second_);
            QCOMPARE(joined(source->containers), name);
            QCOMPARE(problemIds(source), "");
            QVERIFY(source->streams.empty());
        }
    }

    void listsTheJobsAndPassesOverTheRest() {
        const Files files{{"readme.txt", "It prints wrong.\n"},
                          {"shot.png", "\x89PNG\r\n"},
                          {"spool/é.prn", job_},
                          {"__MACOSX/._é.prn", job_},
                          {"empty", ""},
                          {"b.prn", second_}};
        for (const char* format : {"zip", "pax", "7zip"}) {
            const std::string file = archived(format, files);
            const SourcePtr source = opened(file);
            QCOMPARE(contents(source), job_);
            QCOMPARE(source->streams.size(), 2U);
            QCOMPARE(source->streams[0].description, "spool/é.prn");
            QCOMPARE(contents(opened(file, {.stream = 1})), second_);
            QVERIFY(refusalOf(file, {.stream = 2}).ends_with("only 2 streams"));
        }
        QCOMPARE(contents(opened(archived("zip", {files[1], files[0]}))), files[0].second);
    }

    void containersInContainersGiveOneList() {
        auto packets = Connection().send(second_);
        std::ranges::move(Connection{.clientPort = 50001}.send("\033Ethird"), std::back_inserter(packets));
        const std::string file =
            compressed("xz", archived("pax", {{"a.gz", gzipped(job_)}, {"b.pcap", pcapFile(rawIpLink, packets)}}));
        QCOMPARE(joined(opened(file)->containers), "xz, tar, gzip");
        const SourcePtr last = opened(file, {.stream = 2});
        QCOMPARE(contents(last), "\033Ethird");
        QCOMPARE(last->streams.at(2).description, "b.pcap, 192.0.2.2:50001 to 192.0.2.9:9100");
    }

    void documentsAreNotArchivesOfJobs() {
        const std::pair<std::string, std::string> types{"[Content_Types].xml", "<Types/>"};
        QCOMPARE(opened(archived("zip", {types, {"Documents/1/Pages/1.fpage/[0].piece", "<a/>"}}))->language,
                 Language::Xps);
        QVERIFY(refusalOf(archived("zip", {types, {"word/document.xml", "<a/>"}})).find("office") != std::string::npos);
        QVERIFY(refusalOf(archived("zip", {})).ends_with("empty"));
    }

    void anUnreadableJobIsNotReplacedByTheNoteBesideIt() {
        std::string file = archived("zip", {{"readme", "hello\n"}, {"job", job_}});
        // The lowest bit of the flags, in the job's own header and in the directory.
        file[file.rfind("PK\3\4") + 6] |= 1;
        file[file.rfind("PK\1\2") + 8] |= 1;
        QCOMPARE(refusalOf(file), "cannot open job: job: it is encrypted; unpack it with its password first");
    }

    void aCutFileGivesWhatCameBefore() {
        const std::string job = noisyJob(300'000);
        for (const std::string& file :
             {archived("zip", {{"job", job}}), archived("pax", {{"job", job}}), compressed("xz", job)}) {
            const SourcePtr source = opened(file.substr(0, 200'000));
            QVERIFY(source->bytes.size() > 130'000 && job.starts_with(contents(source)));
            QCOMPARE(problemIds(source), "container-damaged at " + std::to_string(source->bytes.size()));
        }
    }

    void whatUnpacksPastTheLimitIsRefused() {
        const std::string zeros(500'000, '\0');
        for (const std::string& file : {compressed("zstd", zeros), compressed("xz", zeros)}) {
            QCOMPARE(decompressed(asBytes(file), zeros.size()).bytes.size(), zeros.size());
            QVERIFY_THROWS_EXCEPTION(PastSizeLimit, decompressed(asBytes(file), zeros.size() - 1));
        }
        QVERIFY_THROWS_EXCEPTION(PastSizeLimit, readArchive(asBytes(archived("zip", {{"job", zeros}})), 1000));
    }

    void textWithTheSignaturesStaysText() {
        for (const std::string& text : {std::string(256, ' ') + "mustard" + std::string(600, '\n'),
                                        std::string("BZh9 is how it starts\n"), std::string("PK 12\n")})
            QCOMPARE(contents(opened(text)), text);
    }
};

PCLSCOPE_SUITE(ArchiveTest)
#include "archive_test.moc"
