#include "engine/analyse/navigation/stepping.h"
#include "engine/render/shrink.h"
#include "engine/samples/samples.h"
#include "tests/support/printing.h"
#include "tests/support/suite.h"

#include <QTest>

using namespace pcl;
using namespace pcl::test;

class RendererTest : public QObject {
    Q_OBJECT

    static bool holds(const Bitmap& whole, const Bitmap& part, Area area) {
        for (int y = 0; y < area.height(); ++y)
            for (int x = 0; x < area.width(); ++x)
                if (part.pixel(x, y) != whole.pixel(area.left + x, area.top + y))
                    return false;
        return true;
    }

    static void redraw(const Page& page, Moment from, Moment to, Bitmap& picture) {
        const Renderer renderer(page, {.dpi = 75, .until = to});
        const Area area = renderer.projection().pixelsOf(changedBetween(page, from, to));
        Bitmap part;
        renderer.render(area, part);
        for (int y = 0; y < part.height(); ++y)
            for (int x = 0; x < part.width(); ++x)
                picture.setPixel(area.left + x, area.top + y, part.pixel(x, y));
    }

    /// Planes, a block of rows, zero fill, a dropped row, a rule, text and a plot.
    static std::string mixture() {
        return "\033E\033*r3U\033*r16s9T\033*r1A" + transfer("F0", 'V') + transfer("3C", 'V') + transfer("0F") +
               "\033*b2y5M" + transfer("00 00 01 AA  00 00 01 55  00 00 01 FF  05 00 02") + "\033*b0M" +
               transfer("FF", 'V') +
               "\033*rC\033*l102O\033*p0x0Y\033*c90a90b0PText\033%1BIN;SP1;PA500,9000;CI300;\033%0A\f";
    }

private Q_SLOTS:
    void partsJoinWithoutASeam_data() {
        QTest::addColumn<int>("sample");
        QTest::addColumn<int>("page");
        QTest::addColumn<bool>("smooth");
        QTest::newRow("raster") << 0 << 1 << false;
        QTest::newRow("text and patterns") << 1 << 1 << false;
        QTest::newRow("paths") << 1 << 2 << false;
        QTest::newRow("averaged") << 2 << 1 << true;
    }

    void partsJoinWithoutASeam() {
        QFETCH(int, sample);
        QFETCH(int, page);
        QFETCH(bool, smooth);
        const Print print(std::string(asText(samples()[sample].make())));
        const Renderer renderer(print.page(page), {.dpi = 110, .smooth = smooth});
        const Bitmap whole = renderer.render();
        QVERIFY(!whole.blank());
        Bitmap part;
        for (int top = 0; top < whole.height(); top += 61) {
            for (int left = 0; left < whole.width(); left += 333) {
                const Area area = whole.area().intersected({left, top, left + 333, top + 61});
                renderer.render(area, part);
                QVERIFY(holds(whole, part, area));
                QVERIFY(part.blank() || !renderer.isEmpty(area));
            }
        }
    }

    void steppingWithOnlyTheChangesRedrawnGivesEachPicture() {
        const Print print(mixture());
        const Page& page = print.page();
        for (const Stride stride : {Stride::Command, Stride::Row}) {
            Moment moment{0};
            Bitmap picture = Renderer(page, {.dpi = 75, .until = moment}).render();
            while (const auto next = stepForward(page, moment, stride)) {
                redraw(page, std::exchange(moment, *next), *next, picture);
                QVERIFY(picture == Renderer(page, {.dpi = 75, .until = moment}).render());
            }
            QVERIFY(picture == Renderer(page, {.dpi = 75}).render());
            while (const auto next = stepBack(page, moment, stride))
                redraw(page, std::exchange(moment, *next), *next, picture);
            QVERIFY(picture == Renderer(page, {.dpi = 75, .until = moment}).render());
        }
    }

    void aMomentShowsSinglePlanesAndRowsOfABlock() {
        const Print planes(atOrigin() + "\033*r-3U\033*r1A" + transfer("C0", 'V') + transfer("60", 'V') +
                           transfer("20"));
        const StepIndex first = planes.page().rows.front().step;
        QCOMPARE(planes.art(3, 1, {.until = {first - 1}}), "...");
        QCOMPARE(planes.art(3, 1, {.until = {first}}), "CC.");
        QCOMPARE(planes.art(3, 1, {.until = {first + 1}}), "CBM");
        const Print block(atOrigin() + "\033*r1A\033*b4M" + transfer("00000008 80 80 80"));
        QCOMPARE(block.art(1, 3, {.until = momentOfRow(block.page(), 1)}), "# # .");
    }

    void planesCanBeHidden() {
        RenderOptions options;
        options.hidden.set(Colorant::Magenta, 0, true);
        QCOMPARE(Print(atOrigin() + "\033*r-3U\033*r1A" + transfer("C0", 'V') + transfer("60", 'V') + transfer("20"))
                     .art(3, 1, options),
                 "CCY");
    }

    void aHalftoneAveragesToOneGreyAtAnyZoom() {
        std::string job = atOrigin() + "\033*r1A\033*b1M";
        for (int row = 0; row < 200; ++row)
            job += transfer(row % 2 == 0 ? "18 AA" : "18 55");
        for (const double dpi : {150.0, 47.3, 31.0}) {
            const Bitmap picture = Print(job).pixels({2, 2, 18, 18}, {.dpi = dpi, .smooth = true});
            QVERIFY(std::ranges::all_of(picture.bytes(), [](int value) { return std::abs(value - 128) <= 4; }));
        }
    }

    void shrinkingTakesTheMean() {
        Bitmap picture(3, 2);
        picture.setPixel(0, 0, black);
        picture.setPixel(2, 1, black);
        QCOMPARE(shrunk(picture, 2).pixel(0, 0).red, 191);
        QCOMPARE(shrunk(picture, 2).pixel(1, 0).red, 191);
    }
};

PCLSCOPE_SUITE(RendererTest)
#include "renderer_test.moc"
