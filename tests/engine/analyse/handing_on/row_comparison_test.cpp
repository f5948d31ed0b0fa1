#include "engine/analyse/comparison/compare_picture.h"
#include "engine/analyse/editing/edit.h"
#include "tests/support/printing.h"
#include "tests/support/suite.h"

#include <QTest>

#include <numeric>
#include <random>

using namespace pcl;
using namespace pcl::test;

class RowComparisonTest : public QObject {
    Q_OBJECT

    static constexpr int side = 96;
    using Rows = std::vector<std::string>;

    /// A small sheet keeps these tests quick.
    static std::string started() { return "\033E\033&l78A\033*t150R\033*p120x120Y\033*r1A"; }

    static std::string jobOf(const Rows& rows) {
        std::string job = started();
        for (const std::string& row : rows)
            job += withData("\033*b", row);
        return job + "\033*rC\f";
    }

    static Offset offsetOfRow(int row) {
        return started().size() + row * withData("\033*b", std::string(side / 8, ' ')).size();
    }

    static Rows noise() {
        std::mt19937 random(3);
        Rows rows(side, std::string(side / 8, '\0'));
        for (int y = 8; y < side - 8; ++y)
            std::generate_n(rows[y].begin() + 1, 3 + y / 16, [&] { return static_cast<char>(random()); });
        return rows;
    }

    static std::string pbmOf(const Rows& rows) {
        return fmt::format("P4 {} {}\n", side, rows.size()) + std::accumulate(rows.begin(), rows.end(), std::string());
    }

    static Comparison againstPicture(const std::string& job, const std::string& picture) {
        return compareWithPicture(*Print(job).job, *withBytes({}, {picture.begin(), picture.end()}));
    }

private Q_SLOTS:
    void theFirstRowThatDiffersIsFoundWhateverTheMethods() {
        const std::string plain =
            started() + transfer("FF FF FF") + transfer("00") + transfer("11 22 33") + "\033*rC\f";
        const std::string head = started() + "\033*b1M" + transfer("02 FF") + "\033*b1y3M";
        QVERIFY(compareJobs(*Print(plain).job, *Print(head + transfer("40 11 22 33") + "\033*rC\f").job).rows.empty());
        const Comparison comparison =
            compareJobs(*Print(head + transfer("00 11 20 22 37") + "\033*rC\f").job, *Print(plain).job);
        QCOMPARE(comparison.rows.size(), 1U);
        const RowDifference& row = comparison.rows[0];
        QCOMPARE(row.a->offset, head.size());
        QCOMPARE(row.b->offset, plain.rfind("\033*b3W"));
        QCOMPARE(row.a->pixel, 21);
        QCOMPARE(row.a->fault.offset, head.size() + 7);
    }

    void aRowThatOnlyOneSendsHasNoPartner() {
        const std::string skipping = started() + "\033*b1Y" + transfer("80") + "\033*rC\f";
        const Comparison comparison = compareJobs(*Print(skipping).job, *Print(jobOf({hex("01"), hex("80")})).job);
        QCOMPARE(comparison.rows.size(), 1U);
        QVERIFY(!comparison.rows[0].a);
        QCOMPARE(comparison.rows[0].b->offset, started().size());
    }

    void thePlaneThatDiffersIsNamedThoughBlackHidesIt() {
        const auto job = [](const char* magenta) {
            return "\033&l78A\033*r-4U" + transfer("FF", 'V') + transfer("", 'V') + transfer(magenta, 'V') +
                   transfer("") + "\033*rC\f";
        };
        QCOMPARE(compareJobs(*Print(job("10")).job, *Print(job("00")).job).rows.at(0).a->title, "Magenta, row 0");
    }

    void aPictureIsFoundOnThePage() {
        const Comparison comparison = againstPicture(jobOf(noise()), pbmOf(noise()));
        QVERIFY(!comparison.differs());
        // The cursor is 0.4 inch from a logical page that starts at 0.25, under a top margin of 0.5.
        QVERIFY(std::abs(comparison.fits.at(0).corner().x - 97.5) <= 0.5);
        QCOMPARE(comparison.fits[0].corner().y, 135);
        QCOMPARE(comparison.fits[0].why, "");
    }

    void aPictureMayBeUpsideDown() {
        Rows turned = noise();
        std::ranges::reverse(turned);
        for (std::string& row : turned) {
            std::ranges::reverse(row);
            for (char& byte : row)
                byte =
                    static_cast<char>((static_cast<std::uint8_t>(byte) * 0x0202020202ULL & 0x010884422010ULL) % 1023);
        }
        const Print print(jobOf(noise()));
        const std::string file = pbmOf(turned);
        const SourcePtr picture = withBytes({}, {file.begin(), file.end()});
        const Comparison comparison = compareWithPicture(*print.job, *picture);
        QVERIFY(!comparison.differs());
        QCOMPARE(comparison.fits.at(0).frame.turns, 2);
        const PagePtr drawn = pictureAsPage(*picture, comparison.fits[0], print.page());
        QVERIFY(Renderer(*drawn, {.dpi = 150}).render() == Renderer(print.page(), {.dpi = 150}).render());
    }

    void aStrayDotOrALostRowIsTracedToItsTransfer() {
        Rows rows = noise();
        rows[40][11] = 1;
        const Comparison dot = againstPicture(jobOf(rows), pbmOf(noise()));
        QCOMPARE(dot.rows.size(), 1U);
        QCOMPARE(dot.rows[0].a->offset, offsetOfRow(40));
        QCOMPARE(dot.rows[0].a->pixel, 95);
        rows = noise();
        rows.erase(rows.begin() + 25);
        QCOMPARE(againstPicture(jobOf(rows), pbmOf(noise())).rows.at(0).a->offset, offsetOfRow(25));
    }

    void aJobOfShadesMustHaveTheVeryShades() {
        const auto row = [](const char* colour) { return hex("000000") + repeated(7, hex(colour)); };
        const std::string job = withData("\033&l78A\033*v", hex("00 03 08 08 08 08")) + "\033*r8S\033*r1A" +
                                repeated(4, withData("\033*b", row("604020"))) + "\033*rC\f";
        QVERIFY(!againstPicture(job, "P6 8 4 255\n" + repeated(4, row("604020"))).differs());
        QCOMPARE(againstPicture(job, "P6 8 4 255\n" + repeated(4, row("204060"))).rows.size(), 4U);
    }

    void aHalftoneIsComparedByItsTones() {
        std::string greys = fmt::format("P5 {} {} 255\n", side, side);
        Rows rows(side, std::string(side / 8, '\0'));
        constexpr std::array<int, 4> thresholds{32, 160, 224, 96};
        for (int y = 0; y < side; ++y) {
            for (int x = 0; x < side; ++x) {
                const int grey = x >= 56 ? 255 : y < 24 ? 0 : x < 24 ? 64 : 128;
                greys += static_cast<char>(grey);
                if (grey < thresholds[y % 2 * 2 + x % 2])
                    rows[y][x / 8] = static_cast<char>(rows[y][x / 8] | 0x80 >> x % 8);
            }
        }
        const Comparison good = againstPicture(jobOf(rows), greys);
        QVERIFY(!good.differs());
        QVERIFY(good.fits.at(0).words().find("halftoned") != std::string::npos);
        rows[51][11] = static_cast<char>(0xFF);
        QCOMPARE(againstPicture(jobOf(rows), greys).rows.at(0).a->offset, offsetOfRow(51));
    }
};

PCLSCOPE_SUITE(RowComparisonTest)
#include "row_comparison_test.moc"
