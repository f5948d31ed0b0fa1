#include "engine/base/text.h"
#include "tests/engine/robustness/targets.h"
#include "tests/support/suite.h"

#include <QTest>

#include <random>

using namespace pcl;
using namespace pcl::test;

namespace {

/// Damages the input as bad links and bad drivers do: a byte changed, a piece lost or repeated, a number far too large.
void mutate(std::string& input, std::mt19937& random) {
    constexpr std::array numbers{"0", "-1", "32767", "65536", "4294967295", ".000001", "1073741823"};
    const std::size_t at = random() % (input.size() + 1);
    const std::size_t digits = std::min(input.find_first_of("0123456789", at), input.size());
    switch (random() % 6) {
    case 0: input.replace(at, 1, 1, static_cast<char>(random())); break;
    case 1: input.replace(at, 2, 2, random() % 2 == 0 ? '\0' : '\xFF'); break;
    case 2: input.erase(at, random() % 8 == 0 ? input.size() : random() % 16); break;
    case 3: input.insert(at, input.substr(random() % (input.size() + 1), 24)); break;
    default: input.replace(digits, 1, numbers[random() % numbers.size()]); break;
    }
}

} // namespace

class MutationTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void damagedInputBreaksNoPromise_data() {
        QTest::addColumn<int>("target");
        for (int index = 0; const Target& target : targets())
            QTest::newRow(std::string(target.name).c_str()) << index++;
    }

    void damagedInputBreaksNoPromise() {
        QFETCH(int, target);
        std::mt19937 random(target);
        for (const std::string& seed : targets()[target].seeds()) {
            for (int round = 0; round < 24; ++round) {
                std::string input = seed;
                const auto change =
                    round % 2 == 0 && targets()[target].extend != nullptr ? targets()[target].extend : mutate;
                for (int count = 0; count < (round + 3) / 4; ++count)
                    change(input, random);
                // A buffer of the exact size lets the sanitizer see a read past its end.
                const Buffer bytes(input.begin(), input.end());
                try {
                    targets()[target].run(bytes);
                } catch (const std::exception& broken) {
                    QFAIL((broken.what() + (", for " + printable(bytes, 2000))).c_str());
                }
            }
        }
    }
};

PCLSCOPE_SUITE(MutationTest)
#include "mutation_test.moc"
