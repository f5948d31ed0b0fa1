#include "engine/export/job_file.h"
#include "engine/export/page_export.h"
#include "engine/export/page_ranges.h"
#include "tests/support/folder.h"
#include "tests/support/other_readers.h"
#include "tests/support/printing.h"
#include "tests/support/suite.h"

#include <QTest>

#include <tiffio.h>

#include <random>

using namespace pcl;
using namespace pcl::test;

class PageExportTest : public QObject {
    Q_OBJECT

    /// Rows of noise and of runs, so that a PNG has both kinds of block.
    static std::string photograph() {
        std::mt19937 random(3);
        std::string job = "\033E" + withData("\033*v", hex("00 03 00 08 08 08")) + "\033*t150R\033*r900S\033*r0A";
        for (int row = 0; row < 300; ++row) {
            std::string pixels;
            while (pixels.size() < 2700)
                pixels.append(row < 100 ? 1 : random() % 700, static_cast<char>(random()));
            job += withData("\033*b", pixels.substr(0, 2700));
        }
        return job + "\033*rC";
    }

    std::string inFolder(const char* name) const { return folder_->path(name); }

    std::optional<Folder> folder_;

private Q_SLOTS:
    void init() { folder_.emplace(); }

    void libpngReadsThePixelsBack() {
        for (const std::string& job :
             {photograph(), std::string("Mono\f"), std::string("\f"), std::string("\033&l1O\033*r3U\033*v1SRed\f")}) {
            const Print print(job);
            const auto path = exportPages(*print.job, {.pattern = inFolder("page.png")}).at(0);
            QVERIFY(readPng(path) == Renderer(print.page(), {.upright = true}).render().converted(Depth::Rgb));
            QVERIFY(readFile(path).find("pHYs" + hex("00002E23 00002E23 01")) != std::string::npos);
        }
    }

    void aPageOfGreysTakesAByteAPixel() {
        const std::string greys = withData("\033*v", hex("00 01 08 08 08 08")) + "\033*v90a90b90c1i1SGrey";
        for (const auto& [job, colourType] : {std::pair(greys, 0), std::pair(greys + "\033*v2SGreen", 2)}) {
            const Print print("\033E" + job + '\f');
            const auto path = exportPages(*print.job, {.pattern = inFolder("page.png")}).at(0);
            QCOMPARE(static_cast<int>(readFile(path).at(25)), colourType);
            QVERIFY(readPng(path) == Renderer(print.page(), {}).render());
        }
    }

    void aPageIsTheSameAloneAndAmongOthers() {
        const std::string page = "\033E\033&l1O\033%0BNP8;SP2;FT10,40;PU5000,4000;PM0;CI3000;PM2;FP;EP;\033E";
        const Print print(page + page + page + page);
        const auto alone = exportPages(*print.job, {.pattern = inFolder("alone.png"), .pages = {1}, .dpi = 100});
        const auto among = exportPages(*print.job, {.pattern = inFolder("%d.png"), .dpi = 100});
        QVERIFY(!readPng(alone.at(0)).blank());
        QVERIFY(readPng(alone.at(0)) == readPng(among.at(0)));
    }

    void pnmHoldsBitsOrColours() {
        const Print print("\033E\033&l0E\033*p0x0Y\033&l-180U\033*c400a300b0P");
        const auto written = [&](const char* name) {
            return readFile(exportPages(*print.job, {.pattern = inFolder(name), .dpi = 2}).at(0));
        };
        QVERIFY(written("a.pbm").starts_with("P4\n# 2 dpi\n17 22\n" + hex("E00000 E00000 000000")));
        QVERIFY(written("a.ppm").starts_with("P6\n# 2 dpi\n17 22\n255\n" + std::string(9, '\0') + "\xFF"));
        QCOMPARE(written("a.ppm").size(), 21U + 17 * 22 * 3);
    }

    void libtiffReadsEachPageBack() {
        const Print print("Mono\f" + photograph());
        const auto path = exportPages(*print.job, {.pattern = inFolder("all.tif")}).at(0);
        const std::unique_ptr<TIFF, decltype(&TIFFClose)> tiff(TIFFOpen(path.c_str(), "r"), TIFFClose);
        QCOMPARE(TIFFNumberOfDirectories(tiff.get()), 2U);
        for (int number = 1; number <= 2; ++number, TIFFReadDirectory(tiff.get())) {
            const Bitmap expected = Renderer(print.page(number), {}).render();
            Bitmap picture(expected.width(), expected.height(), expected.depth());
            for (int y = 0; y < picture.height(); ++y)
                TIFFReadScanline(tiff.get(), picture.row(y), y);
            float resolution = 0;
            TIFFGetField(tiff.get(), TIFFTAG_XRESOLUTION, &resolution);
            QVERIFY(picture == expected);
            QCOMPARE(resolution, 300);
        }
    }

    void popplerFindsThePicturesAndTheText() {
        const Print print("\033E\033(0NGr\xF6\xDF"
                          "e matters\f\033&l1O\033*r3U\033*v1S\033(s1p4101TSecond page, turned\f");
        const QString path = exportPages(*print.job, {.pattern = inFolder("all.pdf")}).at(0).c_str();
        QCOMPARE(QString(outputOf("pdftotext", {path, "-"})).simplified(), "Größe matters Second page, turned");
        QCOMPARE(outputOf("pdfimages", {"-png", path, inFolder("image").c_str()}), "");
        QVERIFY(readPng(inFolder("image-001.png")) == Renderer(print.page(2), {.upright = true}).render());
    }

    void labelsInTheStickFontAreTextInBothKindsOfPdf() {
        const Print print("\033E\033%0BIN;SP1;PA2000,6000;LBTime axis\3PA1000,1000;DI0,1;LBVolts\3");
        for (const bool vector : {false, true}) {
            const auto files = exportPages(*print.job, {.pattern = inFolder("plot.pdf"), .vector = vector});
            const QString text = outputOf("pdftotext", {files.at(0).c_str(), "-"});
            QVERIFY2(text.contains("Time axis") && text.contains("Volts"), qPrintable(text));
        }
    }

    void filesAreNamedByPage() {
        const Print print("1\f2\f3\f");
        exportPages(*print.job, {.pattern = inFolder("a%03d%s.pbm"), .pages = {1, 3}, .dpi = 10});
        exportPages(*print.job, {.pattern = inFolder("b.pbm"), .dpi = 10, .until = std::pair(2, Moment{})});
        QCOMPARE(folder_->names(), "a001%s.pbm a003%s.pbm b-1.pbm b-2.pbm");
    }

    void pageRanges() {
        QCOMPARE(parsePageRanges("7, 1-3,2,9-", 10), (std::vector{1, 2, 3, 7, 9, 10}));
        for (const char* text : {"", "0", "11", "3-1", "1,,2", "x", "1-2-3", "99999999999"})
            QVERIFY_THROWS_EXCEPTION(Failure, parsePageRanges(text, 10));
    }

    void aFailureLeavesNoFile() {
        const Print print("1\f2\f3\f");
        QVERIFY_THROWS_EXCEPTION(Cancelled, exportPages(*print.job, {.pattern = inFolder("all.pdf")},
                                                        [](auto done, auto) { return done < 2; }));
        QVERIFY_THROWS_EXCEPTION(Failure, exportPages(*print.job, {.pattern = inFolder("no/folder.png")}));
        QVERIFY_THROWS_EXCEPTION(Failure, exportPages(*print.job, {.pattern = inFolder("page.gif")}));
        QVERIFY_THROWS_EXCEPTION(Failure, exportPages(*print.job, {.pattern = inFolder("all.tif"), .dpi = 9600}));
        QCOMPARE(folder_->names(), "");
    }

    void theJobIsNeverOverwritten() {
        saveJob(asBytes("Text\f"), inFolder("job-1.png"), {});
        std::filesystem::create_symlink(inFolder("job-1.png"), inFolder("link.pdf"));
        const JobPtr job = indexedJob(openSource(inFolder("job-1.png")));
        QVERIFY_THROWS_EXCEPTION(Failure, exportPages(*job, {.pattern = inFolder("job-%d.png")}));
        QVERIFY_THROWS_EXCEPTION(Failure, exportPages(*job, {.pattern = inFolder("link.pdf")}));
        QCOMPARE(readFile(inFolder("job-1.png")), "Text\f");
    }
};

PCLSCOPE_SUITE(PageExportTest)
#include "page_export_test.moc"
