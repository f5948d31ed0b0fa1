#include "tests/engine/languages/pclxl/assembling.h"
#include "tests/support/printing.h"
#include "tests/support/suite.h"

#include <QTest>

namespace pcl::test {

/// The pictures are worked out by hand from the operators' definitions.
class XlDrawingTest : public QObject {
    Q_OBJECT

    static void draws(const char* name, const std::string& source, const char* art) {
        QTest::newRow(name) << QByteArray::fromStdString(source) << QString(art);
    }

    static std::string image(const std::string& format, const std::string& blocks) {
        return " Point=0,0 SetCursor " + format + " BeginImage StartLine=0 " + blocks + " EndImage ";
    }

    static void addShapes() {
        const std::string nested = "BoundingBox=0,0,5,3 RectanglePath BoundingBox=1,1,4,2 RectanglePath ";
        const std::string cover = " BoundingBox=0,0,9,9 Rectangle";
        draws("a rectangle", "BoundingBox=1,0,3,2 Rectangle", ".##. .##. ....");
        draws("corners in any order", "BoundingBox=3,2,1,0 Rectangle", ".##. .##. ....");
        draws("winding", nested + "PaintPath", "#####. #####. #####.");
        draws("even-odd", nested + "FillMode=eEvenOdd SetFillMode PaintPath", "#####. #...#. #####.");
        draws("relative lines",
              "Point=1,0 SetCursor EndPoint=2,0 LineRelPath EndPoint=0,1 LineRelPath EndPoint=-1,0 LineRelPath "
              "EndPoint=0,1 LineRelPath EndPoint=-1,0 LineRelPath PaintPath",
              ".##. .#.. ....");
        draws("signed bytes",
              "Point=3,2 SetCursor NumberOfPoints=3 PointType=eSByte LineRelPath <FE0000FF0200> PaintPath",
              ".... .##. ....");
        draws("scale and a quarter turn",
              "PageOrigin=0,4 SetPageOrigin PageAngle=90 SetPageRotation PageScale=3,2 "
              "SetPageScale BoundingBox=0,0,1,1 Rectangle",
              "... ##. ##. ##. ...");
        draws("the stack",
              "PushGS RGBColor=255,0,0 SetBrushSource PageOrigin=1,0 SetPageOrigin BoundingBox=0,0,1,1 "
              "Rectangle PopGS BoundingBox=0,0,1,1 Rectangle",
              "#R.");
        draws("a clip", "ClipRegion=eInterior BoundingBox=1,1,3,2 SetClipRectangle" + cover, ".... .##. ....");
        draws("an exterior",
              "ClipMode=eEvenOdd SetClipMode ClipRegion=eExterior BoundingBox=1,1,3,2 SetClipRectangle" + cover,
              "#### #..# ####");
        draws("two clips",
              "ClipMode=eEvenOdd SetClipMode " + nested +
                  "ClipRegion=0 SetClipReplace BoundingBox=3,0,9,2 "
                  "RectanglePath ClipRegion=0 SetClipIntersect" +
                  cover,
              "...##. ....#. ......");
        draws("exclusive or",
              "BoundingBox=0,0,2,1 Rectangle RGBColor=255,255,0 SetBrushSource ROP3=90 SetROP "
              "BoundingBox=1,0,3,1 Rectangle",
              "#YB.");
        draws("transparent white",
              "BoundingBox=0,0,2,1 Rectangle RGBColor=255,255,255 SetBrushSource BoundingBox=0,0,1,1 "
              "Rectangle TxMode=eTransparent SetPaintTxMode" +
                  cover,
              ".#.");
    }

    static void addLines() {
        const std::string pen = "NullBrush=0 SetBrushSource RGBColor=0,0,0 SetPenSource PenWidth=2 SetPenWidth ";
        const std::string line = " Point=1,1 SetCursor EndPoint=7,1 LinePath PaintPath";
        const std::string corner = " Point=0,1 SetCursor EndPoint=3,1 LinePath EndPoint=3,3 LinePath PaintPath";
        draws("butt caps", pen + line, ".######.. .######.. .........");
        draws("square caps", pen + "LineCapStyle=eSquareCap SetLineCap" + line, "########. ########. .........");
        draws("dashes", pen + "LineDashStyle=2,1 DashOffset=1 SetLineDash" + line, ".#.##.#..");
        draws("an odd list of dashes", pen + "LineDashStyle=2 SetLineDash" + line, ".##..##..");
        draws("a mitre", pen + corner, "####. ####. ..##.");
        draws("no join", pen + "LineJoinStyle=eNoJoin SetLineJoin" + corner, "###.. ####. ..##.");
    }

    static void addImages() {
        const std::string grey = "ColorSpace=eGray SetColorSpace";
        const std::string bits = "ColorMapping=0 ColorDepth=e1Bit SourceWidth=3 SourceHeight=2 ";
        const std::string rgb = "ColorMapping=0 ColorDepth=e8Bit SourceWidth=2 SourceHeight=2 DestinationSize=2,2";
        const std::string twoRows = "BlockHeight=2 CompressMode=0 ReadImage <40000000A0000000>";
        draws("one bit", grey + image(bits + "DestinationSize=3,2", twoRows), "#.#. .#.. ....");
        draws("enlarged", grey + image(bits + "DestinationSize=6,2", twoRows), "##..##. ..##...");
        draws("turned",
              grey + " PageOrigin=0,3 SetPageOrigin PageAngle=90 SetPageRotation" +
                  image(bits + "DestinationSize=3,2", twoRows),
              "#.. .#. #..");
        draws("indexed",
              "ColorSpace=eRGB PaletteDepth=e8Bit PaletteData=255,0,0,0,0,255 SetColorSpace" +
                  image("ColorMapping=1 ColorDepth=0 SourceWidth=3 SourceHeight=2 DestinationSize=3,2", twoRows),
              "RBR. BRB.");
        draws("a run across rows",
              image(rgb, "BlockHeight=2 CompressMode=1 PadBytesMultiple=1 ReadImage <00FFF90002FF00FF>"), "R#. #M.");
        draws("delta rows",
              image(rgb, "BlockHeight=1 CompressMode=3 ReadImage <020001FF> StartLine=1 BlockHeight=1 "
                         "CompressMode=3 ReadImage <020005FF>"),
              "G#. GB.");
        draws("JPEG",
              image("ColorMapping=0 ColorDepth=2 SourceWidth=16 SourceHeight=8 DestinationSize=4,1",
                    "BlockHeight=8 CompressMode=2 ReadImage" + dataWord(flatJpeg({hex("FF8080"), hex("008080")}))),
              "..##.");
        draws("a pattern",
              "ColorMapping=0 ColorDepth=e8Bit SourceWidth=2 SourceHeight=1 DestinationSize=4,1 PatternDefineID=5 "
              "PatternPersistence=1 BeginRastPattern StartLine=0 BlockHeight=1 CompressMode=0 ReadRastPattern "
              "<FF000000FF000000> "
              "EndRastPattern PatternSelectID=5 PatternOrigin=1,0 SetBrushSource BoundingBox=0,0,6,1 Rectangle",
              "GRRGGR.");
        draws(
            "JetReady, lossless",
            "Point=0,0 SetCursor VUExtension=1752186880 SourceWidth=4 SourceHeight=2 VUAttr5=4 VendorUnique "
            "VUExtension=1752186881 BlockHeight=2 VUDataLength=17 VendorUnique #11900B000000 #88FF000088 #000000FF9800 "
            "VUExtension=1752186882 VendorUnique",
            ".RR.. BRR..");
    }

    static void addText() {
        const std::string soft =
            softBitmapFont() + "FontName='Soft' CharSize=1 SymbolSet=277 SetFont Point=0,2 SetCursor ";
        const std::string outline = " FontName='Outline' CharSize=4 SymbolSet=0 SetFont Point=2,2 SetCursor ";
        draws("bitmap text", soft + "TextData='A' XSpacingData=4 Text TextData='A' Text", "##..##.. #.#.#.#.");
        draws("clipped text", "ClipRegion=0 BoundingBox=1,0,9,9 SetClipRectangle" + soft + "TextData='A' Text",
              ".#.. ..#.");
        draws("class 0", softTrueTypeFont(0) + outline + "TextData='A' Text", "..##. ..##. .....");
        draws("a composite in class 1", softTrueTypeFont(1) + outline + "TextData='B' Text", "....##. ....##. .......");
        draws("class 2, turned", softTrueTypeFont(2) + outline + "CharAngle=90 SetCharAngle TextData='A' Text",
              "##.. ##.. ....");
        draws("mirrored", softTrueTypeFont(1) + outline + "CharScale=1,-1 SetCharScale TextData='A' Text",
              ".... .... ..## ..##");
        draws("a path of text", softTrueTypeFont(1) + outline + "TextData='A' TextPath PaintPath", "..##. ..##. .....");
    }

private Q_SLOTS:
    void operatorsDraw_data() {
        QTest::addColumn<QByteArray>("source");
        QTest::addColumn<QString>("art");
        addShapes();
        addLines();
        addImages();
        addText();
    }

    void operatorsDraw() {
        QFETCH(QByteArray, source);
        QFETCH(QString, art);
        const QStringList rows = art.split(' ');
        for (const bool highByteFirst : {false, true}) {
            const Print print(xlPage(source.toStdString(), highByteFirst));
            QCOMPARE(print.art(static_cast<int>(rows[0].size()), static_cast<int>(rows.size())), art);
            QCOMPARE(print.problemIds(), "");
        }
    }

    void aPieRunsCounterClockwise() {
        QCOMPARE(Print(xlPage("BoundingBox=0,0,100,100 StartPoint=60,50 EndPoint=50,0 Pie")).ink(),
                 "350,300 to 400,350");
    }

    void anImageLiesAtAnyAngle() {
        const Print print(
            xlPage("PageAngle=45 SetPageRotation" +
                   image("ColorMapping=0 ColorDepth=2 SourceWidth=2 SourceHeight=1 DestinationSize=200,100",
                         "BlockHeight=1 CompressMode=0 ReadImage <FF00000000FF0000>")));
        QCOMPARE(artOf(print.pixels({70, 0, 71, 1})), "R");
        QCOMPARE(artOf(print.pixels({141, -70, 142, -69})), "B");
        QCOMPARE(artOf(print.pixels({10, -60, 11, -59})), ".");
    }

    void stripsLeaveNoSeamAtAnyResolution() {
        std::string strips;
        for (int strip = 0; strip < 20; ++strip)
            strips += image("ColorMapping=0 ColorDepth=2 SourceWidth=1 SourceHeight=1 DestinationSize=9,3",
                            "BlockHeight=1 CompressMode=0 ReadImage <00000000>") +
                      "PageOrigin=0,3 SetPageOrigin";
        QCOMPARE(Print(xlPage(strips)).art(1, 22, {.dpi = 110}).remove(' '), QString(22, '#'));
    }

    void scanLinesCountFromTheNumberBefore() {
        QCOMPARE(Print(xlPage("BeginScan ScanLineRel <030100000002000001020201> EndScan")).art(8, 2),
                 "..##..#. ........");
    }

    void aUserStreamRunsInAnyPieces() {
        for (const std::size_t blockSize : {1000, 7}) {
            const Print print(
                xlPage(userStream("dot", "BoundingBox=0,0,1,1 Rectangle PageOrigin=2,0 SetPageOrigin", blockSize) +
                       "StreamName='dot' ExecStream StreamName='dot' ExecStream"));
            QCOMPARE(print.art(4, 1), "#.#.");
            QCOMPARE(print.page().steps[print.page().marks[1].step].depth, 1);
        }
    }

    void passThroughGoesOnFromTheCursor() {
        const Print print(xlPage("Point=1,0 SetCursor PassThrough" + dataWord("\033*t300R\033*r1A\033*b1W\xA0") +
                                 "PassThrough" + dataWord("\033*b3m0W\033*rC") + "BoundingBox=0,2,1,3 Rectangle"));
        QCOMPARE(print.art(5, 3), ".#.#. .#.#. #....");
        QCOMPARE(print.problemIds(), "");
    }

    /// The second row keeps two bytes of its seed, and so is the first again.
    void fastRasterStartsAtThePrintableArea() {
        const Print print(xlPage("VUExtension=1752178694 VUDataLength=29 VendorUnique "
                                 "#0001012C0018030000000000000000040010000200FA00FA01 #01F00FB0"));
        QCOMPARE(print.art(17, 3), "####........####. ####........####. .................");
    }

    void jetReadyHasAColourSpaceOfItsOwn() {
        const std::string jpeg = flatJpeg({hex("80FF80"), hex("008000")});
        const std::string scan = jpeg.substr(jpeg.find("\xFF\xDA") + 14);
        const std::string job =
            xlPage("Point=0,0 SetCursor VUExtension=1752186880 SourceWidth=16 SourceHeight=8 VUAttr5=4 "
                   "VendorUnique VUExtension=1752186881 BlockHeight=8 VUDataLength=" +
                   std::to_string(scan.size() + 6) + " VendorUnique" +
                   dataWord(hex("2190") + lowFirst(scan.size(), 4) + scan));
        const Bitmap pixels = Print(job).pixels({7, 0, 9, 1});
        QVERIFY(pixels.pixel(0, 0) == Rgb(255, 2, 255));
        QVERIFY(pixels.pixel(1, 0) == Rgb(0, 0, 255));
    }

    void pagesTakeTheirPaperAndSide() {
        const std::string page = " BeginPage NullPen=0 SetPenSource BoundingBox=10,20,11,21 Rectangle EndPage ";
        const Print print(xlSession("MediaSize='A5' Orientation=1 DuplexPageMode=1" + page + page +
                                    "CustomMediaSize=2,3 CustomMediaSizeUnits=eInch Orientation=2" + page));
        QCOMPARE(print.page(1).sheet.paper, "A5");
        QCOMPARE(print.ink({}, 1), "20,2469 to 21,2470");
        QVERIFY(print.page(2).sheet.backSide && print.page(2).sheet.number == 1);
        QCOMPARE(print.ink({}, 3), "589,879 to 590,880");
        QCOMPARE(print.page(3).sheet.number, 2);
    }
};

PCLSCOPE_SUITE(XlDrawingTest)

} // namespace pcl::test

#include "xl_drawing_test.moc"
