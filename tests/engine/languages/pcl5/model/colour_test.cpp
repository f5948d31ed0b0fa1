#include "tests/support/printing.h"
#include "tests/support/suite.h"

#include <QTest>

using namespace pcl;
using namespace pcl::pcl5;
using namespace pcl::test;

class ColourTest : public QObject {
    Q_OBJECT

    static std::string cid(const char* data) { return withData("\033*v", hex(data)); }
    static Print raster(const std::string& settings, const std::string& rows) {
        return Print(atOrigin() + settings + "\033*r8S\033*r1A" + rows + "\033*rC");
    }
    static std::string threePlanes() { return transfer("55", 'V') + transfer("33", 'V') + transfer("0F"); }
    static Rgb directPixel(const std::string& settings, const char* pixel) {
        return raster(cid("00 03 00 08 08 08") + settings, transfer(pixel)).pixels({0, 0, 1, 1}).pixel(0, 0);
    }
    static QString foreground(const std::string& settings) {
        return Print(atOrigin() + settings + "\033*v1S\033*c1a1b0P").art(1, 1);
    }

private Q_SLOTS:
    void simpleColourHasFixedPalettes() {
        QCOMPARE(raster("\033*r3U", threePlanes()).art(8, 1), "#RGYBMC.");
        QCOMPARE(raster("\033*r-3U", threePlanes()).art(8, 1), ".CMBYGR#");
        QCOMPARE(raster("\033*r-4U", transfer("80", 'V') + threePlanes()).art(8, 1), "#CMBYGR#");
    }

    void configureImageDataHasFourEncodings() {
        QCOMPARE(raster(cid("00 00 03 08 08 08"), threePlanes()).art(8, 1), "#RGYBMC.");
        QCOMPARE(raster(cid("00 01 04 08 08 08"), transfer("01 23 45 67")).art(8, 1), "#RGYBMC.");
        QCOMPARE(raster(cid("01 02 01 01 01 01"), threePlanes()).art(8, 1), ".CMBYGR#");
        QCOMPARE(raster(cid("01 03 00 08 08 08"), transfer("FF 00 00 00 FF FF")).art(3, 1), "CR.");
    }

    void referencesScaleTheComponents() {
        const Print print = raster(cid("00 03 00 08 08 08  0064 0064 0064  0000 0000 0032"), transfer("14 C8 32"));
        QCOMPARE(print.pixels({0, 0, 1, 1}).pixel(0, 0), (Rgb{51, 255, 0}));
    }

    void aPaletteWhoseZeroIsBlackInvertsOnePlane() {
        QCOMPARE(raster(cid("00 00 01 08 08 08") + "\033*v0I\033*v255a255b255c1I", transfer("F0")).art(10, 1),
                 "....####..");
    }

    void onlyAProgrammablePaletteTakesEntries() {
        QCOMPARE(foreground(cid("00 00 03 08 08 08") + "\033*v0a0b255c1I"), "B");
        QCOMPARE(foreground("\033*r3U\033*v0a0b255c1I"), "R");
    }

    void palettesAreStackedAndStored() {
        QCOMPARE(foreground("\033*r3U\033*p0P\033*r-3U"), "C");
        QCOMPARE(foreground("\033*r3U\033*p0P\033*r-3U\033*p1P"), "R");
        QCOMPARE(foreground("\033*r3U\033*p0P\033*r-3U\033&p1C\033*p1P"), "C");
        QCOMPARE(foreground("\033*r3U\033&p7i6C\033*r-3U\033&p7S"), "R");
        QCOMPARE(foreground("\033*r3U\033&p7i6c2C\033*r-3U\033&p7S"), "C");
    }

    void theForegroundKeepsItsColourWhenThePaletteChanges() {
        QCOMPARE(raster("\033*r3U\033*v2S\033*r1U", transfer("80")).art(2, 1), "G.");
    }

    void lookupTablesAndGammaChangeColours() {
        std::string tables(2, '\0');
        for (int entry = 0; entry < 3 * 256; ++entry)
            tables += static_cast<char>(255 - entry % 256);
        QCOMPARE(directPixel(withData("\033*l", tables), "10 20 30"), (Rgb{0xEF, 0xDF, 0xCF}));
        QCOMPARE(directPixel(withData("\033*l", tables) + "\033*l0W", "10 20 30"), (Rgb{0x10, 0x20, 0x30}));
        QCOMPARE(directPixel("\033*t2I", "40 00 FF"), (Rgb{128, 0, 255}));
    }

    void monochromeModeGivesGrey() { QCOMPARE(directPixel("\033&b1M", "00 64 00"), (Rgb{59, 59, 59})); }

    void renderAlgorithm2MakesBlackTransparent() {
        const std::string underlay = "\033*r3U\033*v1S\033*c3a1b0P\033*v0S" + cid("00 03 00 08 08 08");
        QCOMPARE(raster(underlay + "\033*t2J", transfer("000000 FFFFFF 0000FF")).art(3, 1), "R##");
        QCOMPARE(raster(underlay + "\033*t1J", transfer("202020 FFFFFF 1010F0")).art(3, 1), "#RB");
    }

    void halftoningIsOnlyKept() {
        const Print print = raster("\033*t9J" + withData("\033*m", hex("00 01 0001 0001 80")), transfer("80"));
        QCOMPARE(stateOf(print.page()).colour.palette->correction.renderAlgorithm, 9);
        QCOMPARE(stateOf(print.page()).colour.ditherMatrixBytes, 7U);
    }
};

PCLSCOPE_SUITE(ColourTest)
#include "colour_test.moc"
