#include "engine/page/words.h"
#include "tests/support/printout.h"
#include "tests/support/suite.h"

#include <QTest>

using namespace pcl;
using namespace pcl::test;

class DialectTest : public QObject {
    Q_OBJECT

    static std::string entering(const std::string& language, const std::string& lines = "") {
        return std::string(universalExit) + lines + "@PJL ENTER LANGUAGE=" + language + "\n\033E";
    }
    static std::string blackAt300() { return withData("\033*g", hex("02 01 012C 012C 0002")); }
    static std::string setting(std::string_view digits) { return withData("\033*o", hex(digits)); }
    static QString sheetInches(const Print& print) {
        return QString("%1 x %2")
            .arg(print.page().size().x / inch, 0, 'f', 2)
            .arg(print.page().size().y / inch, 0, 'f', 2);
    }

private Q_SLOTS:
    // The places follow from HPLIP's PPDs: HPMechOffset is 40 or 70 thousandths of an inch, and the sides are even.
    void anInkjetStartsNearThePapersEdge() {
        const std::string row = "\033*r1A\033*p15Y" + transfer("80");
        const Print gui(entering("PCL3GUI") + "\033*t300R\033*r2474S" + row);
        QCOMPARE(gui.ink(), "38,36 to 39,37");
        QCOMPARE(gui.page().sheet.printable->left, 38 * dot300);
        const Print deskJet("\033E\033*o0M\033&l0L\033*t300R\033*r2400S" + row);
        QCOMPARE(deskJet.ink(), "75,27 to 76,28");
    }

    void aLaserJetKeepsItsTopMargin() {
        QCOMPARE(Print(entering("PCL") + "\033*o0M\033&l0L\033*t300R\033*p0Y\033*r1A" + transfer("80")).ink(),
                 "75,150 to 76,151");
    }

    void borderlessRasterStartsOutsideThePaper() {
        const Print print(entering("PCL3GUI") + "\033&l74A" + blackAt300() + setting("0E02 00 0002") +
                          setting("0E01 00 0008") + "\033*r1A\033*p0Y" + repeated(3, transfer("FF C0")) + "\f");
        QCOMPARE(print.ink(), "0,0 to 2,1");
        QCOMPARE(print.problemIds(), "");
    }

    void aMoveDownKeepsTheSeedOnAnInkjet() {
        const Print print(entering("PCL3GUI") + blackAt300() + "\033*r1A\033*b3M\033*p49Y" + transfer("00 80") +
                          "\033*p50Y" + transfer("") + "\033*p59Y" + transfer("") + "\f");
        QCOMPARE(print.ink(), "75,61 to 76,72");
        QCOMPARE(print.page().rows.front().block, print.page().rows.back().block);
        QCOMPARE(print.problemIds(), "");
    }

    void aRowThatIsAllBlackIsKeptInMethodTen() {
        const Print print(atOrigin() + withData("\033*g", hex("06 1F 00 01 012C 012C 0A 01 20 01")) + "\033*r1A" +
                          transfer("80 000000"));
        QCOMPARE(print.art(3, 1), "##.");
    }

    void aPaintJetSkipsRowsWithoutInk() {
        const std::string red = transfer("FF", 'V') + transfer("00", 'V') + transfer("00");
        const Print print("\033*t180R\033*r8S\033*r3U\033&a0V\033*r0A\033*b9Y" + red + "\033*rC\033E\f");
        QCOMPARE(print.ink({.dpi = 180}), "45,9 to 53,10");
        QCOMPARE(print.job->printedPages(), 1);
    }

    void anInkjetKeepsItsSideWhenSettingsAreSentAgain() {
        const std::string page = "\033&l7H\033&l26A\033&l2S" + blackAt300() + "\033*r1A" + transfer("80") + "\f";
        const Print print(entering("PCL3GUI") + page + page);
        QVERIFY(print.page(2).sheet.backSide);
        QCOMPARE(print.problemIds(), "");
        QCOMPARE(Print(entering("PCL") + page + page).problemIds(), "duplex-broken");
    }

    void habitsOfHpsWindowsDriversRaiseNoAlarm() {
        const std::string start = std::string(universalExit) +
                                  "@PJL ENTER LANGUAGE=PCL3GUI\n@PJL SET USERNAME=\"a\"\n\033E" + blackAt300() +
                                  "\033*r16S\033*r1A\033*b9M" + transfer("00 80");
        QCOMPARE(Print(start + transfer("00 00 00") + transfer("9F 40 00") + "\f").problemIds(), "");
        QCOMPARE(Print(start + transfer("9F 40 01") + "\f").problemIds(), "row-overflow");
    }

    void faultsOfDriversAreNamed() {
        const std::string start = atOrigin() + withData("\033*g", hex("02 01 012C 012C 0004")) + "\033*r1A";
        const std::string solid = "FFFFFFFFFFFF";
        const auto page = [&](const std::string& low, const std::string& high) {
            return start + repeated(400, transfer(low, 'V') + transfer(high)) + "\f";
        };
        QCOMPARE(Print(page(solid, "000000000000 10")).problemIds(), "plane-order");
        QCOMPARE(Print(page("000000000000 10", solid)).problemIds(), "");
        QCOMPARE(Print("\033E\033*v6W\033*t75Rx").problem(ProblemId::ByteCount).offset, 2U);
    }

    void paperComesFromCodesPixelsOrPjl() {
        QCOMPARE(sheetInches(Print("\033E\033&l122Ax")), "5.00 x 7.00");
        QCOMPARE(sheetInches(Print("\033E\033&l101A\033*t300R" + setting("0E05 00 0915") + setting("0E06 00 0C99") +
                                   "\033*r1A" + transfer("80"))),
                 "7.75 x 10.75");
        const Print label(
            entering("PCL", "@PJL SET PAPERWIDTH=2880\n@PJL SET PAPERLENGTH=4320\n@PJL SET HORIZONTALOFFSET=0\n") +
            "\033&l101A\033*t300R\033&a0h0V\033*r1A" + transfer("80"));
        QCOMPARE(sheetInches(label), "4.00 x 6.00");
        QCOMPARE(label.ink(), "0,0 to 1,1");
    }

    void paperThatIsNotKnownIsReported() {
        QCOMPARE(Print("\033E\033&l777Ax").problem(ProblemId::PaperUnknown).offset, 2U);
        QCOMPARE(Print(entering("PCL", "@PJL SET PAPER=HUGE\n") + "x").problemIds(), "paper-unknown");
        QCOMPARE(Print(entering("PCL", "@PJL SET PAPER=HUGE\n") + "\033&l26Ax").problemIds(), "");
    }

    void brotherBlocksHoldRowsOfMethodNine() {
        const Print print(entering("PCL", "@PJL SET RESOLUTION=300\n") + "\033*b1030M" +
                          transfer("0004  01 00 C0  FF  02 00 80 80 FF  00") + "\f");
        QCOMPARE(print.page().resolution, 300);
        QCOMPARE(print.page().rows.size(), 4U);
        QCOMPARE(print.page().rows[1].stored, 0U);
        QCOMPARE(asText(print.page().rows[3].bytes()), hex("80 FF FF"));
        QCOMPARE(print.problemIds(), "");
    }

    void brotherBandsPlaceTheirRows() {
        const Print print("\033E\033&l0E\033*p0x0Y\033*t600R\033*r1A\033*b1027M" +
                          transfer("0017 0020 0258 02 0004  0010 8001 8002 ABCD C1F0  E003 BE01") + "\f");
        QCOMPARE(asText(print.page().rows[0].bytes()), hex("00000000 8001 ABCD ABCD F0F0"));
        QCOMPARE(asText(print.page().rows[1].bytes()), hex("00000000 8001 ABCD ABCD FFFF"));
        QCOMPARE(print.ink({.dpi = 1200}), "232,1200 to 296,1204");
    }

    void aPlotGetsTheSheetThatItNeeds() {
        const Print roll(entering("HPGL2") + "BP;IN;PS24384,203200;SP1;PD100,100;PG;");
        QCOMPARE(sheetInches(roll), "24.50 x 200.50");
        const Print centred("IN;SP1;PU-15240,-10160;PD15240,10160;");
        QCOMPARE(sheetInches(centred), "20.75 x 30.75");
        QCOMPARE(centred.problemIds(), "");
        QCOMPARE(sheetInches(Print(entering("HPGL2", "@PJL SET PAPERWIDTH=7200\n@PJL SET PAPERLENGTH=14400\n") +
                                   "IN;SP1;PD9,9;")),
                 "10.00 x 20.00");
    }

    void rtlRasterLiesUprightOnEachSheet() {
        const std::string page = "\033%0BBP;PS11176,8636;PA0,0\033%1A\033*t300R\033*r1A\033*b10Y" + transfer("40") +
                                 "\033*rC\033%0BPG;\033%0A";
        const Print print(page + page);
        QCOMPARE(print.job->printedPages(), 2);
        QCOMPARE(sheetInches(print), "8.50 x 11.00");
        QCOMPARE(print.ink({}, 2), "1,10 to 2,11");
    }

    void aRasterFillCellIsOneDotOfThePrinter() {
        const auto cellResolution = [](const std::string& lines) {
            return Print(entering("PCL", lines) + "\033%0BIN;SP1;RF1,2,1,1,0;FT11,1;RA99,99;")
                .page()
                .marks.at(0)
                .paint.pattern->xResolution;
        };
        QCOMPARE(cellResolution(""), 300);
        QCOMPARE(cellResolution("@PJL SET RESOLUTION=600\n"), 600);
    }
};

PCLSCOPE_SUITE(DialectTest)
#include "dialect_test.moc"
