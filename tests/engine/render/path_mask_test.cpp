#include "engine/render/bit_blit.h"
#include "engine/render/path_mask.h"
#include "tests/support/suite.h"

#include <QTest>

#include <cairo.h>

#include <random>

using namespace pcl;

class PathMaskTest : public QObject {
    Q_OBJECT

    static constexpr int side = 200;

    static Bitmap inStrips(const PathShape& shape) {
        Bitmap mask(side, side);
        forEachPathTile(shape, 1, mask.area(), [&](const Tile& tile) { orArea(mask, tile.area, *tile.pixels, 0, 0); });
        return mask;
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
        cairo_set_miter_limit(context, Stroke{}.mitreLimit);
        shape.stroke ? cairo_stroke(context) : cairo_fill(context);
        cairo_destroy(context);
        cairo_surface_destroy(surface);
        return pixels;
    }

private Q_SLOTS:
    void stripsMakeWhatCairoDrawsAtOnce() {
        std::mt19937 random(4);
        std::uniform_real_distribution<double> step(-40, 40);
        for (int round = 0; round < 90; ++round) {
            PathShape shape{.evenOdd = round % 3 == 1, .gridCentred = true, .window = {0, 0, side, side}};
            if (round % 3 == 2)
                shape.stroke = Stroke{.width = 2.0 + round % 7};
            shape.path.moveTo({100, 100});
            for (int point = 0; point < 3 + round * 2; ++point)
                shape.path.lineTo(shape.path.points.back() * 0.9 + Point{10 + step(random), 10 + step(random)});
            shape.path.close();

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
};

PCLSCOPE_SUITE(PathMaskTest)
#include "path_mask_test.moc"
