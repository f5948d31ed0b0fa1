#include "engine/languages/pcl5/raster/crd.h"
#include "tests/support/printing.h"
#include "tests/support/suite.h"

#include <QTest>

using namespace pcl;
using namespace pcl::pcl5;
using namespace pcl::test;

class CrdTest : public QObject {
    Q_OBJECT

    struct Ink {
        int x = 300;
        int y = 300;
        int levels = 2;
    };

    static std::string planar(int format, const std::vector<Ink>& inks) {
        std::string data = fmt::format("{:02X}{:02X}", format, inks.size());
        for (const Ink& ink : inks)
            data += fmt::format("{:04X}{:04X}{:04X}", ink.x, ink.y, ink.levels);
        return hex(data);
    }

    /// Each transfer of a strip, as its ink's first letter, its row and its plane.
    static QString stripOf(const std::string& data) {
        const RasterFormat format = decodeCrd(asBytes(data), 0).format;
        QStringList transfers;
        for (const Slot& slot : format.slots)
            transfers << QString("%1%2%3")
                             .arg(colorantName(format.componentOf(slot.channel).colorant)[0])
                             .arg(slot.row)
                             .arg(format.channels[slot.channel].plane);
        return transfers.join(' ');
    }

    static std::string started(const std::string& crd, const std::string& before = "") {
        return atOrigin() + before + withData("\033*g", crd) + "\033*r1A";
    }

    static std::string strip(const std::vector<const char*>& planes) {
        std::string commands;
        for (const char* const& plane : planes)
            commands += transfer(plane, &plane == &planes.back() ? 'W' : 'V');
        return commands;
    }

    /// The default RGB palette of so many bits: black, red, green, yellow, blue, magenta, cyan, white, then black.
    static std::string rgbPalette(int bits) {
        return withData("\033*v", hex(fmt::format("00 01 {:02X} 08 08 08", bits)));
    }

private Q_SLOTS:
    void guideExamplesOfFormat2() {
        QCOMPARE(stripOf(planar(2, {{}, {}, {}, {}})), "B00 C00 M00 Y00");
        QCOMPARE(stripOf(planar(2, {{600, 600}, {}, {}, {}})), "B00 B10 C00 M00 Y00");
        QCOMPARE(stripOf(planar(2, {{600, 600}, {300, 300, 4}, {300, 300, 4}, {300, 300, 4}})),
                 "B00 B10 C00 C01 M00 M01 Y00 Y01");
        QCOMPARE(
            stripOf(planar(2, {{300, 600, 2}, {150, 75, 16}, {75, 150, 8}, {100, 300, 4}})),
            "B00 B10 B20 B30 B40 B50 B60 B70 C00 C01 C02 C03 M00 M01 M02 M10 M11 M12 Y00 Y01 Y10 Y11 Y20 Y21 Y30 Y31");
    }

    void format1ListsBlackLastButSendsItFirst() {
        QCOMPARE(stripOf(planar(1, {{}, {}, {}, {600, 600}})), "B00 B10 C00 M00 Y00");
    }

    void stripsMixResolutions() {
        const Print print(started(planar(2, {{600, 600}, {}, {}, {}})) + strip({"80", "40", "40", "60", "20"}));
        QCOMPARE(print.art(6, 2, {.dpi = 600}), "#.BBRR .#BBRR");
    }

    void levelsAreSharesOfAnInk() {
        const Bitmap row = Print(started(planar(2, {{300, 300, 4}})) + strip({"50", "30"})).pixels({0, 0, 4, 1});
        for (const int level : {0, 1, 2, 3})
            QCOMPARE(row.pixel(level, 0).green, 255 - level * 85);
    }

    void aLightInkCountsAThird() {
        const Print print(started(planar(2, {{}, {}, {}, {}, {}, {}})) + strip({"", "", "", "", "80", "40"}));
        QCOMPARE(print.pixels({0, 0, 2, 1}).pixel(0, 0), (Rgb{170, 255, 255}));
        QCOMPARE(print.pixels({0, 0, 2, 1}).pixel(1, 0), (Rgb{255, 170, 255}));
    }

    void yOffsetCountsStripsAndDeltasFollowTheRowBefore() {
        const Print print(started(planar(2, {{600, 600}, {}, {}, {}})) + "\033*b3m1Y" +
                          strip({"00 80", "", "", "", ""}));
        QCOMPARE(print.art(1, 5, {.dpi = 600}), ". . # # .");
    }

    void guideExampleOfFormat3() {
        const Bitmap row = Print(started(hex("03 08 08 08 012C 012C"), "\033*r2S") + transfer("FF 00 03 10 80 06"))
                               .pixels({0, 0, 2, 1});
        QCOMPARE(row.pixel(0, 0), (Rgb{255, 0, 3}));
        QCOMPARE(row.pixel(1, 0), (Rgb{16, 128, 6}));
        QCOMPARE(Print(started(hex("03 05 06 05 012C 012C"), "\033*r3S") + transfer("F800 07E0 001F")).art(3, 1),
                 "RGB");
    }

    void guideExamplesOfFormat4() {
        QCOMPARE(
            Print(started(hex("04 08 012C 012C"), rgbPalette(8) + "\033*v0a255b0c16I\033*r3S") + transfer("10 00 07"))
                .art(3, 1),
            "G#.");
        QCOMPARE(Print(started(hex("04 04 0096 0096"), rgbPalette(8) + "\033*r6S") + transfer("10 00 07")).art(12, 1),
                 "RR########..");
        Palette twelve;
        twelve.entries.assign(12, white);
        twelve.entries[3] = black;
        QCOMPARE(twelve.at(15), black);
    }

    void guideExampleOfFormat5InEachOrder() {
        const auto printed = [](const char* order, const std::vector<const char*>& planes) {
            return Print(started(hex(std::string("05 08 012C 012C 0258 0258") + order), rgbPalette(8) + "\033*r4S") +
                         strip(planes))
                .art(8, 2, {.dpi = 600});
        };
        QCOMPARE(printed("01", {"01 02 07 04", "AA", "01"}), "#R#G#.#B RRGG..B#");
        QCOMPARE(printed("02", {"AA", "01", "01 02 07 04"}), "RRGG#.BB RRGG..BB");
        QCOMPARE(printed("03", {"AA", "01", "01 02 07 04"}), "#R#G#.#B RRGG..B#");
        QCOMPARE(printed("04", {"01 02 07 04", "AA", "01"}), "RRGG#.BB RRGG..BB");
    }

    void format6LaysBlackOverMethod10() {
        const std::string crd = hex("06 1F 00 02  012C 012C 09 00 01 01  012C 012C 0A 01 20 01");
        // After one white pixel, a run of three that are FF0000 shifted right by one.
        QCOMPARE(Print(started(crd) + strip({"00 20", "89 7F 80 00"}) + strip({"", ""})).art(5, 2), ".R#R. .R#R.");
    }

    void invalidDataNamesItsField_data() {
        QTest::addColumn<QByteArray>("data");
        QTest::addColumn<QString>("words");
        QTest::addColumn<int>("byte");
        QTest::newRow("format") << QByteArray("07 01 012C 012C 0002") << "Format is 7" << 0;
        QTest::newRow("components") << QByteArray("02 02 012C 012C 0002 012C 012C 0002") << "components is 2" << 1;
        QTest::newRow("levels") << QByteArray("02 01 012C 012C 0001") << "Levels is 1" << 6;
        QTest::newRow("no resolution") << QByteArray("04 08 012C 0000") << "Vertical resolution is 0" << 4;
        QTest::newRow("no multiple") << QByteArray("05 08 00C8 012C 012C 012C 01") << "must divide the highest" << 2;
        QTest::newRow("short") << QByteArray("02 03 012C 012C 0002") << "is missing" << 0;
        QTest::newRow("swapped") << QByteArray("02 01 2C01 2C01 0200") << "swapped" << 6;
    }

    void invalidDataNamesItsField() {
        QFETCH(QByteArray, data);
        QFETCH(QString, words);
        QFETCH(int, byte);
        const std::string bytes = hex(data.data());
        const std::string job = atOrigin() + withData("\033*g", bytes);
        const Print print(job + "\033*r1A" + transfer("80") + "\033*rC");
        QVERIFY(print.messages(ProblemId::CrdInvalid).contains(words));
        QCOMPARE(print.problem(ProblemId::CrdInvalid).offset, job.size() - bytes.size() + byte);
        QCOMPARE(print.art(2, 1), "#.");
    }

    void laterCommandsOverrideIt() {
        const auto after = [](const std::string& command, const char* device) {
            return Print(atOrigin() + withData("\033*g", planar(2, {{}, {}, {}})) + command + "\033*r1A" +
                             transfer("80"),
                         device)
                .art(5, 1);
        };
        QCOMPARE(after("", "guide"), "C....");
        QCOMPARE(after("\033*g0W", "guide"), "C....");
        QCOMPARE(after("\033*g0W", "auto"), "####.");
        QCOMPARE(after("\033*r1U", "guide"), "#....");
        QCOMPARE(after(withData("\033*v", hex("00 00 01 08 08 08")), "guide"), "#....");
        QCOMPARE(after("\033*t150R", "guide"), "CC...");
        QCOMPARE(after("\033*t150R\033*r1U", "auto"), "C....");
    }

    void devicesAcceptOnlyTheirCombinations() {
        const std::string job = started(planar(2, {{600, 300}})) + transfer("C0") + "\033*rC";
        QCOMPARE(Print(job, "dj540").problemIds(), "");
        QCOMPARE(Print(job, "dj540").art(2, 1), "#.");
        QCOMPARE(Print(job, "dj850c").problemIds(), "crd-unsupported");
        QCOMPARE(Print(job, "dj850c").art(2, 1), "##");
    }
};

PCLSCOPE_SUITE(CrdTest)
#include "crd_test.moc"
