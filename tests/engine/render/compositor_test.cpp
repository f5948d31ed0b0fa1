#include "engine/render/compositing/compositor.h"
#include "tests/support/printing.h"
#include "tests/support/suite.h"

#include <QTest>

#include <random>

using namespace pcl;
using namespace pcl::test;

class CompositorTest : public QObject {
    Q_OBJECT

    static constexpr int width = 147;
    static constexpr int height = 2;

    Bitmap noise(int columns, Depth depth) {
        Bitmap picture(columns, height, depth);
        const auto channel = [this] { return static_cast<std::uint8_t>(random_()); };
        for (int y = 0; y < height; ++y)
            for (int x = 0; x < columns; ++x)
                picture.setPixel(x, y,
                                 random_() % 2 == 0     ? white
                                 : depth == Depth::Mono ? black
                                                        : Rgb{channel(), channel(), channel()});
        return picture;
    }

    static unsigned packed(Rgb colour) { return colour.red << 16U | colour.green << 8U | colour.blue; }

    /// Chapter 16's four cases as it states them, where `source` and `pattern` are masks of what is not white.
    static unsigned byTheGuide(const Paint& paint, unsigned t, unsigned s, unsigned d, unsigned source,
                               unsigned pattern) {
        unsigned rop = 0;
        for (unsigned bit = 0; bit < 24; ++bit)
            rop |= (paint.operation >> ((t >> bit & 1U) * 4 + (s >> bit & 1U) * 2 + (d >> bit & 1U)) & 1U) << bit;
        if (paint.sourceOpaque && paint.patternOpaque)
            return rop;
        if (paint.sourceOpaque)
            return (rop & ~source) | (rop & pattern) | (~pattern & source & d);
        if (paint.patternOpaque)
            return (rop & source) | (d & ~source);
        return (rop & source & pattern) | (d & ~source) | (d & ~pattern);
    }

    static bool agrees(const Paint& paint, const Bitmap& before, const Tile& tile, const Bitmap* clip) {
        Bitmap after = before;
        Texture texture(paint, 1 / dot300);
        Compositor(after, after.area(), paint, texture, {after.area(), clip}).apply(tile);
        for (int y = 0; y < height; ++y) {
            for (int x = 0; x < width; ++x) {
                unsigned expected = packed(before.pixel(x, y));
                if (tile.area.contains(x, y) && (clip == nullptr || clip->pixel(x, y) == black)) {
                    const Rgb source = tile.pixels == nullptr ? black : tile.pixels->pixel(x - tile.area.left, y);
                    const bool ink = !paint.pattern || paint.pattern->at(x % 5, 0) == 1;
                    expected = byTheGuide(paint, packed(ink ? paint.foreground : white), packed(source), expected,
                                          source == white ? 0 : ~0U, ink ? ~0U : 0);
                }
                if (packed(after.pixel(x, y)) != expected)
                    return false;
            }
        }
        return true;
    }

    std::mt19937 random_{16};

private Q_SLOTS:
    void rowsOfATextureRepeatAsItsPatternDoes() {
        const Paint paint{
            .pattern = std::make_shared<const Pattern>(Pattern{
                .width = 2, .height = 1, .bitsPerPixel = 24, .coloured = true, .pixels = {9, 8, 7, 255, 255, 255}})};
        for (const int dpi : {300, 600, 450, 900, 1000}) {
            Texture texture(paint, dpi / inch);
            for (const int left : {93, 13, 117, 5}) {
                texture.prepare(left, 900, Depth::Rgb);
                const Texture::Row row = texture.row(0);
                for (int x = 0; x < 900; ++x) {
                    const bool ink = (2 * (left + x) + 1) * 150 / dpi % 2 == 0;
                    QCOMPARE(bitAt(row.ink, x), ink);
                    QCOMPARE(row.colours[x * 3 + 2], ink ? 7 : 255);
                }
            }
        }
    }

    void everyPathFollowsTheFourCases_data() {
        QTest::addColumn<bool>("colourPage");
        QTest::addColumn<int>("sourceBits");
        QTest::newRow("rule on mono") << false << 0;
        QTest::newRow("stencil on mono") << false << 1;
        QTest::newRow("rule on colour") << true << 0;
        QTest::newRow("stencil on colour") << true << 1;
        QTest::newRow("colour on colour") << true << 24;
    }

    void everyPathFollowsTheFourCases() {
        QFETCH(bool, colourPage);
        QFETCH(int, sourceBits);
        const auto pattern = std::make_shared<const Pattern>(Pattern{.width = 5, .height = 1, .pixels = {0xB0}});
        const Bitmap page = noise(width, colourPage ? Depth::Rgb : Depth::Mono);
        const Bitmap clip = noise(width, Depth::Mono);
        const Bitmap source = noise(138, sourceBits == 24 ? Depth::Rgb : Depth::Mono);
        for (unsigned variant = 0; variant < 256 * 32; ++variant) {
            const auto chosen = [variant](unsigned bit) { return (variant >> (8 + bit) & 1U) != 0; };
            const Paint paint{.operation = static_cast<std::uint8_t>(variant),
                              .sourceOpaque = chosen(0),
                              .patternOpaque = chosen(1),
                              .foreground = !chosen(2)   ? black
                                            : colourPage ? Rgb{200, 30, 99}
                                                         : white,
                              .pattern = chosen(3) ? pattern : nullptr};
            const Tile tile{source.area().moved(static_cast<int>(random_() % 24) - 8, 0),
                            sourceBits == 0 ? nullptr : &source};
            QVERIFY2(agrees(paint, page, tile, chosen(4) ? &clip : nullptr), qPrintable(QString::number(variant)));
        }
    }
};

PCLSCOPE_SUITE(CompositorTest)
#include "compositor_test.moc"
