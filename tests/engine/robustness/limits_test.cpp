#include "engine/base/limits.h"
#include "engine/base/text.h"
#include "engine/job/job.h"
#include "engine/render/renderer.h"
#include "tests/engine/font/downloads.h"
#include "tests/support/job_bytes.h"
#include "tests/support/suite.h"
#include "tests/support/wrappers.h"

#include <QTest>

#include <sys/resource.h>
#include <unistd.h>

#include <fstream>

using namespace pcl;
using namespace pcl::test;
using namespace std::string_literals;

namespace {

// A sanitizer reserves terabytes, and is some ten times slower.
#ifdef PCLSCOPE_SANITIZED
constexpr bool sanitized = true;
#else
constexpr bool sanitized = false;
#endif

/// While it lives, the process dies if it takes more memory or processor time than this.
class ResourceCap {
public:
    ResourceCap(std::size_t mebibytes, rlim_t seconds) {
        getrlimit(RLIMIT_AS, &memory_);
        getrlimit(RLIMIT_CPU, &time_);
        const rlimit time{std::clock() / CLOCKS_PER_SEC + seconds * (sanitized ? 10 : 1), time_.rlim_max};
        setrlimit(RLIMIT_CPU, &time);
        std::size_t pagesInUse = 0;
        std::ifstream("/proc/self/statm") >> pagesInUse;
        const rlimit memory{pagesInUse * sysconf(_SC_PAGESIZE) + mebibytes * limits::mebibyte, memory_.rlim_max};
        if (!sanitized)
            setrlimit(RLIMIT_AS, &memory);
    }
    ResourceCap(const ResourceCap&) = delete;
    ResourceCap& operator=(const ResourceCap&) = delete;
    ~ResourceCap() {
        setrlimit(RLIMIT_AS, &memory_);
        setrlimit(RLIMIT_CPU, &time_);
    }

private:
    rlimit memory_{};
    rlimit time_{};
};

} // namespace

class LimitsTest : public QObject {
    Q_OBJECT

    /// A black square from 2 to 3 inches down the page.
    const std::string square_ = "\033*rC\033%0A\033*p300x450Y\033*c300a300b0P";

    static bool showsSquare(const Page& page) {
        Bitmap pixel;
        Renderer(page, {.dpi = 20}).render({35, 50, 36, 51}, pixel);
        return !pixel.blank();
    }

    static bool names(std::span<const Problem> problems, const std::string& limit, ProblemId id) {
        return std::ranges::any_of(problems, [&](const Problem& problem) {
            return problem.id == id && problem.message.find(limit) != std::string::npos;
        });
    }

    /// That a job which starts with `excess` has a problem with the words of `limit`, and is drawn on from there.
    void verifyRefusal(const std::string& excess, const std::string& limit, ProblemId id = ProblemId::LimitExceeded) {
        const ResourceCap cap(1536, 20);
        const JobPtr job = indexedJob(opened("\033E" + excess + square_));
        const PagePtr last = job->decodePage(job->pageCount());
        QVERIFY(names(last->problems, limit, id) || names(job->decodePage(1)->problems, limit, id));
        QVERIFY(showsSquare(*last));
    }

private Q_SLOTS:
    void pagePixels() {
        const ResourceCap cap(64, 5);
        const PagePtr page = indexedJob(opened("\033E" + square_))->decodePage(1);
        QVERIFY_THROWS_EXCEPTION(Failure, Renderer(*page, {.dpi = limits::resolution}));
        QVERIFY(pixelLimitRefusal(*page, limits::resolution)->find(std::to_string(limits::pagePixels)) !=
                std::string::npos);
        QVERIFY(showsSquare(*page));
    }

    void resolution() {
        const std::string limit = fmt::format("{} dpi", limits::resolution);
        verifyRefusal("\033*t32767R\033*r1A\033*b1W\x80", limit);
        verifyRefusal(withData("\033*g", "\2\1\xFF\xFF\xFF\xFF\0\2"s) + "\033*r1A\033*b1W\x80", limit);
    }

    void rasterWidth() {
        const std::string limit = sizeText(limits::rasterRowBytes);
        verifyRefusal("\033*b8M" + withData("\033*b", "\xFF\xFF\xFF\xFF\xFF\xFF"), limit);
        verifyRefusal(withData("\033*v", "\0\3\0\10\10\10"s) + "\033*t10h10V\033*r2000000000s9t3A\033*b1W\x80", limit);
    }

    void rowsOfAPage() {
        verifyRefusal("\033*t9600R\033*r1A\033*b8M" +
                          repeated(4, withData("\033*b", highFirst(2'000'000, 4) + std::string(999, '\xFF'))),
                      sizeText(limits::pageBytes));
    }

    void repeatedRows() {
        const std::string wideRow = withData("\033*b", repeated(200, "\xFF\x55"));
        verifyRefusal("\033*t9600R\033*r1A\033*b1M" + wideRow + "\033*b3M" + repeated(100'000, "\033*b0W"),
                      sizeText(limits::repeatedRowBytes));
    }

    void decompressedSize() {
        if (sanitized)
            QSKIP("A sanitizer would need several times the 2 GiB.");
        constexpr std::size_t member = 16 * limits::mebibyte;
        const std::string file = gzipped("\033E" + square_ + "\f\033*b2147483647W") +
                                 repeated(limits::decompressedBytes / member + 64, gzipped(std::string(member, '\0')));
        const ResourceCap cap(limits::decompressedBytes / limits::mebibyte + 256, 30);
        const SourcePtr source = opened(file);
        QCOMPARE(source->bytes.size(), limits::decompressedBytes);
        QVERIFY(names(source->problems, sizeText(limits::decompressedBytes), ProblemId::LimitExceeded));
        QVERIFY(showsSquare(*indexedJob(source)->decodePage(1)));
    }

    void pages() { verifyRefusal(std::string(2 * limits::pages, '\f'), fmt::format("{} pages", limits::pages)); }

    void commandsOfAPage() {
        verifyRefusal(std::string(limits::stepsPerPage + 9, '\r'), fmt::format("{} commands", limits::stepsPerPage));
    }

    void macroDepth() {
        verifyRefusal("\033&f1y0X" + repeated(20, "\033&f2X") + "\033&f1x2X",
                      fmt::format("limit of {} macros", limits::macroDepth), ProblemId::MacroNesting);
    }

    void macroExpansion() {
        const std::string leaf = "\033&f1y0X" + withData("\033*o", std::string(30000, 'x')) + "\033&f1X";
        const std::string branch = "\033&f2y0X" + repeated(1000, "\033&f1y2X") + "\033&f1X";
        verifyRefusal(leaf + branch + repeated(1000, "\033&f2y2X"), sizeText(limits::macroBytesPerPage));
        verifyRefusal(leaf + branch + repeated(1000, "\033&f2y2X\f") + "\033&f2y2X",
                      fmt::format("{} times the job", limits::macroExpansion));
    }

    void arcsOfAMacro() {
        verifyRefusal("\033&f1y0X\033%0B" + repeated(1000, "AR9,0,720,0;") + "\033%0A\033&f1X" +
                          repeated(1000, "\033&f2X"),
                      sizeText(limits::macroBytesPerPage));
    }

    void pagesOfAMacro() {
        verifyRefusal("\033&f1y0X" + std::string(30000, '\f') + "\033&f1x2X",
                      fmt::format("{} pages", limits::pagesPerMacro));
    }

    void drawingTime_data() {
        QTest::addColumn<QByteArray>("excess");
        const auto add = [](const char* name, const std::string& excess) {
            QTest::newRow(name) << QByteArray::fromStdString(excess);
        };
        const std::string colour = "\033*r3U\033*v1S";
        add("rules", colour + "\033*c9999a9999B" + repeated(8000, "\033*c0P"));
        add("shades", colour + "\033*c9999a9999b30G" + repeated(8000, "\033*c2P"));
        add("raster", colour + repeated(8000, "\033*p0x0Y\033*r9999s9999t0A\033*b1W\1\033*rC"));
        add("letters", "\033(s1p700v4101T\033*p0x2800Y" + repeated(8000, "W\r"));
        add("clip masks", "\033*c2400a3000B" + repeated(50000, "\033*l0p1p3P\033*c0P") + "\033*l0P");
        add("hatching", "\033%0BPW0.4;FT4,17,33;" + repeated(300, "RA8000,10000;"));
        add("crossing edges", "\033%0BPM0;PD" + repeated(200'000, "0,9999,9999,0,") + "0,0;PM2;FP;FP;FP;");
    }

    void drawingTime() {
        QFETCH(QByteArray, excess);
        verifyRefusal(excess.toStdString(), "seconds of drawing");
    }

    void heavyHonestPagesAreWithinTheLimits_data() {
        QTest::addColumn<QByteArray>("job");
        const auto add = [](const char* name, const std::string& job) {
            QTest::newRow(name) << QByteArray::fromStdString(job);
        };
        const std::string sixInks =
            withData("\033*g", "\2\6" + repeated(6, highFirst(1200, 2) + highFirst(1200, 2) + "\0\2"s));
        const std::string solidRow = repeated(15, "\x81\xFF");
        add("six inks all over Super B", "\033&l16A" + sixInks + "\033*r0A\033*b2M" +
                                             repeated(5, "\033*b30V" + solidRow) + "\033*b30W" + solidRow + "\033*b3M" +
                                             repeated(22000, "\033*b0W"));
        add("lines across the sheet", "\033%0B" + repeated(20000, "SP2;PU0,0;PD8000,9999;"));
        add("small clip masks", "\033*c30a30B" + repeated(50000, "\033*l0p1p3P\033*c0P"));
        add("a hundred layers of colour shades", "\033*r3U\033*v1S\033*c9999a9999b30G" + repeated(100, "\033*c2P"));
    }

    void heavyHonestPagesAreWithinTheLimits() {
        QFETCH(QByteArray, job);
        const PagePtr page = indexedJob(opened("\033E" + job.toStdString()))->decodePage(1);
        QVERIFY(!page->marks.empty());
        QCOMPARE(std::ranges::count(page->problems, ProblemId::LimitExceeded, &Problem::id), 0);
    }

    void resetsDoNotVisitWhatIsPermanent() {
        constexpr std::size_t count = 60000;
        std::string job;
        for (std::size_t id = 0; id < count; ++id)
            job += fmt::format("\033&f{}y0x1x10X", id);
        const ResourceCap cap(512, 20);
        QCOMPARE(
            pcl5::stateOf(*indexedJob(opened(job + repeated(count, "\033E\033&f70000y0x1X") + "\033E"))->decodePage(1))
                .macros.defined.size(),
            count);
    }

    void checkpointsShareWhatEachPageAddsTo() {
        constexpr int pageCount = 20000;
        std::string job;
        for (int id = 0; id < pageCount; ++id)
            job += fmt::format("\033&f{0}y0X\033&f1X\033&p{0}i6C\033*c{0}G", id) +
                   withData("\033*c", "\0\0\1\0\0\1\0\1U"s) + "\f";
        const ResourceCap cap(512, 20);
        QCOMPARE(pcl5::stateOf(*indexedJob(opened(job))->decodePage(pageCount)).macros.defined.size(),
                 std::size_t{pageCount});
    }

    void aTinyLineSpacingMakesNoLongSearch() {
        const ResourceCap cap(64, 20);
        // Channel 2 stops once a page, at the end of its text.
        QCOMPARE(indexedJob(opened("\033&l.000001C" + repeated(500, "\033&l2V\f")))->printedPages(), 500);
    }

    void fontMemory() {
        const std::string character = bitmapCharacter({.picture = Picture(1000, std::string(2000, '#'))});
        std::string job =
            "\033*c1d65E" + withData("\033)s", fontDescriptor({})) + withData("\033(s", character) + "\033(1X";
        for (std::size_t id = 2; id < limits::fontBytes / character.size() + 9; ++id)
            job += fmt::format("\033*c{}d6F", id);
        verifyRefusal(job, sizeText(limits::fontBytes));
    }

    void patternMemory() {
        const std::string pattern =
            withData("\033*c", "\0\0\1\0\x10\0\x10\0"s + std::string(2 * limits::mebibyte, 'U'));
        std::string job;
        for (int id = 0; job.size() <= limits::patternBytes + pattern.size(); ++id)
            job += fmt::format("\033*c{}G", id) + pattern;
        verifyRefusal(job, sizeText(limits::patternBytes));
    }

    void clipMaskDepth() {
        verifyRefusal(repeated(limits::clipDepth + 1, "\033*l1p3P"), fmt::format("{} masks", limits::clipDepth));
    }

    void plotPoints() {
        const std::string polygon = "\033%0BPU-9999,0;PM0;" + repeated(limits::pathPoints / 700, "CI9,0;") + "PM2;";
        verifyRefusal(polygon, fmt::format("{} points", limits::pathPoints));
        verifyRefusal(polygon + repeated(10000, "FP;"), fmt::format("{} HP-GL/2 points", limits::plotPointsPerPage));
    }
};

PCLSCOPE_SUITE(LimitsTest)
#include "engine/languages/pcl5/printer/snapshot.h"
#include "limits_test.moc"
