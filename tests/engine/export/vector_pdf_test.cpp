#include "engine/export/page_export.h"
#include "engine/export/pdf/pdf_page.h"
#include "engine/export/pdf/vector_pdf.h"
#include "engine/render/shrink.h"
#include "tests/support/folder.h"
#include "tests/support/other_readers.h"
#include "tests/support/pclm_jobs.h"
#include "tests/support/printing.h"
#include "tests/support/suite.h"

#include <QTest>

using namespace pcl;
using namespace pcl::test;

class VectorPdfTest : public QObject {
    Q_OBJECT

    /// The top left of the page, which is all that these jobs draw on.
    static constexpr int side = 900;

    QString write(const Print& print, ExportRequest request = {}) const {
        request.pattern = folder_->path("job.pdf");
        request.vector = true;
        return exportPages(*print.job, request).at(0).c_str();
    }

    /// The most that a colour of a cell of 30 by 30 pixels differs between poppler's picture and the renderer's.
    int differenceFrom(const QString& pdf, const Page& page, Moment until = {}) const {
        constexpr int cell = 30;
        const QString size = QString::number(side);
        const QByteArray complaints =
            outputOf("pdftoppm", {"-r", "300", "-W", size, "-H", size, "-png", "-singlefile", pdf, pdf});
        Bitmap ours;
        Renderer(page, {.upright = true, .until = until}).render({0, 0, side, side}, ours);
        const Bitmap expected = shrunk(ours, cell);
        const Bitmap drawn = shrunk(readPng(pdf.toStdString() + ".png"), cell);
        if (!complaints.isEmpty() || ours.blank() || drawn.area() != expected.area())
            return UINT8_MAX;
        int most = 0;
        for (std::size_t at = 0; at < drawn.bytes().size(); ++at)
            most = std::max(most, std::abs(drawn.bytes()[at] - expected.bytes()[at]));
        return most;
    }

    /// The width and height of each image that poppler lists, but for their masks.
    static QString imagesIn(const QString& pdf) {
        QStringList sizes;
        for (const QString& line : QString(outputOf("pdfimages", {"-list", pdf})).split('\n').mid(2))
            if (const QStringList words = line.simplified().split(' '); words.size() > 4 && words[2] != "mask")
                sizes += words[3] + 'x' + words[4];
        return sizes.join(' ');
    }

    static QString textOf(const QString& pdf) { return QString(outputOf("pdftotext", {pdf, "-"})).simplified(); }

    /// Rows of 75 dpi raster from the cursor down.
    static std::string stripes(int rows, const char* bytes) {
        std::string job = "\033*t75R\033*r1A";
        for (int row = 0; row < rows; ++row)
            job += withData("\033*b", hex(bytes));
        return job + "\033*rC";
    }

    static std::string plot(const std::string& instructions) {
        return "\033%0BIN;SP1;PU600,8200;" + instructions + "\033%0A";
    }

    static constexpr int tolerance = 40;
    std::optional<Folder> folder_;

private Q_SLOTS:
    void init() { folder_.emplace(); }

    void popplerDrawsWhatTheRendererDoes_data() {
        QTest::addColumn<QByteArray>("marks");
        QTest::addColumn<QString>("images"); // Empty where they are not compared.
        const auto add = [](const char* name, const std::string& marks, const char* images = "") {
            QTest::newRow(name) << QByteArray::fromStdString(marks) << images;
        };
        const std::string bar = "\033*c300a60b0P";
        const std::string rgb = withData("\033*v", hex("00 03 00 08 08 08")) + "\033*r10S";
        const char* colours = "FF0000 FF0000 FFFFFF FFFFFF FFFFFF FFFFFF 0000FF 0000FF 00FF00 00FF00";
        add("text", "\033(s1p40v3b4101TAbc\033&a90PTurned", "none");
        add("a space between glyphs that are far from their origins", ". .", "none");
        add("landscape", "\033&l1O\033*p300x300Y\033(s1p40v4148TAbc" + bar, "none");
        add("white on black", "\033*c400a400b0P\033*p+200Y\033*v1T\033(s1p40v3b4148TAbc", "none");
        add("shaded text", "\033*c45G\033*v2T\033(s1p80v3b4148TA");
        add("patterns", "\033*c300a300b30g2P\033*p+150x+150Y\033*v1O\033*c3g3P");
        add("a pattern that claims gigabytes",
            "\033*c1G" + withData("\033*c", hex("00 00 01 00 FFFF FFFF FF")) + "\033*c300a300b4P" + bar);
        add("lines", plot("PW3;LA1,4,2,4;PR;PD500,900,500,-900;LA1,1,2,1;PD300,900,300,-900;"), "none");
        add("polygons", plot("NP8;SP2;PM0;CI400;CI200;PM2;FP;SP5;IW0,8200,900,9000;FP1;"), "none");
        add("raster", stripes(20, "FF 00 F0"), "24x20");
        add("raster in strips", stripes(10, "FF FF") + stripes(10, "0F F0"), "16x20");
        add("opaque raster", bar + "\033*v1N" + stripes(20, "FF 00 F0"));
        add("colour raster", rgb + stripes(20, colours), "10x20");
        add("colour raster on ink", bar + rgb + stripes(20, colours), "10x20");
        add("inverting white", "\033*l85O" + bar, "none");
        add("inverting ink", bar + "\033*l85O\033*c60a300b0P\033*l252O\033*p+200Y" + bar, "66x306");
    }

    void popplerDrawsWhatTheRendererDoes() {
        QFETCH(QByteArray, marks);
        QFETCH(QString, images);
        const Print print(atOrigin() + marks.toStdString() + '\f');
        const QString pdf = write(print);
        QCOMPARE_LE(differenceFrom(pdf, print.page()), tolerance);
        if (!images.isEmpty())
            QCOMPARE(imagesIn(pdf), images == "none" ? "" : images);
    }

    void theStripsOfPclmBecomeOneImage() {
        const PclmStrip upper{"/ColorSpace /DeviceGray /Filter /FlateDecode", zlibbed(std::string(90 * 30, 0x60)), 90,
                              30};
        PclmStrip lower = upper;
        lower.top = upper.height;
        const Print print(pclmJob({{upper, lower}}));
        const QString pdf = write(print);
        QCOMPARE_LE(differenceFrom(pdf, print.page()), tolerance);
        QCOMPARE(imagesIn(pdf), "90x60");
    }

    void clipsAndPensThatOnlyMarksCanHave() {
        const Print print(atOrigin() + plot("PM0;CI500;PM2;FP;PW6;PR;PD900,0,-900,900;"));
        const std::shared_ptr<Page> page = print.job->decodePage(1);
        QCOMPARE(page->marks.size(), 2U);
        Stroke& stroke = *std::get<PathShape>(page->marks[1].shape).stroke;
        stroke.end = Stroke::End::Triangle;
        stroke.yAxis = {0.3, 0.5};
        page->marks[0].definesClip = true;
        page->marks[1].clip = 0;
        for (const bool exclusive : {false, true}) {
            page->clips = {{.endMark = 1, .exclusive = exclusive}};
            VectorPdf file(folder_->path("marks.pdf"));
            file.add(*page, {});
            file.commit();
            QCOMPARE_LE(differenceFrom(folder_->path("marks.pdf").c_str(), *page), tolerance);
            QCOMPARE(imagesIn(folder_->path("marks.pdf").c_str()), "");
        }
    }

    void aPageStopsAtAMoment() {
        const Print print(atOrigin() + stripes(40, "FF FF") + "\033*c300a60b0P");
        const Moment until{print.page().rows[19].step};
        const QString pdf = write(print, {.until = std::pair(1, until)});
        QCOMPARE_LE(differenceFrom(pdf, print.page(), until), tolerance);
        QCOMPARE(imagesIn(pdf), "16x20");
    }

    void textIsFoundAlsoUnderAPicture() {
        const Print print("\033E\033(0N\033(s1p4101Till Gr\xF6\xDF"
                          "e matters\f\033&l1O\033*p99x99YTurned\033*p0x0Y\033*l85O\033*c900a300b0P\f");
        QCOMPARE(textOf(write(print)), "ill Größe matters Turned");
    }

    void glyphsAreEmbeddedOnceForAllPages() {
        const std::string page = "\033E\033(s1p4101TThe quick brown fox jumps over the lazy dog\f";
        const auto sizeOf = [this](const std::string& job) { return readFile(write(Print(job)).toStdString()).size(); };
        QCOMPARE_LT(sizeOf(page + page + page), sizeOf(page) + 1500);
        const QStringList fonts = QString(outputOf("pdffonts", {write(Print(page))})).trimmed().split('\n').mid(2);
        QCOMPARE(fonts.size(), 1);
        QVERIFY(fonts[0].simplified().contains("Type 3 Custom yes"));
    }

    void moreGlyphsThanAFontHolds() {
        std::string job = "\033E\033&s0C";
        QString expected;
        for (const char* typeface : {"4101", "4148", "4197"}) {
            job += std::string("\033(s1p9v") + typeface + 'T';
            for (char letter = '!'; letter <= '~'; ++letter) {
                job += letter;
                expected += letter;
            }
            job += "\r\n";
        }
        QCOMPARE(textOf(write(Print(job + "\033(0U"))).remove(' ').size(), expected.size());
    }

    void aPageOver200InchesHasAUserUnit() {
        const std::shared_ptr<Page> page = Print("\033E\033*c2400a3000b0P").job->decodePage(1);
        page->sheet.size.y = 450 * inch;
        const RenderOptions options{.dpi = 10};
        VectorPdf shapes(folder_->path("shapes.pdf"));
        shapes.add(*page, options);
        shapes.commit();
        PdfFile pictures(folder_->path("pictures.pdf"));
        makePdfPage({*page, options}).addTo(pictures);
        pictures.commit();
        for (const char* name : {"shapes.pdf", "pictures.pdf"}) {
            const QString pdf = folder_->path(name).c_str();
            QVERIFY(readFile(pdf.toStdString()).find("/MediaBox [0 0 204.000 10800.000] /UserUnit 3 ") !=
                    std::string::npos);
            // poppler takes a unit for a point, so it draws a third of the size.
            outputOf("pdftoppm", {"-r", "30", "-W", "85", "-H", "120", "-png", "-singlefile", pdf, pdf});
            const Bitmap drawn = readPng(pdf.toStdString() + ".png");
            QVERIFY(drawn.pixel(78, 100) == black && drawn.pixel(78, 112) == white);
        }
    }

    void onlyAPdfHoldsShapes() {
        const Print print("Text\f");
        QVERIFY_THROWS_EXCEPTION(Failure, exportPages(*print.job, {.pattern = folder_->path("a.png"), .vector = true}));
        exportPages(*print.job, {.pattern = folder_->path("a%d.pdf"), .dpi = 9600, .vector = true});
        QCOMPARE(folder_->names(), "a1.pdf");
    }
};

PCLSCOPE_SUITE(VectorPdfTest)
#include "vector_pdf_test.moc"
