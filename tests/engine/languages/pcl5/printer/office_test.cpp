#include "engine/page/words.h"
#include "tests/support/printout.h"
#include "tests/support/suite.h"

#include <QTest>

using namespace pcl;
using namespace pcl::test;

class OfficeTest : public QObject {
    Q_OBJECT

    /// The paper of the last page of a job with this header.
    static std::string_view paperAfter(const std::string& header) {
        const Print print(std::string(universalExit) + header + "@PJL ENTER LANGUAGE=PCL\n\033Ex");
        return print.pages.back()->sheet.paper;
    }
    static std::string named(char operation, const std::string& name) { return withData("\033&n", operation + name); }

private Q_SLOTS:
    void pjlKeepsDefaultsApartFromCurrentSettings() {
        const std::string uel(universalExit);
        QCOMPARE(paperAfter("@PJL SET PAPER=A4\n@PJL JOB\n"), "Letter");
        QCOMPARE(paperAfter("@PJL DEFAULT PAPER=A4\n"), "Letter");
        QCOMPARE(paperAfter("@PJL DEFAULT PAPER=A4\n@PJL SET PAPER=A5\n@PJL RESET\n"), "A4");
        QCOMPARE(paperAfter("@PJL DEFAULT PAPER=A4\n" + uel), "A4");
        QCOMPARE(paperAfter("@PJL DEFAULT PAPER=A4\n@PJL INITIALIZE\n"), "Letter");
        QCOMPARE(paperAfter("@PJL JOB\n@PJL JOB\n@PJL EOJ\n@PJL SET PAPER=A4\n" + uel), "A4");
        QCOMPARE(paperAfter("@PJL SET LPARM:ESCP PAPER=A4\n"), "Letter");
    }

    void aFileForTheDiskIsNotPrinted() {
        QCOMPARE(
            Printout(std::string(universalExit) + "@PJL FSDOWNLOAD FORMAT:BINARY SIZE=3 NAME=\"0:a\"\r\nab\f\033Ex")
                .grid(),
            "x 0,0");
    }

    void macrosHaveNames() {
        const std::string both = named(4, "one") + "\033&f0XA\033&f1X" + named(4, "two") + "\033&f0XB\033&f1X";
        QCOMPARE(gridOf(both + named(4, "one") + "\033&f2X\033&f7Y" + named(5, "two") + "\033&f2X"), "A 0,0 B 1,0");
        QCOMPARE(Printout(named(4, "logo") + "\033&f2X").messages(ProblemId::MacroMissing),
                 "Macro \"logo\" is not defined.");
    }

    void aCallRestoresThePlotter() {
        const std::string line = "\033%0BSP1;PU0,0;PD500,500;";
        QCOMPARE(Printout("\033&f0X\033*c720x720Y\033%0BSC0,9,0,9;\033%0A\033&f1X\033&f3X" + line).ink(),
                 Printout(line).ink());
    }

    void theLogicalPageCanBePlaced() {
        const std::string rule = "\033&l0E\033*p0x0Y\033*c9999a10b0P";
        QCOMPARE(Printout(withData("\033&a", hex("02D0 05A0 00 00 02D0 02D0")) + rule).ink(), "300,600 to 600,610");
        QCOMPARE(Print("@PJL SET PAPER=A4\n@PJL SET WIDEA4=YES\n\033E" + rule).ink(), "41,0 to 2439,10");
    }

    void aPageSideStartsAtTheMargin() { QCOMPARE(gridOf("ab\033&a0Gc"), "a 0,0 b 1,0 c 0,0p2"); }

    void colourPrintersKeepTheSeedBetweenAdaptiveBlocks() {
        const std::string job = atOrigin() + withData("\033*v", hex("00 03 08 08 08 08")) + "\033*r1s1A\033*b5M" +
                                transfer("00 0003 FF0000") + transfer("03 0002 01 FF");
        QCOMPARE(Print(job).art(1, 2), "R Y");
        QCOMPARE(Print(job, "guide").art(1, 2), "R G");
    }

    void addOnsPutMoreIntoAValue() {
        QCOMPARE(gridOf("\033(s8,24b0,1sT\033(s5.17.3Za").left(2), "a ");
        QCOMPARE(Printout("\033(18N\033&t1008P\xC2\xA3").text(), U"£");
    }

    void aStatusRequestMayStandInsideASequence() {
        QCOMPARE(gridOf("\033&a1\033?0Ca\033?\x11"
                        "b"),
                 "a 10,0 b 11,0");
    }

    void someDevicesTakeSettingsInRasterMode() {
        const std::string job = atOrigin() + "\033*r1A" + transfer("FFFF") + "\033*r8S" + transfer("FFFF");
        QCOMPARE(Print(job, "dj540").art(10, 2), "########## ########..");
        QCOMPARE(Print(job, "guide").art(10, 2), "########## ##########");
    }

    void aPlaneInABlockDoesNotEndTheRow() {
        QCOMPARE(Print(atOrigin() + "\033*r-3U\033*r1A\033*b4M" + transfer("00000008 80", 'V') +
                       transfer("00000008 40", 'V') + transfer("00000008 20"))
                     .art(3, 2),
                 "CMY ...");
    }

    void onlyTheGuideRefusesAShadeOutOfRange() {
        const std::string rule = atOrigin() + "\033*c101g2a1b2P";
        QCOMPARE(Print(rule).art(2, 1), "##");
        QCOMPARE(Print(rule, "guide").problem(ProblemId::ValueOutOfRange).offset, rule.size() - 2);
    }
};

PCLSCOPE_SUITE(OfficeTest)
#include "office_test.moc"
