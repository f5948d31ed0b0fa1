#include "engine/languages/pcl5/text/text.h"
#include "tests/engine/font/downloads.h"
#include "tests/support/printout.h"
#include "tests/support/suite.h"

#include <QTest>

using namespace pcl;
using namespace pcl::pcl5;
using namespace pcl::test;

class FontCommandsTest : public QObject {
    Q_OBJECT

    /// A font whose A is 60 dots wide.
    static std::string download(int id) {
        return "\033*c" + std::to_string(id) + "d65E" + withData("\033)s", fontDescriptor({})) + character(60);
    }

    static std::string character(int advance) {
        return withData("\033(s", bitmapCharacter({.picture = {"##", "##"}, .advance = advance}));
    }

    static QString fontAtEnd(const std::string& job) {
        return QString::fromStdString(Printout(job).letters.back().font);
    }

    /// The set 99Q, whose only code, 65, is an omega.
    static std::string omegaSet() {
        const int id = symbolSetId(99, 'Q');
        return "\033*c" + std::to_string(id) + "R" +
               withData("\033(f", highFirst(18) + highFirst(id) + "\3\1" + highFirst(65) + highFirst(65) +
                                      std::string(8, '\0') + highFirst(0x3A9));
    }

private Q_SLOTS:
    void attributesSelectAFont() {
        QCOMPARE(fontAtEnd("A"), "Courier");
        QCOMPARE(fontAtEnd("\033(s1p1s3b4148TA"), "Univers Bold Italic");
        QCOMPARE(fontAtEnd("\033(s1p4148T\033(3@A"), "Courier");
        QCOMPARE(Printout("\033(s1p24VA").letters[0].em.y, inch / 3);
    }

    void shiftsChooseBetweenTwoFonts() {
        const Printout printed("\033)s1p4101TA\x0E"
                               "B\x0F"
                               "C");
        QCOMPARE(printed.letters.at(1).font, "CG Times");
        QCOMPARE(printed.letters.at(2).font, "Courier");
    }

    void pjlSetsTheDefaultFont() {
        QCOMPARE(gridOf("\033%-12345X@PJL SET LPARM:PCL SYMSET=ISOL1\n@PJL SET PITCH=5\n\033E\xE9\xE9"), "é 0,0 é 2,0");
    }

    void whatIsMissingIsReportedAndTextStillPrints() {
        for (const char* job : {"\033(7XA", "\033(s999TA", "\033(99ZA"}) {
            const Printout printed(job);
            QCOMPARE(printed.grid(), "A 0,0");
            QVERIFY(!printed.messages(ProblemId::FontMissing).isEmpty());
        }
        QCOMPARE(Printout("\033(19U\033(s1p3b5TA").messages(ProblemId::FontMissing), "");
    }

    void aDownloadedFontIsChosenByIdOrAttributes() {
        QCOMPARE(gridOf(download(7) + "\033(7XAA"), "A 0,0 A 2,0");
        QCOMPARE(gridOf(download(7) + "\033(8U\033(s1p12v77TAA"), "A 0,0 A 2,0");
        QCOMPARE(Printout(download(7) + "\033(7XA").page().resolution, 300);
    }

    void charactersMayComeAfterTheFontIsSelected() {
        const Printout printed(download(7) + "\033(7XB\r\033*c66E" + character(90) + "BA");
        QCOMPARE(printed.grid(), "B 0,0 A 3,0");
        QVERIFY(printed.messages(ProblemId::CharacterMissing).contains("66"));
    }

    void fontControlDeletesAndKeeps() {
        const QString downloaded = "A 0,0 A 2,0";
        const QString courier = "A 0,0 A 1,0";
        QCOMPARE(gridOf(download(7) + "\033E\033(7XAA"), courier);
        QCOMPARE(gridOf(download(7) + "\033*c5F\033E\033(7XAA"), downloaded);
        QCOMPARE(gridOf(download(7) + "\033*c5f1F\033(7XAA"), downloaded);
        QCOMPARE(gridOf(download(7) + "\033*c5f4f1F\033(7XAA"), courier);
        QCOMPARE(gridOf(download(7) + "\033*c5f0F\033(7XAA"), courier);
        QCOMPARE(gridOf(download(7) + "\033*c3F\033(7XAA"), "");
        QCOMPARE(fontAtEnd(download(7) + "\033(7XA\033*c2FA"), "CG Times");
        QCOMPARE(fontAtEnd("\033(s1p4148T\033*c9d6F\033(3@\033(9XA"), "Univers");
    }

    void trueTypeKeepsItsOwnWidths() {
        const TrueTypeDonor donor;
        const Printout printed("\033&u7200D\033*c1d109E" + withData("\033)s", donor.header(15, false)) +
                               withData("\033(s", donor.character(donor.glyphId('m'))) + "\033(s72V\033(1Xmm");
        // Liberation Serif has the widths of Times New Roman, whose m is 1593/2048 em.
        QCOMPARE(printed.letters.at(1).at.x, std::round(inch * 1593 / 2048));
    }

    void intellifontGivesANote() {
        const std::string header = fontDescriptor({.format = 10}) + highFirst(8782) + std::string(14, '\0');
        QVERIFY(
            Printout(withData("\033)s", header) + "\033(0XA").messages(ProblemId::FontStandIn).contains("Intellifont"));
    }

    void brokenDataNamesItsField() {
        const Printout printed(withData("\033)s", fontDescriptor({.spacing = 9})) + "\033(0XA");
        QVERIFY(printed.messages(ProblemId::FontInvalid).contains("Spacing"));
        QCOMPARE(printed.page().problems[0].offset, std::string("\033E\033)s64W").size() + 13);
        QCOMPARE(printed.letters.at(0).font, "Courier");
    }

    void aSymbolSetCanBeDefined() {
        QCOMPARE(Printout(omegaSet() + "\033(99QA\033*c2SA").text(), U"ΩA");
        QCOMPARE(Printout(omegaSet() + "\033E\033(99QA").text(), U"A");
        QCOMPARE(Printout(omegaSet() + "\033*c5S\033E\033(99QA").text(), U"Ω");
    }

    void downloadsOpenIntoFields() {
        const Printout printed(download(7) + omegaSet());
        Fields fields;
        for (const Step& step : printed.page().steps)
            fields.push_back({.children = textCommandFields(commandOf(step), printed.job->bytes())});
        QVERIFY(valueOf(fields, "Spacing").contains("proportional"));
        QVERIFY(valueOf(fields, "Width").startsWith("2"));
        QCOMPARE(valueOf(fields, "Code 65"), "U+03A9");
    }

    void fontsAreListedAndDescribed() {
        const State state = Printout(download(7) + "\033(s1p4101T").state();
        const std::vector<FontListing> fonts = listFonts(state);
        QCOMPARE(fonts.size(), 3U);
        QVERIFY(fonts[0].glyphs.size() > 200);
        QCOMPARE(fonts[2].glyphs.size(), 1U);
        QVERIFY(fonts[2].definedAt);
        QCOMPARE(valueOf(describeText(state), "Font"), "CG Times, 12 pt, 10U (PC-8)");
        QVERIFY(valueOf(describeText(state), "Drawn with").startsWith("Nimbus Roman"));
    }
};

PCLSCOPE_SUITE(FontCommandsTest)
#include "font_commands_test.moc"
