#include "engine/base/text.h"
#include "engine/page/words.h"
#include "tests/support/printing.h"
#include "tests/support/suite.h"

#include <QTest>

using namespace pcl;
using namespace pcl::test;

class FramingTest : public QObject {
    Q_OBJECT

    /// Each step of the first page, as its language, its sequence and its length.
    static QString cut(const std::string& bytes) {
        const Print print(bytes);
        std::vector<std::string> parts;
        for (const Step& step : print.page().steps)
            parts.push_back(
                fmt::format("{}:{}[{}]", step.language().name(), sequenceText(step, asBytes(bytes)), step.length));
        return QString::fromStdString(joined(parts, " "));
    }

private Q_SLOTS:
    void pjlFollowsPaddingAndTheExit() {
        QCOMPARE(cut(std::string(600, '\0') + "\033%-12345X@PJL\r\n@pjl enter language = pcl\n@PJL"),
                 "PJL:NUL[600] PJL:Esc%-12345X[9] PJL:@PJL[6] PJL:@PJL[26] PCL:Text[4]");
    }

    void eachStretchHasItsOwnLanguage() {
        QCOMPARE(cut("\033E\033%-12345X%!PS\n\033%-12345X\033E"),
                 "PCL:EscE[2] PJL:Esc%-12345X[9] PJL:Data[5] PJL:Esc%-12345X[9] PCL:EscE[2]");
    }

    void aJobThatIsNotDrawnHasOnlyItsTicketAsSettings() {
        const Print print("\033%-12345X@PJL SET DUPLEX=ON\n@PJL ENTER LANGUAGE=POSTSCRIPT\n%!PS\n\033%-12345X");
        const std::vector<Setting> settings = print.page().state->settings(print.page());
        QCOMPARE(settings.size(), 1U);
        QCOMPARE(settings[0].name, "PJL DUPLEX");
    }
};

PCLSCOPE_SUITE(FramingTest)
#include "framing_test.moc"
