#include "engine/base/text.h"
#include "tests/support/suite.h"

#include <QTest>

using namespace pcl;

class TextTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void printableEscapesAllButAscii() {
        QCOMPARE(printable(asBytes("a\033[2J\r\n\xE9")), "a\\x1B[2J\\r\\n\\xE9");
        QCOMPARE(printable(asBytes("abcdef"), 3), "abc...");
    }

    void displayableKeepsAccentsAndDropsControls() {
        QCOMPARE(displayable("caf\xC3\xA9"), "caf\xC3\xA9");
        QCOMPARE(displayable("\xC2\x9B\033\xFF"), "\\xC2\\x9B\\x1B\\xFF");
    }

    void utf8AgreesWithQt() {
        for (const char32_t character : {U'A', U'\u00E9', U'\u2500', U'\U0001F600'}) {
            std::string text;
            appendUtf8(text, character);
            QCOMPARE(text, QString::fromUcs4(&character, 1).toStdString());
        }
    }

    void numbersHaveNoNeedlessDecimals() {
        QCOMPARE(numberText(300), "300");
        QCOMPARE(numberText(16.67), "16.67");
        QCOMPARE(numberText(-0.00001), "0");
    }
};

PCLSCOPE_SUITE(TextTest)
#include "text_test.moc"
