#include "engine/analyse/comparison/alignment.h"
#include "engine/analyse/comparison/compare.h"
#include "tests/engine/analyse/small_job.h"
#include "tests/support/printing.h"
#include "tests/support/suite.h"

#include <QTest>

#include <random>

using namespace pcl;
using namespace pcl::test;

class CompareTest : public QObject {
    Q_OBJECT

    static Comparison compared(const std::string& a, const std::string& b) {
        return compareJobs(*Print(a).job, *Print(b).job);
    }

    static std::size_t longestCommon(const std::vector<std::size_t>& a, const std::vector<std::size_t>& b) {
        std::vector<std::size_t> lengths(b.size() + 1);
        for (const std::size_t key : a)
            for (std::size_t at = 0, diagonal = 0; at < b.size(); ++at)
                diagonal = std::exchange(lengths[at + 1],
                                         key == b[at] ? diagonal + 1 : std::max(lengths[at], lengths[at + 1]));
        return lengths.back();
    }

private Q_SLOTS:
    void compressionAndCombiningAreNoDifference() {
        const std::string plain =
            "\033E\033&l2A\033&l0O\033*r1A" + transfer("FF FF FF") + transfer("00") + transfer("80") + "\033*rC\f";
        const std::string packed =
            "\033E\033&l2aO\033*r1A\033*b1M" + transfer("02 FF") + "\033*b1y2M" + transfer("00 80") + "\033*rC\f";
        QVERIFY(!compared(plain, packed).differs());
    }

    void settingsAreComparedWhereverTheyCameFrom() {
        QVERIFY(compared(pjlHeader("@PJL SET PAPER=A4\n") + "A\f", "\033&l26AA\f").settings.empty());
        const Comparison comparison = compared(pjlHeader("@PJL SET DUPLEX=ON\n") + "A\f", "A\f");
        QCOMPARE(comparison.settings.size(), 1U);
        const SettingDifference& duplex = comparison.settings[0];
        QCOMPARE(std::tuple(duplex.name, duplex.a, duplex.b, duplex.originA),
                 std::tuple("Duplex", "duplex, long edge", "simplex", "PJL"));
        QCOMPARE(
            compared(withData("\033*g", hex("02 01 0258 012C 0002")) + transfer("80"), transfer("80")).settings.at(0).a,
            "600 x 300 dpi");
    }

    void aChangedValueStandsBesideTheOld() {
        const Comparison comparison = compared(atOrigin() + "\033*c2a2b0P\f", atOrigin() + "\033*c5a2b0P\f\f");
        const auto changed = std::ranges::find(comparison.commands, false, &CommandPair::same);
        QCOMPARE(changed->a->sequence + changed->b->sequence, "Esc*c2AEsc*c5A");
        QCOMPARE(comparison.pages.at(0).pixels, 6U);
        QCOMPARE(comparison.pages.at(0).area.left, 302 * dot300);
        QCOMPARE(comparison.pages.at(1).note, "only in B");
    }

    void alignmentIsTheLongest() {
        std::mt19937 random(5);
        for (int round = 0; round < 300; ++round) {
            std::vector<std::size_t> a(random() % 30);
            std::vector<std::size_t> b(random() % 30);
            std::ranges::generate(a, [&] { return random() % 4; });
            std::ranges::generate(b, [&] { return random() % 4; });
            const auto places = commonPlaces(a, b);
            QCOMPARE(places.size(), longestCommon(a, b));
            QVERIFY(std::ranges::all_of(places, [&](const auto& at) { return a[at.first] == b[at.second]; }));
            QVERIFY(std::ranges::is_sorted(places));
        }
        QVERIFY(commonPlaces(std::vector<std::size_t>(3000, 1), std::vector<std::size_t>(3000, 2)).empty());
    }
};

PCLSCOPE_SUITE(CompareTest)
#include "compare_test.moc"
