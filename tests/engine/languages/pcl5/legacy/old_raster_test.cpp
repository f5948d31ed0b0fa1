#include "engine/render/renderer.h"
#include "tests/support/printing.h"
#include "tests/support/suite.h"

#include <QTest>

using namespace pcl;
using namespace pcl::pcl5;
using namespace pcl::test;

class OldRasterTest : public QObject {
    Q_OBJECT

    /// The top left corner of the logical page at 300 dpi, after commands that start there.
    static Bitmap corner(const std::string& commands) {
        Bitmap pixels;
        Renderer(Print("\033E\033&l0E\033*p0x0Y\033*t300R" + commands).page(), {}).render({75, 0, 139, 8}, pixels);
        return pixels.converted(Depth::Rgb);
    }

    static Bitmap rule(int x, int width, int height) {
        return corner(fmt::format("\033*p{}X\033*c{}a{}b0P", x, width, height));
    }

    const std::string eightDots_ = "\033*b1W\xFF";

private Q_SLOTS:
    void eachAxisHasItsResolution() {
        QVERIFY(!rule(0, 16, 4).blank());
        QVERIFY(corner("\033*r150l75V" + eightDots_) == rule(0, 16, 4));
    }

    void anXOffsetIsInBytesAndForOneRow() {
        QVERIFY(corner("\033*r0A\033*b21X" + eightDots_) == rule(16, 8, 1));
        QCOMPARE(corner("\033*r0A\033*b21X" + eightDots_ + eightDots_).pixel(0, 1), black);
    }

    void theOldEndKeepsTheMethod() {
        QVERIFY(corner("\033*b1M\033*r0A\033*rB\033*t150R\033*b2W\1\xFF") == rule(0, 32, 2));
    }

    void formatOneListsBlackLastAndSendsItFirst() {
        const auto component = [](int dpi) { return highFirst(dpi) + highFirst(75) + highFirst(2); };
        const std::string crd = "\1\4" + component(75) + component(75) + component(75) + component(150);
        QVERIFY(corner(withData("\033*g", crd) + "\033*b1V\xFF\033*b0v0v0W") == rule(0, 16, 4));
    }
};

PCLSCOPE_SUITE(OldRasterTest)
#include "old_raster_test.moc"
