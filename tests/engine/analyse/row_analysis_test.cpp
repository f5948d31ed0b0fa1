#include "engine/analyse/statistics/coverage.h"
#include "engine/analyse/statistics/rows.h"
#include "engine/analyse/statistics/what_if.h"
#include "engine/analyse/tracing/anatomy.h"
#include "engine/analyse/tracing/blame.h"
#include "tests/support/printing.h"
#include "tests/support/suite.h"

#include <QTest>

using namespace pcl;
using namespace pcl::test;

class RowAnalysisTest : public QObject {
    Q_OBJECT

    /// The guide's example of method 3.
    static Print deltaRows() {
        return Print(atOrigin() + "\033*r1A\033*b3M" + transfer("01 FF") + transfer("02 F0") +
                     transfer("00 0F 22 AA AA") + "\033*rC");
    }

    static QString history(const Print& print, int x, int y) {
        QStringList events;
        for (const PixelEvent& event : pixelHistory(print.page(), {}, 300 + x, 300 + y))
            events << QString::fromStdString(
                std::array{"drew ", "supplied ", "passed "}[static_cast<std::size_t>(event.role)] + event.what);
        return events.join("; ");
    }

private Q_SLOTS:
    void rowsKnowTheirPlaceAndSizes() {
        const Print print = deltaRows();
        const RowFacts facts = factsOf(print.page(), print.page().rows[2]);
        QCOMPARE(std::tuple(facts.y, facts.row, facts.method, facts.encoded, facts.decoded),
                 std::tuple(302, 2, 3, 5U, 5U));
        QCOMPARE(totalsOf(print.page()).byMethod.at(3).encoded, 9U);
        QCOMPARE(coverageOf(print.page()).at(0).share, (8 + 12 + 24) / (2550.0 * 3300));
    }

    void anatomyShowsSeedChangesAndResult() {
        const Print print = deltaRows();
        const RowAnatomy anatomy = anatomyOf(print.page(), 2);
        QCOMPARE(artOf(anatomy.seed), "........############....................");
        QCOMPARE(artOf(anatomy.changes), "########................################");
        QCOMPARE(artOf(anatomy.result), "....################....#.#.#.#.#.#.#.#.");
        QCOMPARE(placeOf(print.page(), 2, anatomy.opcodes.at(1)),
                 (Box{324 * dot300, 302 * dot300, 340 * dot300, 303 * dot300}));
    }

    void historyLeadsFromADeltaRowToItsSupplier() {
        QCOMPARE(history(deltaRows(), 8, 2), "supplied Black, row 0; drew Black, row 2");
        QCOMPARE(history(deltaRows(), 4, 2), "drew Black, row 2");
        QCOMPARE(history(deltaRows(), 0, 2), "passed Black, row 2");
        QCOMPARE(history(deltaRows(), 0, 3), "");
    }

    void historyTellsThePlanesApart() {
        const Print print(atOrigin() + "\033*r-3U\033*r1A" + transfer("80", 'V') + transfer("00", 'V') +
                          transfer("80"));
        QCOMPARE(history(print, 0, 0), "drew Cyan, row 0; passed Magenta, row 0; drew Yellow, row 0");
    }

    void historyGivesTheOperandsInOrder() {
        const Print print(atOrigin() + "\033*r3U\033*v1S\033*c2a2b0P\033*v3S\033*l90O\033*c0P");
        const std::vector<PixelEvent> events = pixelHistory(print.page(), {}, 301, 301);
        QCOMPARE(events.size(), 2U);
        QCOMPARE(std::tuple(events[1].before, events[1].texture, events[1].operation, events[1].after),
                 std::tuple(Rgb{255, 0, 0}, Rgb{255, 255, 0}, std::uint8_t{90}, Rgb{0, 255, 0}));
    }

    void whatIfCountsEachMethodAndTheSwitches() {
        const std::string run = withData("\033*b", std::string(64, 'U'));
        const Print print(atOrigin() + run + run + run);
        QCOMPARE(sizesOf(print.page(), 0), (MethodSizes{64, 2, 2, 72, 3}));
        QCOMPARE(sizesOf(print.page(), 1), (MethodSizes{64, 2, 2, 0, 0}));
        const WhatIf sizes = whatIf(*print.job);
        QCOMPARE(sizes.actual, 3 * run.size());
        QCOMPARE(sizes.byMethod, (MethodSizes{210, 21, 21, 88, 18}));
        QCOMPARE(sizes.bestMix, 18U); // Method 2 and then 9 would save a byte, and cost two to switch.
    }
};

PCLSCOPE_SUITE(RowAnalysisTest)
#include "row_analysis_test.moc"
