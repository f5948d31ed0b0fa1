#include "engine/font/font_store.h"
#include "tests/engine/font/downloads.h"
#include "tests/support/suite.h"

#include <QTest>

using namespace pcl;
using namespace pcl::test;

class FontSelectionTest : public QObject {
    Q_OBJECT

    static std::string chosen(const FontRequest& request) { return FontStore().select(request).face->traits().name; }

    static FontStore storeWith(const std::vector<HeaderSpec>& headers) {
        FontStore store;
        std::uint16_t id = 0;
        for (const HeaderSpec& header : headers)
            store.defineFont(++id, asBytes(fontDescriptor(header)), 0);
        return store;
    }

private Q_SLOTS:
    void theDefaultIsCourierAtTenPitch() {
        const Font font = FontStore().select({});
        QCOMPARE(font.description(), "Courier, 10 cpi, 12 pt, 8U (Roman-8)");
        QCOMPARE(font.character('i')->advance, inch / 10);
    }

    void earlierAttributesOutrankLaterOnes() {
        QCOMPARE(chosen({.proportional = true, .style = 1, .weight = 3, .family = 4148}), "Univers Bold Italic");
        QCOMPARE(chosen({.proportional = true, .family = 4099}), "CG Times");
        QCOMPARE(chosen({.proportional = false, .family = 4101}), "Courier");
        QCOMPARE(chosen({.proportional = true, .style = 0, .family = 4116}), "CG Times");
        QCOMPARE(chosen({.symbolSet = symbolSetId(19, 'M'), .family = 4099}), "Symbol");
    }

    void aFamilyMatchesWithoutItsVendor() { QCOMPARE(chosen({.proportional = true, .family = 52}), "Univers"); }

    void aMissingStyleIsIgnored() { QCOMPARE(chosen({.proportional = true, .style = 32, .family = 16602}), "Arial"); }

    void aMissingWeightGoesOutwardsFirst() {
        QCOMPARE(chosen({.weight = 1}), "Courier Bold");
        QCOMPARE(chosen({.weight = 7}), "Courier Bold");
        QCOMPARE(chosen({.weight = -3}), "Courier");
    }

    void linePrinterNeedsItsOwnPitchAndHeight() {
        QCOMPARE(chosen({.pitch = 16.67, .height = 8.5, .family = 0}), "Line Printer");
        QCOMPARE(chosen({.pitch = 12, .height = 8.5, .family = 0}), "Courier");
    }

    void aMissingPitchTakesTheNextGreater() {
        const FontStore store =
            storeWith({{.spacing = 0, .symbolSet = 999, .pitch = 120}, {.spacing = 0, .symbolSet = 999, .pitch = 80}});
        QCOMPARE(store.select({.symbolSet = 999, .pitch = 11}).id, 2);
        QCOMPARE(store.select({.symbolSet = 999, .pitch = 20}).id, 2);
        QCOMPARE(store.select({.symbolSet = 999, .pitch = 5}).id, 1);
    }

    void downloadsWinTiesAndTheLowestIdFirst() {
        const FontStore store = storeWith({{.height = 100}, {.height = 200}, {.height = 200}});
        QCOMPARE(store.select({.proportional = true, .height = 12.25}).id, 2);
        QCOMPARE(store.select({.proportional = true, .height = 14}).id, std::nullopt);
        QCOMPARE(store.select({.proportional = true, .family = 4101}).id, std::nullopt);
    }

    void selectionByIdSetsTheAttributes() {
        const FontStore store = storeWith({{.symbolSet = 14, .height = 100, .weight = 3}});
        QCOMPARE(store.select(1, {})->attributes({}), (FontRequest{14, true, 10, 6, 0, 3, 77}));
        QVERIFY(!store.select(2, {}));
    }

    void fontControlLeavesCopiesOfTheStoreAlone() {
        FontStore store = storeWith({{}, {}});
        const FontStore checkpoint = store;
        store.fonts.setPermanent(2, true);
        store.copyFont(3, store.select({}), 0);
        QCOMPARE(store.select(3, {})->face->traits().name, "Courier");
        store.fonts.removeTemporary();
        QVERIFY(!store.select(1, {}) && store.select(2, {}) && !store.select(3, {}));
        store.fonts.removeAll();
        QVERIFY(store.fonts.empty());
        QCOMPARE(store.fonts.bytes(), 0U);
        QVERIFY(checkpoint.select(1, {}));
    }
};

PCLSCOPE_SUITE(FontSelectionTest)
#include "font_selection_test.moc"
