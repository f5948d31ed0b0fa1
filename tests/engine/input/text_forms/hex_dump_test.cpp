#include "tests/support/suite.h"
#include "tests/support/wrappers.h"

#include <QTest>

using namespace pcl;
using namespace pcl::test;

namespace {

const std::string dumpedJob = "\033E\033*b56W" + std::string(56, '\0') + "cafe 12\f\033E!";

/// What the tools print for `dumpedJob`.
const std::vector<std::string> dumps{
    // xxd
    "00000000: 1b45 1b2a 6235 3657 0000 0000 0000 0000  .E.*b56W........\n"
    "00000010: 0000 0000 0000 0000 0000 0000 0000 0000  ................\n"
    "00000020: 0000 0000 0000 0000 0000 0000 0000 0000  ................\n"
    "00000030: 0000 0000 0000 0000 0000 0000 0000 0000  ................\n"
    "00000040: 6361 6665 2031 320c 1b45 21              cafe 12..E!\n",
    // xxd -a -u -g1
    // NOLINTNEXTLINE(bugprone-suspicious-missing-comma): the lines of one dump.
    "00000000: 1B 45 1B 2A 62 35 36 57 00 00 00 00 00 00 00 00  .E.*b56W........\n"
    "00000010: 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00  ................\n"
    "*\n"
    "00000040: 63 61 66 65 20 31 32 0C 1B 45 21                 cafe 12..E!\n",
    // xxd -g4 -c24
    "00000000: 1b451b2a 62353657 00000000 00000000 00000000 00000000  .E.*b56W................\n"
    "00000018: 00000000 00000000 00000000 00000000 00000000 00000000  ........................\n"
    "00000030: 00000000 00000000 00000000 00000000 63616665 2031320c  ................cafe 12.\n"
    "00000048: 1b4521                                                 .E!\n",
    // xxd -g0 -c20
    "00000000: 1b451b2a62353657000000000000000000000000  .E.*b56W............\n"
    "00000014: 0000000000000000000000000000000000000000  ....................\n"
    "00000028: 0000000000000000000000000000000000000000  ....................\n"
    "0000003c: 00000000636166652031320c1b4521            ....cafe 12..E!\n",
    // xxd -p
    "1b451b2a6235365700000000000000000000000000000000000000000000\n"
    "000000000000000000000000000000000000000000000000000000000000\n"
    "00000000636166652031320c1b4521\n",
    // hexdump -C
    "00000000  1b 45 1b 2a 62 35 36 57  00 00 00 00 00 00 00 00  |.E.*b56W........|\n"
    "00000010  00 00 00 00 00 00 00 00  00 00 00 00 00 00 00 00  |................|\n"
    "*\n"
    "00000040  63 61 66 65 20 31 32 0c  1b 45 21                 |cafe 12..E!|\n"
    "0000004b\n",
    // hexdump
    "0000000 451b 2a1b 3562 5736 0000 0000 0000 0000\n"
    "0000010 0000 0000 0000 0000 0000 0000 0000 0000\n"
    "*\n"
    "0000040 6163 6566 3120 0c32 451b 0021          \n"
    "000004b\n",
    // od -Ax -tx1z
    "000000 1b 45 1b 2a 62 35 36 57 00 00 00 00 00 00 00 00  >.E.*b56W........<\n"
    "000010 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00  >................<\n"
    "*\n"
    "000040 63 61 66 65 20 31 32 0c 1b 45 21                 >cafe 12..E!<\n"
    "00004b\n",
    // od
    "0000000 042433 025033 032542 053466 000000 000000 000000 000000\n"
    "0000020 000000 000000 000000 000000 000000 000000 000000 000000\n"
    "*\n"
    "0000100 060543 062546 030440 006062 042433 000041\n"
    "0000113\n",
    // od -tx1
    "0000000 1b 45 1b 2a 62 35 36 57 00 00 00 00 00 00 00 00\n"
    "0000020 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00\n"
    "*\n"
    "0000100 63 61 66 65 20 31 32 0c 1b 45 21\n"
    "0000113\n",
    // od -Ad -tx1
    "0000000 1b 45 1b 2a 62 35 36 57 00 00 00 00 00 00 00 00\n"
    "0000016 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00\n"
    "*\n"
    "0000064 63 61 66 65 20 31 32 0c 1b 45 21\n"
    "0000075\n",
    // od -b
    "0000000 033 105 033 052 142 065 066 127 000 000 000 000 000 000 000 000\n"
    "0000020 000 000 000 000 000 000 000 000 000 000 000 000 000 000 000 000\n"
    "*\n"
    "0000100 143 141 146 145 040 061 062 014 033 105 041\n"
    "0000113\n",
    // od -c
    "0000000 033   E 033   *   b   5   6   W  \\0  \\0  \\0  \\0  \\0  \\0  \\0  \\0\n"
    "0000020  \\0  \\0  \\0  \\0  \\0  \\0  \\0  \\0  \\0  \\0  \\0  \\0  \\0  \\0  \\0  \\0\n"
    "*\n"
    "0000100   c   a   f   e       1   2  \\f 033   E   !\n"
    "0000113\n",
    // od -tx4
    "0000000 2a1b451b 57363562 00000000 00000000\n"
    "0000020 00000000 00000000 00000000 00000000\n"
    "*\n"
    "0000100 65666163 0c323120 0021451b\n"
    "0000113\n",
    // od -tu1
    "0000000  27  69  27  42  98  53  54  87   0   0   0   0   0   0   0   0\n"
    "0000020   0   0   0   0   0   0   0   0   0   0   0   0   0   0   0   0\n"
    "*\n"
    "0000100  99  97 102 101  32  49  50  12  27  69  33\n"
    "0000113\n",
    // xxd -e
    "00000000: 2a1b451b 57363562 00000000 00000000  .E.*b56W........\n"
    "00000010: 00000000 00000000 00000000 00000000  ................\n"
    "00000020: 00000000 00000000 00000000 00000000  ................\n"
    "00000030: 00000000 00000000 00000000 00000000  ................\n"
    "00000040: 65666163 0c323120   21451b           cafe 12..E!\n",
};

} // namespace

class HexDumpTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void readsEachToolsDump() {
        for (const std::string& dump : dumps) {
            QCOMPARE(contents(opened(dump)), dumpedJob);
            QCOMPARE(problemIds(opened(dump)), "");
        }
    }

    void readsDumpsFromWebPagesAndTerminals() {
        for (const std::string& dump : dumps) {
            for (const auto& [plain, pasted] :
                 {std::pair("\n", "\r"), {"  ", "\u00A0 "}, {"1b", "\033[1;31m1b\033[0m"}}) {
                const std::string text = QString::fromStdString(dump).replace(plain, pasted).toStdString();
                QCOMPARE(contents(opened(text)), dumpedJob);
            }
        }
    }

    void readsDumpsAsTheyArePasted() {
        for (const std::string& dump : dumps) {
            const QString text = QString::fromStdString(dump);
            const QString mail = "Hello,\r\nadded\r\n2024 was fine, 12345678 is not:\r\n```\r\n> " +
                                 QString(text).replace("\n", "\r\n> ") + "```\r\n5550123\r\nThanks";
            QCOMPARE(contents(opened("\xEF\xBB\xBF" + mail.toStdString())), dumpedJob);
            std::string low = "\xFF\xFE";
            std::string high = "\xFE\xFF";
            for (const char character : dump) {
                low += lowFirst(character, 2);
                high += highFirst(character, 2);
            }
            QCOMPARE(contents(opened(low)), dumpedJob);
            QCOMPARE(contents(opened(high)), dumpedJob);
            QCOMPARE(contents(opened(low.substr(2))), dumpedJob);
        }
    }

    void charactersThatLookLikeHexAreNotData() {
        QCOMPARE(contents(opened("00000000: 1b45 1b45 .E.E\n00000004: 6361 6665 cafe\n")), "\033E\033Ecafe");
    }

    void aMissingLineIsReported() {
        const SourcePtr source = opened("00000000: 1b45\n00000002: 4142\n00000006: 4546\n");
        QCOMPARE(contents(source), std::string("\033EAB\0\0EF", 8));
        QCOMPARE(problemIds(source), "container-damaged at 4");
    }

    void aRepeatCannotAskForAnySize() {
        const SourcePtr source = opened("00000000  1b 45  |.E|\n*\nffffffffff00\n");
        QCOMPARE(contents(source), "\033E");
        QCOMPARE(problemIds(source), "limit-exceeded at 2");
    }

    void plainTextStaysAsItIs() {
        for (const std::string text :
             {"face\nadded\n", "1000 10 20 30\n2000 11 21 31\n3000 12 22 32\n",
              "000001 12 34\n000002 56 78\n000003 90 12\n000004 90 12\n",
              "d41d8cd98f00b204e9800998ecf8427e\n900150983cd24fb0d6963f7d28e17f72\n", "A reset is\n1B 45\nin hex.\n",
              "0000 00\n", "0000 11 12\n0002 13 14\n0010 15 16\n0018 17 18\n"})
            QCOMPARE(contents(opened(text)), text);
    }
};

PCLSCOPE_SUITE(HexDumpTest)
#include "hex_dump_test.moc"
