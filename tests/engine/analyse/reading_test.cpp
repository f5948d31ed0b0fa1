#include "engine/analyse/navigation/outline.h"
#include "engine/analyse/reading/word_pattern.h"
#include "tests/support/printing.h"
#include "tests/support/suite.h"

#include <QTest>

using namespace pcl;
using namespace pcl::test;

class ReadingTest : public QObject {
    Q_OBJECT

    /// The default font is Courier at 10 characters an inch, so a character is 30 dots wide and a line 50 high.
    static std::string at(int x, int y, const std::string& text) { return fmt::format("\033*p{}x{}Y{}", x, y, text); }
    static std::string plot(const std::string& instructions) {
        return "\033E\033%0BIN;SP1;" + instructions + "\033%0A";
    }

    static QString wordsOf(const std::string& job) {
        const PageText text(Print(job).page());
        return QString::fromStdString(text.utf8(text.all(), '|'));
    }

    static QString found(const std::string& job, std::string_view pattern) {
        const PageText text(Print(job).page());
        QStringList matches;
        for (const TextRange range : WordPattern(pattern).findIn(text))
            matches << QString::fromStdString(text.utf8(range, '|'));
        return matches.join(';');
    }

    static QString nodes(const std::string& job, std::initializer_list<std::size_t> path = {}) {
        const Outline outline(Print(job).pages[0]);
        Outline::Node parent = Outline::root;
        for (const std::size_t child : path)
            parent = outline.children(parent)[child];
        QStringList lines;
        for (const Outline::Node node : outline.children(parent)) {
            const Description words = outline.entry(node).words;
            lines << QString::fromStdString(words.sequence.empty() ? words.name + " " + words.meaning : words.sequence)
                         .trimmed();
        }
        return lines.join('|');
    }

    /// A font as dvilj4 sends it at 600 dpi, whose glyphs are blocks of the given height, 40 dots wide.
    static std::string texFont(const std::string& codes, int height) {
        std::string header = hex("0044 14 02 0000 003D 005E 0053 00 01 0115 0400 0400");
        header.resize(64);
        std::string bytes = "\033&u600D\033*c1D" + withData("\033)s", header + hex("0258 0258"));
        for (const char code : codes)
            bytes += fmt::format("\033*c1d{}E", int{code}) +
                     withData("\033(s", hex("04 00 0E 01 00 00 0000") + highFirst(height) + hex("0028") +
                                            highFirst(height) + hex("00A0") + std::string(5 * height, '\xFF'));
        return bytes + "\033(1X";
    }

    /// A page of PCL XL at 600 units an inch.
    static std::string xlJob(const std::string& operators) {
        return ") HP-PCL XL;2;0\n" +
               hex("D1 5802 5802 F889 C000 F886 41  C000 F888 C001 F882 48  C000 F828 C000 F825 43") + operators +
               hex("44 49 42");
    }
    static std::string xlArray(const std::string& bytes, std::string_view attribute) {
        return hex("C8 C0") + lowFirst(bytes.size(), 1) + bytes + hex("F8") + hex(attribute);
    }
    /// At 100 units to the em.
    static std::string xlText(const std::string& font, int symbolSet, const std::string& text,
                              const std::string& steps) {
        return xlArray(font, "A8") + hex("C1 6400 F8A6 C1") + lowFirst(symbolSet) +
               hex("F8AA 6F  D1 E803 E803 F84C 6B") + xlArray(text, "AB") + steps + hex("A8");
    }

private Q_SLOTS:
    void wordsComeFromPlacesAndNotFromCommands() {
        QCOMPARE(wordsOf("R\033*p-2Xeading\033*p+12Xa\033*p+2Xb  c"), "Reading ab c|");
        QCOMPARE(wordsOf(at(300, 200, "third") + at(600, 100, "second") + at(0, 100, "first")), "first second|third|");
        QCOMPARE(wordsOf("x\033*p-20Y2\033*p+20Y + y\r\nnext"), "x2 + y|next|");
        QCOMPARE(wordsOf("\033*c10a10b0P"), "");
    }

    void ligaturesAreSpeltOut() { QCOMPARE(wordsOf("\033(7J\033(s1p4101T\xADle \xAEow"), "file flow|"); }

    void overstrikesLeaveOneCharacter() {
        QCOMPARE(wordsOf("b\bbo\bol\bld\bd _\bu_\bn all"), "bold un all|");
        QCOMPARE(wordsOf("two words a_b\r_________"), "two words a_b|");
        QCOMPARE(wordsOf(at(0, 100, "shadow") + at(3, 103, "shadow")), "shadow|");
        QCOMPARE(wordsOf("cafe\b' \"\bu gone\b\b\b\b----"), "café ü gone|");
    }

    void columnsAreReadOneAfterTheOther() {
        const std::string title = at(0, 0, "A title that spans both of the columns");
        QCOMPARE(wordsOf(title + at(0, 100, "a one") + at(0, 150, "a two") + at(900, 110, "b one") +
                         at(900, 160, "b two") + at(0, 300, "End")),
                 "A title that spans both of the columns|a one|a two|b one|b two|End|");
        std::string sideBySide;
        for (const char* row : {"1", "2", "3"})
            sideBySide += fmt::format("running text on the left {0}    running text on the right {0}\r\n", row);
        QVERIFY(wordsOf(sideBySide).startsWith("running text on the left 1|running text on the left 2|"));
    }

    void tablesAndFormsAreReadByRows() {
        QCOMPARE(wordsOf("Method    Rows\r\nPackBits  3150\r\nDelta      412"), "Method Rows|PackBits 3150|Delta 412|");
        QCOMPARE(wordsOf(at(0, 100, "Name:") + at(0, 150, "Town:") + at(600, 100, "Ada") + at(600, 150, "Bath")),
                 "Name: Ada|Town: Bath|");
    }

    void turnedTextReadsAlongItself() {
        for (const char* turn : {"\033&l1O", "\033&l2O", "\033&a90P", "\033&a270P"})
            QCOMPARE(wordsOf(turn + at(300, 300, "one two") + at(300, 350, "three")), "one two|three|");
        QCOMPARE(wordsOf(at(300, 300, "the body") + "\033&a90P" + at(300, 300, "side")), "the body|side|");
    }

    void labelsAreTextInAnyFontAndDirection() {
        for (const char* setting : {"", "DI1,1;", "DI-1,0;", "SL0.4;", "ES0.5;", "DV1;", "SD2,1,7,4148;",
                                    "SD2,1,7,4148;DI3,1;", "SD2,1,7,4148;DV1;"})
            QCOMPARE(wordsOf(plot(fmt::format("PA4000,6000;{}LBTime axis\3", setting))) + setting,
                     QString("Time axis|") + setting);
        QCOMPARE(wordsOf(plot("SM*;PA1000,1000,2000,2000;")), "");
    }

    void xlTextReadsAtAnyAngleAndSpacing() {
        const auto steps = [](int step) { return std::string(7, static_cast<char>(step)); };
        const std::string courier = "Courier         ";
        QCOMPARE(wordsOf(xlJob(xlText(courier, 629, "one two", xlArray(steps(60), "AF")))), "one two|");
        QCOMPARE(wordsOf(xlJob(xlText(courier, 629, "one two", xlArray(steps(100), "AF")))), "one two|");
        const std::string slanting =
            xlText(courier, 629, "one two", xlArray(steps(52), "AF") + xlArray(steps(30), "B0"));
        QCOMPARE(wordsOf(xlJob(hex("C3 E2FF F8A1 64") + slanting)), "one two|");
        QVERIFY(nodes(xlJob(slanting)).contains("|\"one two\"|"));
    }

    void xlFontsWithNoSymbolSetAreReadByTheirCodes() {
        const auto job = [](const std::string& codes) {
            std::string font = xlArray("F", "A8") + hex("C000 F8A9 4F  C1 1800 F8A7 50 FB18") +
                               hex("00 00 0000 FE 00 0002  4252 00000004 0258 0258  FFFF 00000000") + hex("51") +
                               xlArray("F", "A8") + hex("52");
            for (const char code : codes)
                font += hex("C0") + code + hex("F8A2 C1 3200 F8A3 53 FB32  0000 0000 0014 0010 0014") +
                        std::string(40, '\xFF');
            return xlJob(font + hex("54") + xlText("F", 0, codes, xlArray("\x11\x11", "AF")));
        };
        QCOMPARE(wordsOf(job("ok")), "ok|");
        QCOMPARE(wordsOf(job("\x02k")), "\uFFFD\uFFFD|");
        QVERIFY(nodes(job("\x02k")).contains("Text 2 glyphs that the font does not name"));
    }

    // The font claims to be 30 points high. Its glyphs are of 10 points, for which 20 dots are a space.
    void texFontsHaveTheirOwnSizeAndLigatures() {
        const std::string job =
            texFont("ale\x0C", 57) + at(600, 600, "a\033*p+20X\033&p1X\x0Cl\033*p+3Xe") + at(600, 700, "all");
        QCOMPARE(wordsOf(job), "a file|all|");
        QVERIFY(nodes(job).endsWith("|\"a file\"|\"all\""));
        QVERIFY(nodes(job).contains("Font download 4 characters"));
        QCOMPARE(wordsOf(texFont("{", 3) + at(600, 600, "{")), "–|");
    }

    void whatIsNoCharacterNeverReachesATerminal() {
        QCOMPARE(wordsOf(texFont("\x07", 57) + at(600, 600, "\033&p1X\x07")), "\uFFFD|");
    }

    void searchIgnoresCaseAccentsAndLineEnds() {
        const std::string job = "\033(19UThe com-\r\nmands of a well-\r\nknown CAF\xC9\r\nand \x93the\x94 end";
        QCOMPARE(found(job, "the"), "The;the");
        QCOMPARE(found(job, "commands"), "com-|mands");
        QCOMPARE(found(job, " well-known  café and"), "well-|known CAFÉ|and");
        QCOMPARE(found(job, "cafe"), "CAFÉ");
        QCOMPARE(found(job, "\"the\""), "“the”");
        QCOMPARE(found(job, "ofa"), "");
        QVERIFY(WordPattern(" \t").empty());
        QVERIFY_THROWS_EXCEPTION(Failure, WordPattern("\xFF"));
    }

    void charactersKnowTheirPlaces() {
        const PageText text(Print(at(300, 300, "one two") + at(300, 350, "a far longer line")).page());
        const Point start = Point{75 + 300, 150 + 300} * dot300;
        const auto column = [&](double x) { return start + Point{x * 30, -10} * dot300; };
        QCOMPARE(text.letterAt(column(4.5)).value_or(0), 4U);
        QVERIFY(!text.letterAt(column(9)));
        QCOMPARE(text.utf8(text.wordAround(5)), "two");
        QCOMPARE(text.caretNear(column(0.6)), 1U);
        QCOMPARE(text.caretNear(column(14)), 7U);
        QCOMPARE(text.quads({4, 10}).size(), 2U);
        QCOMPARE(text.quads({4, 7})[0][0].x, column(4).x);
        QCOMPARE(text.quads({4, 7})[0][2].x, column(7).x);
    }

    void theTreeFoldsLinesAndFontSelections() {
        const std::string job = "\033(19U\033(s1p12v3b4101T" + at(0, 100, "R\033*p-2Xeading \033(s0b1Son") +
                                at(0, 200, "two\r\n") + "\033)s16.67h0T";
        QCOMPARE(nodes(job), "Font CG Times Bold, 12 pt, 19U (Windows Latin 1)|\"Reading on\"|\"two\"|"
                             "Secondary font 0 (Line Printer), 16.67 characters an inch");
        QCOMPARE(nodes(job, {1}), "Esc*p0X|Esc*p100Y|Text|Esc*p-2X|Text|Font CG Times Italic, 12 pt|Text");
        QCOMPARE(nodes(job, {2}), "Esc*p0X|Esc*p200Y|Text|CR|LF");
    }

    void theTreeFoldsFigures() {
        const std::string job = plot("PU0,0;PD;PA10,10;PA1016,1016;PU0,0;PM0;PD2032,0,0,1016;PM2;FP;PW1;EP;PW2;");
        QCOMPARE(nodes(job, {1}), "Esc%0B|IN|SP|Lines 4 instructions, 1.00 x 1.00 in|"
                                  "Polygon filled and edged, 2.00 x 1.00 in|PW|Esc%0A");
        QCOMPARE(nodes(job, {1, 4}), "PU|PM|PD|PM|FP|PW|EP");
    }
};

PCLSCOPE_SUITE(ReadingTest)

#include "reading_test.moc"
