#include "engine/font/font_store.h"
#include "tests/engine/font/downloads.h"
#include "tests/support/suite.h"

#include <QTest>

using namespace pcl;
using namespace pcl::test;

class SymbolSetTest : public QObject {
    Q_OBJECT

    static std::string definition(int format, int first, const std::vector<int>& indices) {
        std::string data = highFirst(18) + highFirst(symbolSetId(99, 'Q')) + highFirst(format << 8 | 1) +
                           highFirst(first) + highFirst(first + static_cast<int>(indices.size()) - 1) +
                           std::string(8, '\0');
        for (const int index : indices)
            data += highFirst(index);
        return data;
    }

private Q_SLOTS:
    void codesMapAsInTheCharts() {
        const std::tuple<int, char, int, char32_t> samples[] = {
            {8, 'U', 0xC5, U'é'},  {8, 'U', 0x27, U'’'},   {10, 'U', 0xC9, U'╔'}, {10, 'U', 0x03, U'♥'},
            {12, 'U', 0x9D, U'Ø'}, {17, 'U', 0x9D, U'Ł'},  {0, 'N', 0xDF, U'ß'},  {2, 'N', 0xB1, U'ą'},
            {9, 'N', 0xA4, U'€'},  {19, 'U', 0x93, U'“'},  {9, 'E', 0x8C, U'Ś'},  {5, 'T', 0xFD, U'ı'},
            {1, 'G', 0x7E, U'ß'},  {1, 'E', 0x23, U'£'},   {0, 'S', 0x40, U'É'},  {1, 'F', 0x60, U'µ'},
            {7, 'J', 173, U'ﬁ'},   {1, 'U', 0x7B, U'§'},   {8, 'M', 213, U'∫'},   {6, 'J', 171, U'ﬀ'},
            {6, 'J', 109, 0x2003}, {10, 'J', 0xD0, U'—'},  {5, 'M', 229, U'∑'},   {15, 'U', 72, U'ℏ'},
            {19, 'M', 'a', U'α'},  {579, 'L', 0xFC, U'✓'}, {14, 'L', 0x34, U'✔'}, {0, 'N', 0x85, 0}};
        for (const auto& [number, letter, code, character] : samples)
            QCOMPARE(residentSymbolSet(symbolSetId(number, letter))->unicode(code), character);
    }

    void everyResidentSetCanBeSelected() {
        for (const SymbolSetId id : residentSymbolSets())
            QCOMPARE(FontStore().select({.symbolSet = id}).symbolSet->id, id);
    }

    void namesAndCodes() {
        QCOMPARE(symbolSetId(8, 'U'), 277);
        QCOMPARE(symbolSetText(341), "10U (PC-8)");
        QCOMPARE(symbolSetOfPjlName("winl1"), symbolSetId(19, 'U'));
        QVERIFY(!symbolSetOfPjlName(""));
    }

    void userSetsMapByUnicodeOrMsl() {
        constexpr SymbolSetId id = symbolSetId(99, 'Q');
        for (const auto& [format, index] : {std::pair{3, 0xC5}, std::pair{1, 145}}) {
            FontStore store;
            QVERIFY(!store.defineSymbolSet(id, asBytes(definition(format, 'a', {index, 0xFFFF})), 0));
            const Font font = store.select({.symbolSet = id});
            QCOMPARE(font.character('a')->unicode, U'Å');
            QVERIFY(!font.character('b'));
            store.symbolSets.removeTemporary();
            QCOMPARE(store.select({.symbolSet = id}).symbolSet->id, roman8);
        }
    }

    void brokenSetsNameTheField() {
        const auto fault = [](const std::string& data) {
            return std::get<Rejection>(parseSymbolSet(asBytes(data), 100));
        };
        QCOMPARE(fault(definition(2, 32, {1})).field, "Format");
        QCOMPARE(fault(definition(2, 32, {1})).offset, 104U);
        QCOMPARE(fault(definition(3, 255, {1, 2})).field, "Last code");
        QCOMPARE(fault(definition(3, 32, {1, 2}).substr(0, 21)).field, "Symbol map");
        QCOMPARE(fault("").field, "Header size");
    }

    void fieldsKnowTheirBytes() {
        const Field code = symbolSetFields(asBytes(definition(3, 65, {0x41, 0x20AC})), 100).back().children.at(1);
        QCOMPARE(code.name + " " + code.value, "Code 66 U+20AC");
        QCOMPARE(code.offset, 120U);
    }
};

PCLSCOPE_SUITE(SymbolSetTest)
#include "symbol_set_test.moc"
