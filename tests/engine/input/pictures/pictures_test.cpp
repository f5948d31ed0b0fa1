#include "engine/input/pictures/picture.h"
#include "tests/support/picture_files.h"
#include "tests/support/printing.h"
#include "tests/support/suite.h"

#include <QTest>

using namespace pcl;
using namespace pcl::test;

class PicturesTest : public QObject {
    Q_OBJECT

    /// The pages as art, with | between them; or why they cannot be read.
    static QString pagesOf(const std::string& file) {
        QStringList pages;
        try {
            const PictureReader next = readPictures(asBytes(file));
            while (const std::optional<SourcePicture> picture = next())
                pages << artOf(picture->pixels);
        } catch (const Failure& refusal) {
            pages << refusal.what();
        }
        return pages.join('|');
    }

private Q_SLOTS:
    void netpbmPlainAndRaw() {
        QCOMPARE(pagesOf("P1\n# a comment\n2 2\n10\n0 1\nP2 2 1 9 0 9\nP3 1 1 1 0 1 1\n"), "#. .#|#.|C");
        QCOMPARE(
            pagesOf("P4 3 1 " + hex("BF") + "P5 2 1 255 " + hex("20 FF") + "P6 1 1 65535 " + hex("FFFF 0000 0000")),
            "#.#|?.|R");
        QVERIFY(!isPictureFile(asBytes("P1 is the first page\r\n")));
    }

    void pngOfEachKindLiesOnWhite() {
        QCOMPARE(pagesOf(pngFile(3, 1, 0, {hex("40")})), "#.#");
        QCOMPARE(pagesOf(pngFile(2, 8, 6, {hex("0000FFFF 00000000")})), "B.");
        QCOMPARE(pagesOf(pngFile(2, 16, 4, {hex("0000FFFF 00000000")})), "#.");
    }

    void tiffOfEitherPolarity() {
        QCOMPARE(pagesOf(tiffFile(3, 2, 1, 0, hex("A0 40"))), "#.# .#.");
        QCOMPARE(pagesOf(tiffFile(3, 1, 1, 1, hex("A0"))), ".#.");
        const std::string colours = tiffFile(1, 2, 8, 2, hex("FF0000 0000FF"));
        QCOMPARE(pagesOf(colours), "R B");
        QCOMPARE(readPictures(asBytes(colours))()->dpi, (Point{300, 300}));
    }

    void cupsRasterInEachOrder() {
        const std::string packed = cupsHeader({3, 3, 8, 24, 9, 0, 19}) + hex("01 02 FF0000  00 FF 0000FF 00FF00 80");
        QCOMPARE(pagesOf("RaS2" + packed + packed), "RRR RRR BG.|RRR RRR BG.");
        QCOMPARE(pagesOf("3SaR" + cupsHeader({4, 1, 1, 1, 4, 1, 6}, true) + hex("80 40 20 10")), "CMY#");
        QCOMPARE(pagesOf("RaS3" + cupsHeader({2, 1, 1, 4, 1, 0, 4}) + hex("43")), "CR");
        QCOMPARE(pagesOf("RaS3" + cupsHeader({1, 2, 8, 8, 1, 2, 1}) + hex("FF 00  FF 00  00 FF")), "Y B");
        QCOMPARE(pagesOf("RaS3" + cupsHeader({2, 1, 8, 32, 8, 0, 17}) + hex("FFFFFF00 00FF00FF")), "#G");
    }

    void badFilesAreRefusedWithAReason() {
        QVERIFY(pagesOf("P5 4 4 255 abc").contains("cut off"));
        QVERIFY(pagesOf(pngFile(3, 1, 0, {hex("40")}).substr(0, 45)).contains("cut off"));
        QVERIFY(pagesOf("RaS3" + cupsHeader({90000, 90000, 1, 1, 11250, 0, 3})).contains("limit"));
        QVERIFY(pagesOf("RaS3" + cupsHeader({9, 1, 8, 8, 8, 0, 3})).contains("do not fit"));
    }
};

PCLSCOPE_SUITE(PicturesTest)
#include "pictures_test.moc"
