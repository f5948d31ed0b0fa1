#include "engine/font/font_store.h"
#include "engine/font/resident/resident_font.h"
#include "tests/engine/font/downloads.h"
#include "tests/support/suite.h"

#include <QTest>

#include <thread>

using namespace pcl;
using namespace pcl::test;

class ResidentFontTest : public QObject {
    Q_OBJECT

    static Font proportional(int family, SymbolSetId set = roman8) {
        return FontStore().select({.symbolSet = set, .proportional = true, .height = 10, .family = family});
    }

private Q_SLOTS:
    void advancesAreThoseOfGroffsFontFiles() {
        const auto units = [](const Font& font, int code) {
            return roundToInt(font.character(code)->advance / 6 * 158.75);
        };
        QCOMPARE(units(proportional(4101), 'W'), 24882);
        QCOMPARE(units(proportional(4101), ' '), 7806);
        QCOMPARE(units(proportional(16901), '"'), 10800);
        QCOMPARE(units(proportional(4101, symbolSetId(8, 'M')), 'a'), 16101);
        QCOMPARE(units(proportional(16686, symbolSetId(19, 'M')), '"'), 18862);
        QCOMPARE(units(proportional(31402, symbolSetId(579, 'L')), '$'), 35553);
    }

    void everyFontHasAStandInThatKeepsToItsWidths() {
        for (const TypefacePtr& face : residentFonts()) {
            QVERIFY2(!face->standIn()->missing, face->traits().name.c_str());
            const auto character = face->character('n', *residentSymbolSet(face->traits().symbolSet.value_or(roman8)));
            const double share = face->bounds(character->glyph).width() / character->advance;
            QVERIFY2(share > 0.55 && share < 1.25, face->traits().name.c_str());
        }
    }

    void aMissingStandInIsReportedAndReplaced() {
        const ResidentFont font({.name = "Lost"}, nullptr, {"No Such Family"});
        QVERIFY(font.standIn()->missing);
        QVERIFY(!font.image('A', 50, 50, 0)->mask.blank());
    }

    void otherFacesSupplyWhatOneLacks() {
        const TypefacePtr face = proportional(4297).face;
        const Path unknown = face->outline(0xFFFE);
        for (const char32_t character : {U'∮', U'✔', U'⎧', U'ℵ'})
            QVERIFY(!face->outline(character).empty() && face->outline(character).verbs != unknown.verbs);
    }

    void linesReachTheirNeighbours() {
        const Font font = FontStore().select({.symbolSet = symbolSetId(10, 'U'), .pitch = 17.14});
        const double em = font.em / dot300;
        const auto cross = font.face->image(U'┼', em, em, 0);
        const Picture picture = pictureOfGlyph(*cross);
        QVERIFY(cross->left <= 0 && cross->left + cross->mask.width() >= 18);
        QVERIFY(std::ranges::count(picture, std::string(cross->mask.width(), '#')) > 0);
        QVERIFY(std::ranges::count(picture, std::string(cross->mask.width(), '.')) == 0);
        QVERIFY(cross->mask.height() > em);
    }

    void aDoubleCornerHasTwoSeparateStrokes() {
        const Picture picture = pictureOfGlyph(*FontStore().select({}).face->image(U'╔', 17, 17, 0));
        QCOMPARE(Picture(picture.begin(), picture.begin() + 5),
                 (Picture{"#######", "#......", "#......", "#..####", "#..#..."}));
    }

    void imagesTurnAboutTheOrigin() {
        const TypefacePtr face = proportional(16602).face;
        const auto upright = face->image('L', 100, 100, 0);
        const auto turnedLeft = face->image('L', 100, 100, 1);
        QVERIFY(std::abs(upright->top + 72) <= 1);
        QVERIFY(std::abs(turnedLeft->left + 72) <= 1);
        QVERIFY(turnedLeft->top + turnedLeft->mask.height() <= 0);
        QVERIFY(!face->image(' ', 100, 100, 0));
        QVERIFY(!face->image('L', 1e9, 1e9, 0));
    }

    void threadsShareABoundedCache() {
        const TypefacePtr face = proportional(4148).face;
        const auto first = face->image('M', 40, 40, 0);
        QCOMPARE(face->image('M', 40, 40, 0), first);
        const auto drawMany = [&] {
            for (int size = 3000; size < 3060; ++size)
                face->image('M', size, size, 0);
        };
        std::thread other(drawMany);
        drawMany();
        other.join();
        QVERIFY(glyphCacheBytes() <= glyphCacheLimit);
        QCOMPARE(face->image('M', 40, 40, 0)->mask, first->mask);
    }
};

PCLSCOPE_SUITE(ResidentFontTest)
#include "resident_font_test.moc"
