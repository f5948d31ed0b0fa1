#include "tests/support/printing.h"
#include "tests/support/suite.h"

#include <QTest>

using namespace pcl;
using namespace pcl::pcl5;
using namespace pcl::test;

class RasterMethodsTest : public QObject {
    Q_OBJECT

    static Print printed(int method, const std::string& transfers) {
        return Print(atOrigin() + fmt::format("\033*r1A\033*b{}M", method) + transfers + "\033*rC");
    }

    static QByteArray bytesOf(const Print& print, int bytes, int rows) {
        const Bitmap pixels = print.pixels({0, 0, bytes * 8, rows});
        return QByteArrayView(pixels.bytes()).toByteArray().toHex().toUpper();
    }

    static QString adaptive(const char* block) {
        return printed(5, transfer(block) + "\033*b0M" + transfer("10")).art(4, 4);
    }

private Q_SLOTS:
    void guideExamplesOfMethods0To2PrintAlike() {
        const QByteArray row = QByteArray("UUUUATT").toHex();
        QCOMPARE(bytesOf(printed(0, "\033*b7WUUUUATT"), 7, 1), row);
        QCOMPARE(bytesOf(printed(1, transfer("03 55 00 41 01 54")), 7, 1), row);
        QCOMPARE(bytesOf(printed(2, transfer("FD 55 00 41 FF 54")), 7, 1), row);
        QCOMPARE(bytesOf(printed(2, transfer("FD 55 02 41 54 54")), 7, 1), row);
    }

    void guideExampleOfMethod3() {
        QCOMPARE(bytesOf(printed(3, transfer("01 FF") + transfer("02 F0") + transfer("00 0F 22 AA AA")), 5, 3),
                 "00FF000000"
                 "00FFF00000"
                 "0FFFF0AAAA");
    }

    void guideExampleOfMethod5() {
        const std::string outer = "03 00 09 E0 FF F0 00 FF FF 00 0F FF";
        const std::string stripes = outer + "03 00 09 E0 00 00 FF F0 0F FF 00 00" + outer;
        const QByteArray rows = "FFF000FFFF000FFF"
                                "0000FFF00FFF0000"
                                "FFF000FFFF000FFF";
        QCOMPARE(bytesOf(printed(5, transfer(stripes + "01 00 06 00 FF 05 00 00 FF  05 00 03" + stripes)), 8, 10),
                 rows + QByteArray("FF000000000000FF").repeated(4) + rows);
    }

    void anyMethodSeedsTheNext() {
        QCOMPARE(printed(0, transfer("C0") + "\033*b9M" + transfer("") + "\033*b0M" + transfer("") + "\033*b3M" +
                                transfer(""))
                     .art(2, 4),
                 "## ## .. ..");
    }

    void oddRunLengthIsIgnored() { QCOMPARE(printed(1, transfer("00 FF 00") + transfer("00 80")).art(2, 2), "#. .."); }

    void aBlockAfterTheLastPlaneStartsTheNextRow() {
        const std::string plane = transfer("80", 'V');
        QCOMPARE(printed(0, plane + "\033*b4M" + transfer("00000002 40")).art(2, 2), "#. .#");
        QCOMPARE(printed(0, plane + plane + "\033*b5M" + transfer("00 0001 40")).art(2, 2), "#. .#");
    }

    void method4CutsItsBlockIntoRows() {
        QCOMPARE(printed(4, transfer("00 00 00 09  80 80  40 00  C0")).art(9, 3), "#.......# .#....... ##.......");
        QCOMPARE(Print(atOrigin() + "\033*r-3U\033*r1A\033*b4M" + transfer("00 00 00 08  80 40 20  E0")).art(3, 2),
                 "CMY CCC");
    }

    void ccittRowsAreBlackWhereTheRunsAre() {
        // T.4: white 2, black 3, white 3; and for T.6 the same after a horizontal mode code, then vertical ones.
        QCOMPARE(printed(6, transfer("00 00 00 08  7A 00")).art(8, 1), "..###...");
        QCOMPARE(printed(8, transfer("00 00 00 08  2F 78")).art(8, 2), "..###... ..###...");
    }

    void edgeRulesOfMethod5_data() {
        QTest::addColumn<QByteArray>("block");
        QTest::addColumn<QString>("art");
        // Each block starts with a row ##.., and a row ...# follows it to show where the cursor is.
        const auto rule = [](const char* name, const char* rest, const char* art) {
            QTest::newRow(name) << QByteArray("00 00 01 C0") + rest << art;
        };
        rule("empty rows", "04 00 02", "##.. .... .... ...#");
        rule("odd run length keeps the seed", "01 00 01 FF  03 00 00", "##.. .... ##.. ...#");
        rule("no run length clears the seed", "01 00 00  03 00 00", "##.. .... .... ...#");
        rule("one byte of method 2", "02 00 01 05  03 00 00", "##.. .... .... ...#");
        rule("the row ends before its literal", "02 00 02 05 80  00 00 01 20", "##.. #... ..#. ...#");
        rule("no bytes of method 3", "03 00 00", "##.. ##.. ...# ....");
        rule("one byte of method 3", "03 00 01 00", "##.. ##.. ...# ....");
        rule("no duplicates clear the seed", "05 00 00  03 00 00", "##.. .... ...# ....");
        rule("the block ends before its row", "00 00 09 80", "##.. #... ...# ....");
        rule("an unknown command ends the block", "06 00 01 FF  00 00 01 FF", "##.. ...# .... ....");
    }

    void edgeRulesOfMethod5() {
        QFETCH(QByteArray, block);
        QTEST(adaptive(block.data()), "art");
    }

    void aBlockOfTooFewBytesMovesDownARow() { QCOMPARE(adaptive("00 00"), ".... ...# .... ...."); }

    void aVendorsMethodIsNamed() {
        QVERIFY(printed(1152, transfer("80")).messages(ProblemId::VendorMethod).contains("Brother"));
    }
};

PCLSCOPE_SUITE(RasterMethodsTest)
#include "raster_methods_test.moc"
