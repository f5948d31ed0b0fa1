#include "engine/font/font_store.h"
#include "engine/font/resident/installed_font.h"
#include "tests/engine/font/downloads.h"
#include "tests/support/suite.h"

#include <QTest>

#include <random>

using namespace pcl;
using namespace pcl::test;

class SoftFontTest : public QObject {
    Q_OBJECT

    static FontStore fontWith(const std::string& header, const std::vector<std::pair<int, std::string>>& characters) {
        FontStore store;
        store.defineFont(1, asBytes(header), 0);
        for (const auto& [code, data] : characters)
            store.defineCharacter(1, static_cast<std::uint16_t>(code), asBytes(data), 0);
        return store;
    }

    static GlyphImagePtr drawn(const FontStore& store, int dpi, int turns = 0) {
        const Font font = *store.select(1, {});
        return font.face->image('A', font.em * dpi / inch, font.em * dpi / inch, turns);
    }

    static bool sameBounds(const Box& a, const Box& b) {
        return std::abs(a.left - b.left) + std::abs(a.top - b.top) + std::abs(a.right - b.right) +
                   std::abs(a.bottom - b.bottom) <
               0.002;
    }

    const Picture flag_{"###", "#..", "#..", "#.."};

private Q_SLOTS:
    void bitmapsComeBackDotForDot() {
        std::mt19937 random(1);
        for (int round = 0; round < 40; ++round) {
            Picture picture(2 + random() % 20, std::string(1 + random() % 600, '#'));
            for (std::size_t y = 1; y < picture.size() - 1; y += 1 + random() % 3)
                for (char& dot : picture[y])
                    dot = random() % 3 == 0 ? '#' : '.';
            const std::string data = bitmapCharacter({picture, -3, 17, 25, 0, round % 2 == 0});
            const std::size_t cut = 16 + random() % (data.size() - 15);
            const FontStore store = fontWith(fontDescriptor({.format = 20}),
                                             {{'A', data.substr(0, cut)}, {'A', "\4\1" + data.substr(cut)}});
            const auto image = drawn(store, 600);
            QCOMPARE(pictureOfGlyph(*image), picture);
            QCOMPARE(std::pair(image->left, image->top), std::pair(-3, -17));
            QCOMPARE(store.select(1, {})->character('A')->advance, 25 * inch / 600);
        }
    }

    void formatZeroIsAt300Dpi() {
        const FontStore store = fontWith(fontDescriptor({}), {{'A', bitmapCharacter({{"#.", ".#"}})}});
        QCOMPARE(pictureOfGlyph(*drawn(store, 600)), (Picture{"##..", "##..", "..##", "..##"}));
    }

    void aLandscapeCharacterLiesAsOnTheSheet() {
        const FontStore store =
            fontWith(fontDescriptor({}), {{'A', bitmapCharacter({{"#...", "#...", "####"}, -4, 3, 10, 1})}});
        QCOMPARE(pictureOfGlyph(*drawn(store, 300)), flag_);
        QCOMPARE(drawn(store, 300)->top, -4);
        QCOMPARE(drawn(store, 300, 1)->left, -4);
    }

    void laterDownloadsShareEarlierCharacters() {
        FontStore store = fontWith(fontDescriptor({}), {{'A', bitmapCharacter({flag_})}});
        const FontStore checkpoint = store;
        store.defineCharacter(1, 'B', asBytes(bitmapCharacter({flag_})), 0);
        QCOMPARE(store.fonts.find(1)->download->downloaded('A'), checkpoint.fonts.find(1)->download->downloaded('A'));
        QVERIFY(!checkpoint.select(1, {})->character('B'));
        store.deleteCharacter(1, 'B');
        QVERIFY(!store.select(1, {})->character('B'));
        QCOMPARE(store.fonts.bytes(), checkpoint.fonts.bytes());
    }

    void trueTypeGlyphsAgreeWithFreeType() {
        const TrueTypeDonor donor;
        const InstalledFont* peer = InstalledFont::find("Liberation Serif", false, false);
        for (const int format : {15, 16}) {
            std::vector<std::pair<int, std::string>> characters;
            for (const char32_t character : {U'e', U'g', U'@'})
                characters.emplace_back(character, donor.character(donor.glyphId(character)));
            const Font font = *fontWith(donor.header(format, false), characters).select(1, {});
            for (const char32_t character : {U'e', U'g', U'@'}) {
                QVERIFY(sameBounds(font.face->bounds(character), peer->glyph(character)->outline.bounds()));
                QCOMPARE(font.character(character)->advance, peer->glyph(character)->advance * inch / 6);
            }
        }
    }

    void compositeGlyphsGatherTheirComponents() {
        const TrueTypeDonor donor;
        std::vector<std::pair<int, std::string>> characters{{U'é', donor.character(donor.glyphId(U'é'))}};
        for (int id = 0; id < donor.glyphId(U'ÿ'); ++id)
            characters.emplace_back(0xFFFF, donor.character(id));
        const Font unbound = *fontWith(donor.header(15, true), characters).select(1, {.symbolSet = roman8});
        const Box expected = InstalledFont::find("Liberation Serif", false, false)->glyph(U'é')->outline.bounds();
        QVERIFY(sameBounds(unbound.face->bounds(unbound.character(0xC5)->glyph), expected));
    }

    void aGlyphThatHoldsItselfEnds() {
        const std::string glyph = highFirst(-1) + std::string(8, '\0') + highFirst(2) + highFirst(7) + highFirst(0);
        const FontStore store = fontWith(TrueTypeDonor().header(15, false),
                                         {{'A', highFirst(0x0F00020F, 4) + highFirst(20) + highFirst(7) + glyph}});
        QVERIFY(store.select(1, {})->character('A'));
        QVERIFY(store.select(1, {})->face->outline('A').empty());
    }

    void intellifontIsDrawnWithAStandIn() {
        const std::string header =
            fontDescriptor({.format = 10, .weight = 3, .typeface = 4148}) + highFirst(8782) + std::string(14, '\0');
        const FontStore store = fontWith(header, {{'A', highFirst(0x0A000203, 4) + std::string(12, '\0')}});
        QVERIFY(store.select(1, {})->face->standIn()->name.ends_with("Bold"));
        QVERIFY(!drawn(store, 300)->mask.blank());
    }

    void brokenDataNamesTheField() {
        FontStore store = fontWith(fontDescriptor({}), {});
        const auto headerFault = [&](const std::string& data) {
            return store.defineFont(2, asBytes(data), 50).value();
        };
        QCOMPARE(headerFault(fontDescriptor({.format = 9})).field, "Header format");
        QCOMPARE(headerFault(fontDescriptor({.format = 9})).offset, 52U);
        QCOMPARE(headerFault(fontDescriptor({.type = 5})).field, "Font type");
        QCOMPARE(headerFault(fontDescriptor({.format = 20, .resolution = 0})).field, "Resolution");
        QCOMPARE(headerFault(fontDescriptor({}).substr(0, 20)).field, "Descriptor size");
        QCOMPARE(headerFault(TrueTypeDonor().header(15, false).substr(0, 200)).field, "Segment GT");

        const auto characterFault = [&](std::size_t at, char value) {
            std::string data = bitmapCharacter({.picture = flag_, .compressed = true});
            data[at] = value;
            return store.defineCharacter(1, 'A', asBytes(data), 0).value().field;
        };
        QCOMPARE(characterFault(0, 5), "Format");
        QCOMPARE(characterFault(1, 1), "Continuation");
        QCOMPARE(characterFault(3, 7), "Class");
        QCOMPARE(characterFault(10, 0x7F), "Width");
        QCOMPARE(characterFault(18, 9), "Character data");
    }

    void memoryIsLimited() {
        FontStore store = fontWith(fontDescriptor({}), {{'A', bitmapCharacter({flag_}) + std::string(1 << 20, '\0')}});
        const Font font = *store.select(1, {});
        for (std::uint16_t id = 2; id < 128; ++id)
            QVERIFY(!store.copyFont(id, font, 0));
        QVERIFY(store.copyFont(128, font, 0).value().pastLimit);
    }

    void fieldsLieWithinDamagedData() {
        const TrueTypeDonor donor;
        std::mt19937 random(2);
        for (int round = 0; round < 300; ++round) {
            std::string header = round % 2 == 0 ? donor.header(15, false) : fontDescriptor({.format = 20});
            std::string character = round % 2 == 0 ? donor.character(donor.glyphId('g')) : bitmapCharacter({flag_});
            std::string& victim = round % 4 < 2 ? header : character;
            victim[random() % std::min<std::size_t>(victim.size(), 160)] = static_cast<char>(random());
            victim.resize(round % 5 == 0 ? random() % victim.size() : victim.size());
            for (const Field& field : fontHeaderFields(asBytes(header), 0))
                QVERIFY(field.offset + field.length <= header.size());
            for (const Field& field : characterFields(asBytes(character), 0))
                QVERIFY(field.offset + field.length <= character.size());
            if (const auto font = fontWith(header, {{'A', character}}).select(1, {}))
                font->face->image('A', 50, 50, 0);
        }
    }

    void headersOpenIntoFields() {
        const Fields fields = fontHeaderFields(asBytes(fontDescriptor({.typeface = 4101})), 1000);
        const Field typeface = *std::ranges::find(fields, "Typeface", &Field::name);
        QCOMPARE(typeface.value, "4101 (CG Times)");
        QCOMPARE(typeface.offset, 1025U);
        QCOMPARE(fields.back().value, "12");
    }
};

PCLSCOPE_SUITE(SoftFontTest)
#include "soft_font_test.moc"
