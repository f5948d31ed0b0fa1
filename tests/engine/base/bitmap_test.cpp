#include "engine/base/bitmap.h"
#include "tests/support/suite.h"

#include <QTest>

#include <random>

using namespace pcl;

class BitmapTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void orBitsMatchesABitByBitCopy() {
        std::mt19937 random(1);
        for (int round = 0; round < 2000; ++round) {
            Buffer from(random() % 40);
            for (std::uint8_t& byte : from)
                byte = static_cast<std::uint8_t>(random());
            const int toBit = static_cast<int>(random() % 30);
            const int fromBit = static_cast<int>(random() % 30);
            const int count = static_cast<int>(random() % 330);
            Buffer expected(48);
            for (int bit = 0; bit < count && fromBit + bit < static_cast<int>(from.size()) * 8; ++bit)
                if (bitAt(from.data(), fromBit + bit))
                    setBit(expected.data(), toBit + bit);
            Buffer actual(48);
            orBits(actual.data(), toBit, from, fromBit, count);
            QCOMPARE(actual, expected);
        }
    }

    void fillBitsSetsOnlyItsRange() {
        Buffer bits(4);
        fillBits(bits.data(), 3, 18);
        fillBits(bits.data(), 26, 28);
        QCOMPARE(bits, (Buffer{0x1F, 0xFF, 0xC0, 0x30}));
    }

    void aQuarterTurnTakesTheTopRightCornerToTheTopLeft() {
        for (const Depth depth : {Depth::Mono, Depth::Rgb}) {
            Bitmap bitmap(11, 3, depth);
            bitmap.setPixel(10, 0, black);
            QCOMPARE(bitmap.turned(1).width(), 3);
            QCOMPARE(bitmap.turned(1).pixel(0, 0), black);
            QCOMPARE(bitmap.turned(2).pixel(0, 2), black);
            QCOMPARE(bitmap.turned(1).turned(3), bitmap);
        }
    }

    void turningMovesEachPixel() {
        std::mt19937 random(2);
        for (const Depth depth : {Depth::Mono, Depth::Rgb}) {
            Bitmap bitmap(203, 21, depth);
            for (int dot = 0; dot < 200; ++dot)
                bitmap.setPixel(static_cast<int>(random() % 100) + dot % 2 * 103, dot % 21, {0, 90, 200});
            const std::array turned{bitmap.turned(1), bitmap.turned(2), bitmap.turned(3)};
            for (int y = 0; y < 21; ++y) {
                for (int x = 0; x < 203; ++x) {
                    QCOMPARE(turned[0].pixel(y, 202 - x), bitmap.pixel(x, y));
                    QCOMPARE(turned[1].pixel(202 - x, 20 - y), bitmap.pixel(x, y));
                    QCOMPARE(turned[2].pixel(20 - y, x), bitmap.pixel(x, y));
                }
            }
        }
    }
};

PCLSCOPE_SUITE(BitmapTest)
#include "bitmap_test.moc"
