#include "engine/analyse/editing/edit.h"
#include "engine/analyse/editing/reduce.h"
#include "engine/analyse/editing/scrub.h"
#include "engine/analyse/navigation/outline.h"
#include "tests/support/pclm_jobs.h"
#include "tests/support/printing.h"
#include "tests/support/suite.h"

#include <QTest>

#include <cstdio>

#include <jpeglib.h>

using namespace pcl;
using namespace pcl::test;

class PclmTest : public QObject {
    Q_OBJECT

    static PclmStrip colours() {
        return {"/ColorSpace /DeviceRGB /Filter /FlateDecode",
                zlibbed(hex("FF0000 00FF00 0000FF FFFFFF  000000 FFFFFF FFFF00 000000"))};
    }
    /// Its first run goes on into the second row.
    static PclmStrip runs(int top) {
        return {"/ColorSpace /DeviceGray /Filter [/RunLengthDecode]", hex("FC 00 02 FF 00 FF 80"), 4, 2, top};
    }

    static std::string blackJpeg() {
        jpeg_compress_struct info{};
        jpeg_error_mgr errors{};
        info.err = jpeg_std_error(&errors);
        jpeg_create_compress(&info);
        Buffer room(2000);
        unsigned char* start = room.data();
        unsigned long size = room.size();
        jpeg_mem_dest(&info, &start, &size);
        info.image_width = 4;
        info.image_height = 2;
        info.input_components = 1;
        info.in_color_space = JCS_GRAYSCALE;
        jpeg_set_defaults(&info);
        jpeg_start_compress(&info, TRUE);
        std::array<std::uint8_t, 4> row{};
        std::array rows{row.data(), row.data()};
        jpeg_write_scanlines(&info, rows.data(), 2);
        jpeg_finish_compress(&info);
        jpeg_destroy_compress(&info);
        return std::string(asText(slice(room, 0, size)));
    }

    static std::string replaced(std::string job, std::string_view from, std::string_view to) {
        return job.replace(job.find(from), from.size(), to);
    }

private Q_SLOTS:
    void stripsOfEachMethodLieWhereTheContentsSay() {
        const Print print(
            pclmJob({{colours(), runs(2), {"/ColorSpace /DeviceGray /Filter /DCTDecode", blackJpeg(), 4, 2, 5}}}));
        QCOMPARE(print.problemIds(), "");
        QCOMPARE(print.art(5, 8), "RGB.. #.Y#. ####. #.#.. ..... ####. ####. .....");
        QCOMPARE(print.page().resolution, 300);
        QCOMPARE(print.page().sheet.paper, "Letter");
    }

    void eachStripIsAStepWithItsMethodAndRatio() {
        const Print print(pclmJob({{runs(0), runs(2)}}));
        const Outline outline(print.pages[0]);
        QStringList names;
        for (const Outline::Node node : outline.children(Outline::root))
            names << outline.entry(node).words.name.c_str();
        QCOMPARE(names.join(", "),
                 "Header, Job Ticket, Page, Page Contents, Raster, Page Tree, Page Tree, Index and Trailer");
        const auto strips = outline.children(outline.children(Outline::root)[4]);
        QCOMPARE(strips.size(), 2U);
        QCOMPARE(outline.entry(strips[0]).words.meaning, "4 x 2, /DeviceGray, PDF run-length");
        QCOMPARE(outline.entry(strips[0]).ratio, 8.0 / 7);
        QCOMPARE(print.art(4, 4, {.until = outline.momentOf(strips[0])}), "#### #.#. .... ....");
        QCOMPARE(valueOf(fieldsOf(print.page(), outline.firstStep(strips[1])), "/Length"), "7");
    }

    void theTicketChoosesTheSides() {
        const std::string pages = pclmJob({{runs(0)}, {colours()}, {runs(0)}}, "%  sides: two-sided-long-edge\n");
        const Print print("\033%-12345X@PJL ENTER LANGUAGE=PCLM\n" + pages + "\033%-12345X\033EText\f");
        QCOMPARE(print.problemIds(), "");
        QCOMPARE(print.job->printedPages(), 4);
        QCOMPARE(pageCaption(print.page(2)), "Letter, portrait, 300 dpi, back of sheet 1");
        QCOMPARE(print.page(3).sheet.number, 2);
        QCOMPARE(print.page(4).sheet.number, 3);
    }

    void otherPdfIsDeclined() {
        const std::string job = replaced(pclmJob({{runs(0)}}), "%PCLm 1.0", "%\xE2\xE3\xCF\xD3");
        QVERIFY(!isDrawable(*sourceFromBytes({job.begin(), job.end()}, "other")));
    }

    void faultsAreNamedAndTheRestShows() {
        const std::string job = pclmJob({{runs(0), runs(2)}});
        const Print cut(job.substr(0, job.rfind("/Subtype")));
        QCOMPARE(cut.problemIds(), "truncated-data");
        QCOMPARE(cut.art(4, 3), "#### #.#. ....");
        const Print miscounted(replaced(job, "/Length 7", "/Length 5"));
        QCOMPARE(miscounted.problemIds(), "byte-count");
        QCOMPARE(miscounted.art(4, 4), "#### #.#. #### #.#.");
        QCOMPARE(Print(replaced(job, "/Height 2", "/Height 3")).problemIds(), "block-invalid");
        QCOMPARE(Print(replaced(job, "RunLength", "LZW")).problemIds(), "pclm-invalid");
        QVERIFY(Print(replaced(job, "/Image1 Do", "(Text) Tj")).messages(ProblemId::PclmInvalid).contains("Tj"));
        QCOMPARE(Print(replaced(job, "/Width 4", "/Width 999999")).problemIds(), "limit-exceeded");
    }

    void aPageThatIsSavedAloneGetsAnIndexOfItsOwn() {
        const std::string alone(asText(extractPages(*Print(pclmJob({{runs(0)}, {colours()}, {runs(0)}})).job, {2})));
        const Print print(alone);
        QCOMPARE(print.problemIds(), "");
        QCOMPARE(print.job->printedPages(), 1);
        QCOMPARE(print.art(4, 1), "RGB.");
        QVERIFY(alone.find("/Count 1 /Kids [7 0 R]") != std::string::npos);
        QVERIFY(alone.find(fmt::format("7 4\n{:010} 00000 n", alone.find("7 0 obj"))) != std::string::npos);
        QVERIFY(alone.ends_with(fmt::format("startxref\n{}\n%%EOF\n", alone.find("xref"))));
    }

    void itCanBeReducedAndScrubbed() {
        PclmStrip bad = colours();
        bad.height = 3;
        const Print print(pclmJob({{runs(0)}, {bad}, {runs(0)}}, "% job-name: Payroll\n"));
        const Print small(std::string(asText(reduceJob(*print.job, {ProblemId::BlockInvalid}))));
        QCOMPARE(small.job->printedPages(), 1);
        QCOMPARE(small.problemIds(), "block-invalid");
        QVERIFY(asText(scrubJob(*print.job, false).bytes).find("job-name: xxxxxxx\n") != std::string::npos);
    }
};

PCLSCOPE_SUITE(PclmTest)
#include "pclm_test.moc"
