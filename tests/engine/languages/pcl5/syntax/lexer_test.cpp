#include "engine/base/text.h"
#include "tests/support/printing.h"
#include "tests/support/suite.h"

#include <QTest>

#include <random>

using namespace pcl;
using namespace pcl::pcl5;
using namespace pcl::test;

class LexerTest : public QObject {
    Q_OBJECT

    /// Each command's sequence, with the length of its data if it has any.
    static QString cut(const std::string& bytes) {
        std::vector<std::string> parts;
        for (Lexer lexer(asBytes(bytes)); !lexer.done();) {
            const Command command = lexer.next();
            const std::size_t data = command.info().has(policy::control) ? 0 : command.data(asBytes(bytes)).size();
            parts.push_back(sequenceText(command, asBytes(bytes)) + (data == 0 ? "" : fmt::format("[{}]", data)));
        }
        return QString::fromStdString(joined(parts, " "));
    }

private Q_SLOTS:
    void partsOfACombinedSequenceAreCommands() {
        QCOMPARE(cut("\033&l2aolE"), "Esc&l2A Esc&lO Esc&lL Esc&lE");
        QCOMPARE(cut("\033*b2m1v\0331w\0330W\f"), "Esc*b2M Esc*b1V[1] Esc*b1W[1] Esc*b0W FF");
    }

    void theNextEscapeEndsASequence() { QCOMPARE(cut("\033*b2m\033\033E"), "Esc*b2M Esc EscE"); }

    void valuesHaveSignsAndFractions() {
        const Command command = Lexer(asBytes("\033&a-12.5V")).next();
        QCOMPARE(command.value, -12.5);
        QVERIFY(command.hasSign);
    }

    void onlySomeCommandsInWCarryData() {
        QCOMPARE(cut("\033&k1Wab\033*o2Wab\033&b2Wab\033*y2Wab"), "Esc&k1W Text[2] Esc*o2W[2] Esc&b2W[2] Esc*y2W[2]");
    }

    void firmwareTextRunsToItsEnding() { QCOMPARE(cut("\033E\033%Pmech.go;udw.quit;\033E"), "EscE Esc%P[17] EscE"); }

    void transfersAreCutAlikeWhereverTheyStand() {
        for (const std::string& command :
             {std::string("\033*bW"), transfer("1B"), transfer("1B2A62 30 57 0000 0000 0000 0000", 'V'),
              std::string("\033*b000000001W.")})
            QCOMPARE(cut("\033E" + command + std::string(20, 'x')), cut("\033E" + command) + " Text[20]");
    }

    void anyBytesAreCoveredOnce() {
        constexpr std::string_view likely = "\033\033\033*&(%bbc019.-vwWVYBAX<>\n@PJL";
        std::mt19937 random(1);
        for (int round = 0; round < 500; ++round) {
            Buffer bytes(200);
            std::ranges::generate(bytes, [&] { return likely[random() % likely.size()]; });
            Offset end = 0;
            for (Lexer lexer(bytes); !lexer.done();) {
                const Command command = lexer.next();
                QVERIFY(command.offset == end && command.length > 0 && command.head <= command.length);
                end = command.end();
            }
            QCOMPARE(end, bytes.size());
        }
    }
};

PCLSCOPE_SUITE(LexerTest)
#include "lexer_test.moc"
