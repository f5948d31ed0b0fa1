#include "engine/base/bitmap.h"
#include "engine/codec/ccitt_reader.h"
#include "tests/support/folder.h"
#include "tests/support/suite.h"

#include <QTest>
#include <tiffio.h>

#include <random>

using namespace pcl;

namespace {

struct FaxFlavour {
    int number;
    int compression;
    int options;
    int mode;
};

Buffer encodedByLibtiff(Bitmap picture, const FaxFlavour& flavour) {
    const test::Folder folder;
    const std::string path = folder.path("fax.tif");
    TIFF* tiff = TIFFOpen(path.data(), "w");
    TIFFSetField(tiff, TIFFTAG_IMAGEWIDTH, picture.width());
    TIFFSetField(tiff, TIFFTAG_IMAGELENGTH, picture.height());
    TIFFSetField(tiff, TIFFTAG_ROWSPERSTRIP, picture.height());
    TIFFSetField(tiff, TIFFTAG_BITSPERSAMPLE, 1);
    TIFFSetField(tiff, TIFFTAG_PHOTOMETRIC, PHOTOMETRIC_MINISWHITE);
    TIFFSetField(tiff, TIFFTAG_COMPRESSION, flavour.compression);
    if (flavour.compression == COMPRESSION_CCITTFAX3) {
        TIFFSetField(tiff, TIFFTAG_GROUP3OPTIONS, flavour.options);
        TIFFSetField(tiff, TIFFTAG_FAXMODE, flavour.mode);
    }
    for (int y = 0; y < picture.height(); ++y)
        TIFFWriteScanline(tiff, picture.row(y), y, 0);
    TIFFClose(tiff);

    tiff = TIFFOpen(path.data(), "r");
    Buffer data(TIFFRawStripSize(tiff, 0));
    TIFFReadRawStrip(tiff, 0, data.data(), static_cast<tmsize_t>(data.size()));
    TIFFClose(tiff);
    return data;
}

/// Rows whose edges mostly wander a little from those above, which calls on each two-dimensional mode.
Bitmap wanderingEdges(int width, int longestRun, std::mt19937& random) {
    Bitmap picture(width, 60);
    std::vector<int> edges;
    for (int y = 0; y < picture.height(); ++y) {
        if (y % 4 == 0)
            edges = {static_cast<int>(random() % 2)};
        while (edges.back() < width)
            edges.push_back(edges.back() + 1 + static_cast<int>(random() % longestRun));
        for (int& edge : edges)
            edge = std::clamp(edge + static_cast<int>(random() % 9) - 4, 0, width);
        std::ranges::sort(edges);
        for (std::size_t i = 1; i < edges.size(); i += 2)
            fillBits(picture.row(y), edges[i - 1], edges[i]);
    }
    return picture;
}

std::pair<Buffer, CcittReader::Status> faxRows(int number, Bytes data, std::size_t width) {
    CcittReader reader(number, data, width);
    Buffer all;
    for (Buffer previous(bytesForBits(width)), row = previous;; previous = row) {
        if (const auto status = reader.next(row, previous); status != CcittReader::Status::Row)
            return {all, status};
        all.insert(all.end(), row.begin(), row.end());
    }
}

} // namespace

class CcittReaderTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void readsWhatLibtiffWrites() {
        const std::vector<FaxFlavour> flavours{
            {6, COMPRESSION_CCITTFAX3, 0, FAXMODE_CLASSF},
            {6, COMPRESSION_CCITTFAX3, GROUP3OPT_FILLBITS, FAXMODE_CLASSIC},
            {6, COMPRESSION_CCITTFAX3, 0, FAXMODE_NOEOL | FAXMODE_NORTC},
            {6, COMPRESSION_CCITTRLE, 0, 0},
            {7, COMPRESSION_CCITTFAX3, GROUP3OPT_2DENCODING, FAXMODE_CLASSIC},
            {7, COMPRESSION_CCITTFAX3, GROUP3OPT_2DENCODING | GROUP3OPT_FILLBITS, FAXMODE_CLASSF},
            {8, COMPRESSION_CCITTFAX4, 0, 0}};
        std::mt19937 random(1);
        for (const FaxFlavour& flavour : flavours) {
            for (const auto& [width, longestRun] :
                 {std::pair{1, 1}, {13, 3}, {1728, 70}, {30001, 2800}, {9000, 8000}}) {
                const Bitmap picture = wanderingEdges(width, longestRun, random);
                Buffer data = encodedByLibtiff(picture, flavour);
                data.resize(data.size() + random() % 3);
                const auto [rows, status] = faxRows(flavour.number, data, width);
                QCOMPARE(status, CcittReader::Status::End);
                QVERIFY(std::ranges::equal(rows, picture.bytes()));
            }
        }
    }

    void aCutBlockKeepsItsWholeRows() {
        std::mt19937 random(2);
        const Bitmap picture = wanderingEdges(800, 30, random);
        const Buffer data = encodedByLibtiff(picture, {8, COMPRESSION_CCITTFAX4, 0, 0});
        const auto [rows, status] = faxRows(8, slice(data, 0, data.size() / 2), 800);
        QCOMPARE(status, CcittReader::Status::Invalid);
        QVERIFY(rows.size() > picture.bytes().size() / 3);
        QVERIFY(std::ranges::equal(rows, picture.bytes().first(rows.size())));
    }

    void noiseGivesAtMostARowABit() {
        std::mt19937 random(3);
        for (int i = 0; i < 3000; ++i) {
            Buffer data(random() % 30);
            std::ranges::generate(data, [&] { return static_cast<std::uint8_t>(random()); });
            const std::size_t width = random() % 40;
            QVERIFY(faxRows(6 + i % 3, data, width).first.size() <= data.size() * 8 * bytesForBits(width));
        }
    }
};

PCLSCOPE_SUITE(CcittReaderTest)
#include "ccitt_reader_test.moc"
