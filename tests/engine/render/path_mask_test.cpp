#include "engine/render/compositing/compositor.h"
#include "engine/render/paths/path_mask.h"
#include "engine/render/paths/small_polygon.h"
#include "tests/support/printing.h"
#include "tests/support/suite.h"

#include <QTest>

#include <cairo.h>

#include <random>

using namespace pcl;

class PathMaskTest : public QObject {
    Q_OBJECT

    static constexpr int side = 200;

    static Bitmap inStrips(const PathShape& shape, Area area = {0, 0, side, side}) {
        Bitmap mask(area.width(), area.height());
        const Paint plain;
        Texture texture(plain, 1);
        Compositor compositor(mask, area, plain, texture);
        forEachPathTile(shape, 1, area, [&](const Tile& tile) { compositor.apply(tile); });
        return mask;
    }

    static PathShape lineThrough(std::initializer_list<Point> points, std::optional<Stroke> stroke) {
        PathShape shape{.stroke = stroke, .window = {0, 0, side, side}};
        for (const Point point : points)
            shape.path.empty() ? shape.path.moveTo(point) : shape.path.lineTo(point);
        return shape;
    }

    static PathShape wandering(int round, std::mt19937& random) {
        std::uniform_real_distribution<double> step(-40, 40);
        PathShape shape{.evenOdd = round % 3 == 1, .gridCentred = true, .window = {0, 0, side, side}};
        if (round % 3 == 2)
            shape.stroke = Stroke{.width = 2.0 + round % 7, .join = static_cast<Stroke::Join>(round / 3 % 3)};
        shape.path.moveTo({100, 100});
        for (int point = 0; point < 3 + round * 2; ++point)
            shape.path.lineTo(shape.path.points.back() * 0.9 + Point{10 + step(random), 10 + step(random)});
        shape.path.close();
        return shape;
    }

    /// The whole path in one call to cairo.
    static Buffer atOnce(const PathShape& shape) {
        Buffer pixels(std::size_t{side} * side);
        cairo_surface_t* surface =
            cairo_image_surface_create_for_data(pixels.data(), CAIRO_FORMAT_A8, side, side, side);
        cairo_t* context = cairo_create(surface);
        cairo_set_antialias(context, CAIRO_ANTIALIAS_NONE);
        cairo_set_fill_rule(context, shape.evenOdd ? CAIRO_FILL_RULE_EVEN_ODD : CAIRO_FILL_RULE_WINDING);
        for (const Point point : shape.path.points)
            cairo_line_to(context, point.x, point.y);
        cairo_close_path(context);
        cairo_set_line_width(context, shape.stroke.value_or(Stroke{}).width);
        constexpr std::array joins{CAIRO_LINE_JOIN_MITER, CAIRO_LINE_JOIN_ROUND, CAIRO_LINE_JOIN_BEVEL};
        cairo_set_line_join(context, joins[static_cast<std::size_t>(shape.stroke.value_or(Stroke{}).join)]);
        cairo_set_miter_limit(context, Stroke{}.mitreLimit);
        shape.stroke ? cairo_stroke(context) : cairo_fill(context);
        cairo_destroy(context);
        cairo_surface_destroy(surface);
        return pixels;
    }

private Q_SLOTS:
    void stripsMakeWhatCairoDrawsAtOnce() {
        std::mt19937 random(4);
        for (int round = 0; round < 90; ++round) {
            const PathShape shape = wandering(round, random);
            const Bitmap mask = inStrips(shape);
            const Buffer expected = atOnce(shape);
            const auto inked = [&mask](int at) { return bitAt(mask.row(0), at); };
            int wrong = 0;
            for (int at = 0; at < side * side; ++at) {
                // Within one stroke, cairo closes gaps of one pixel.
                const bool inGap = (at % side == 0 || inked(at - 1)) && (at % side == side - 1 || inked(at + 1));
                wrong += inked(at) == (expected[at] != 0) || (inGap && !inked(at)) ? 0 : 1;
            }
            // Where it cuts an edge, it may round a pixel whose centre lies on that edge the other way.
            QVERIFY2(wrong <= 2, qPrintable(QString("%1 pixels in round %2").arg(wrong).arg(round)));
            QVERIFY(!mask.blank());
        }
    }

    void anAreaHasThePixelsOfTheWhole() {
        std::mt19937 random(5);
        for (int round = 0; round < 30; ++round) {
            PathShape shape = wandering(round, random);
            shape.gridCentred = false;
            const Bitmap whole = inStrips(shape);
            const Area area = Area{0, 0, 62 + round % 4, 20}.moved(50 + round, 80 + round);
            const Bitmap part = inStrips(shape, area);
            for (int y = 0; y < part.height(); ++y)
                for (int x = 0; x < part.width(); ++x)
                    QCOMPARE(part.pixel(x, y), whole.pixel(area.left + x, area.top + y));
        }
    }

    void aSmallPolygonHasThePixelsOfItsStrips() {
        std::mt19937 random(6);
        const Area area{0, 0, side, side};
        int taken = 0;
        for (int round = 0; round < 600; ++round) {
            // On a coarse grid, sides are often level or upright, and edges often pass through the centre of a pixel.
            const double grid = std::array{0.01, 0.5, 8.0}[round % 3];
            const auto place = [&] { return 40 + grid * static_cast<double>(random() % roundToInt(90 / grid)); };
            PathShape shape = lineThrough({{place(), place()}}, std::nullopt);
            for (int point = 0; point < 2 + round % (round % 5 == 0 ? 31 : 10); ++point)
                shape.path.lineTo({place(), place()});
            shape.path.close();
            shape.evenOdd = round % 2 == 0;
            ScanConverter converter;
            taken += SmallPolygon().draw(shape, *strokeInPixels(shape, 1), 1, area, area, converter) ? 1 : 0;

            PathShape withAnOutlineFarOff = shape;
            withAnOutlineFarOff.path.moveTo({0, 10 * side});
            withAnOutlineFarOff.path.lineTo({9, 11 * side});
            withAnOutlineFarOff.path.close();
            QVERIFY2(inStrips(shape) == inStrips(withAnOutlineFarOff), qPrintable(QString::number(round)));
        }
        QVERIFY(taken > 400);
    }

    void aRectangleIsTheSameWithAPointOnItsSide() {
        for (const double left : {10.0, 10.25, 10.5, 10.75}) {
            PathShape four = lineThrough({{left, 20.5}, {90, 20.5}, {90, 70}, {left, 70}}, std::nullopt);
            PathShape five = lineThrough({{left, 20.5}, {50, 20.5}, {90, 20.5}, {90, 70}, {left, 70}}, std::nullopt);
            four.path.close();
            five.path.close();
            for (const bool centred : {false, true}) {
                four.gridCentred = five.gridCentred = centred;
                QVERIFY(inStrips(four) == inStrips(five));
            }
        }
    }

    void endsAndSkewedPens() {
        const auto art = [](const Stroke& stroke) {
            return test::artOf(inStrips(lineThrough({{3, 2}, {5, 2}}, stroke), {0, 0, 8, 4}));
        };
        QCOMPARE(art({.width = 4}), "...##... ...##... ...##... ...##...");
        QCOMPARE(art({.width = 4, .end = Stroke::End::Square}), ".######. .######. .######. .######.");
        QCOMPARE(art({.width = 4.4, .end = Stroke::End::Triangle}), "..####.. .######. .######. ..####..");
        QCOMPARE(art({.width = 4, .end = Stroke::End::Square, .yAxis = {0, 0.5}}),
                 "........ .######. .######. ........");
    }
};

PCLSCOPE_SUITE(PathMaskTest)
#include "path_mask_test.moc"
