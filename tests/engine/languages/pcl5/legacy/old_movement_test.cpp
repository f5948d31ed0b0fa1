#include "engine/languages/pcl5/legacy/legacy.h"
#include "tests/support/printout.h"
#include "tests/support/suite.h"

#include <QTest>

using namespace pcl;
using namespace pcl::pcl5;
using namespace pcl::test;

class OldMovementTest : public QObject {
    Q_OBJECT

    /// The lines at which a channel stops, from the top of one form to that of the next.
    static std::vector<int> stopsOf(int channel) {
        const std::string job = "\033&l0L\033&a-1R" + repeated(61, fmt::format("\033&l{}VA", channel));
        std::vector<int> lines;
        for (const Printout::Letter& letter : Printout(job).letters)
            if (const int line = roundToInt(letter.at.y / inch * 6 - 3.75) + 66 * (letter.page - 1); line < 66)
                lines.push_back(line);
        return lines;
    }

    static std::vector<int> every(int step, int last) {
        std::vector<int> lines;
        for (int line = 0; line <= last; line += step)
            lines.push_back(line);
        return lines;
    }

    /// A table in which each of the given lines stops one channel.
    static std::string table(int lines, const std::map<int, int>& channelByLine) {
        std::string data;
        for (int line = 0; line < lines; ++line)
            data += highFirst(channelByLine.contains(line) ? 1 << (channelByLine.at(line) - 1) : 0);
        return withData("\033&l", data);
    }

private Q_SLOTS:
    void horizontalTabsAreSetAndCleared() {
        QCOMPARE(gridOf("\0333\033&a13t20t37t20UA\tB\033IC\tD"), "A 0,0 B 13,0 C 37,0 D 38,0");
        QCOMPARE(gridOf("\0333\033&a5C\0331\033&a9C\0331\033&a5C\0332\r\tA"), "A 9,0");
        QCOMPARE(gridOf("\033&a3t8U\tA\tB"), "A 3,0 B 16,0");
        QCOMPARE(gridOf("\0333\033&a5T\033(s5H\tA"), "A 10,0");
        QCOMPARE(gridOf("\0333\033&a81t-2T\tA\033E\tB"), "A 0,0 B 8,0p2");
    }

    void marginsAreSetAtTheCursor() {
        QCOMPARE(gridOf("\033&a15C\0334\r\nA"), "A 15,1");
        QCOMPARE(gridOf("\033&a1C\0335\rABC"), gridOf("\033&a1MABC"));
    }

    void halfLineFeed() { QCOMPARE(gridOf("A\033=B"), "A 0,0 B 1,0.5"); }

    void verticalTabsAreSetAndCleared() {
        QCOMPARE(gridOf("\033&l10y18y25y18r0RA\vB\vC\vD"), "A 0,0 B 1,10 C 2,25 D 3,0p2");
        QCOMPARE(gridOf("\033&a4R\033&l1M\033&a7R\033&l1M\033&a4R\033&l2M\033&a0R\vA"), "A 0,7");
        QCOMPARE(gridOf("\033&l10y3MA\vB"), "A 0,0 B 1,0p2");
    }

    void theDefaultVfcOfA66LinePage() {
        const std::vector<std::vector<int>> channels{
            {0},  {59}, every(1, 59), every(2, 58), every(3, 57), {0, 30},      {0, 15, 30, 45}, every(10, 50),
            {59}, {58}, {65},         {0},          every(7, 56), every(6, 54), every(5, 55),    every(4, 56)};
        for (int channel = 1; channel <= 16; ++channel)
            QCOMPARE(stopsOf(channel), channels[channel - 1]);
    }

    void theDefaultVfcFollowsTheForm() { QCOMPARE(gridOf("\033&l20F\033&l6VA\033&l2VB"), "A 0,10 B 0,19"); }

    void specialChannels() {
        QCOMPARE(gridOf("A\033&l17VB"), "A 0,0 B 0,1");
        QCOMPARE(gridOf("\033&l0VA\033&l0v0VB"), "A 0,0 B 0,0p2");
        QCOMPARE(gridOf("A\033&l11v1VB"), "A 0,0 B 0,0p2");
    }

    void aDownloadedTableRules() {
        const std::string form = table(30, {{0, 1}, {7, 16}, {9, 2}});
        QCOMPARE(gridOf(form + "A\033&l16VB\033&l16VC\033&l5VD"), "A 0,0 B 0,7 C 0,7p2 D 0,0p3");
        QCOMPARE(gridOf(form + "\033&a9RA\nB"), "A 0,9 B 1,0p2");
        QCOMPARE(gridOf(table(3, {}) + "\033&a59RA\nB"), "A 0,59 B 1,60");
    }

    void aChangeOfFormRemovesTheTable() {
        for (const char* change :
             {"\033&l0W", "\033&l6D", "\033&l8C", "\033&l3E", "\033&l60F", "\033&l66P", "\033&l1o0O"})
            QCOMPARE(gridOf(table(30, {{7, 16}, {9, 2}}) + change + "\033&l16VA"), "A 0,4");
    }

    void aBadTableIsDiscardedWithItsData() {
        for (const std::string& bad :
             {withData("\033&l", "odd"), table(67, {{7, 16}}), "\033&l0C" + table(9, {}) + "\033&l8C"}) {
            const Printout printed(bad + "\033&l16VA");
            QCOMPARE(printed.grid(), "A 0,4");
            QVERIFY(!printed.messages(ProblemId::VfcInvalid).isEmpty());
        }
    }

    void aTableOpensIntoLines() {
        const Printout printed(table(9, {{7, 16}}));
        QCOMPARE(valueOf(legacyCommandFields(commandOf(printed.page().steps[1]), printed.job->bytes()), "Line 7"),
                 "channel 16");
    }
};

PCLSCOPE_SUITE(OldMovementTest)
#include "old_movement_test.moc"
