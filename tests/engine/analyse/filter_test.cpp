#include "engine/analyse/navigation/filter.h"
#include "engine/analyse/navigation/search.h"
#include "tests/support/printing.h"
#include "tests/support/suite.h"

#include <QTest>

using namespace pcl;
using namespace pcl::test;

class FilterTest : public QObject {
    Q_OBJECT

    static QString matching(const char* text) {
        const Print print("\033E\033*b2M" + transfer("00 80") + "\033*t600R\033*b9M" + transfer("02 01 02 03") +
                          "\033*rB\033&l2A");
        QString steps;
        for (StepIndex step = 0; step < print.page().steps.size(); ++step)
            steps += Filter(text).matches(print.page(), step) ? QString::number(step) : "";
        return steps;
    }

private Q_SLOTS:
    void fieldsAreCompared() {
        QCOMPARE(matching("method == 9 && encoded > 3"), "5");
        QCOMPARE(matching("method != 9"), "2");
        QCOMPARE(matching("page == 1 && problem"), "3");
        QCOMPARE(matching("problem == locked-out or obsolete"), "36");
        QCOMPARE(matching("offset<=0x2"), "01");
        QCOMPARE(matching("name contains 'COMPRESSION m' && !(value < 9)"), "4");
        QCOMPARE(matching("sequence == Esc&l2A || transfer && row == 0"), "27");
    }

    void plainWordsSearchTheDescription() {
        QCOMPARE(matching("packbits"), "1");
        QCOMPARE(matching("Esc&l"), "7");
        QCOMPARE(matching("page size"), "7");
        QCOMPARE(matching(" "), "01234567");
    }

    void mistakesAreRefused() {
        for (const char* text :
             {"method ==", "colour == 3", "(page == 1", "page == 1 page", "name < 3", "page ~ 1", "name == \"x"})
            QVERIFY_THROWS_EXCEPTION(Failure, Filter{text});
    }

    void bytesAreFoundBothWays() {
        const Bytes job = asBytes("..\033E..\033E");
        QCOMPARE(typedBytes("\\e\\x45", false), typedBytes("1b 0x45", true));
        QCOMPARE(findBytes(job, typedBytes("1B45", true), 3), 6U);
        QCOMPARE(findBytes(job, typedBytes("\\eE", false), 6, true), 2U);
        QVERIFY(!findBytes(job, asBytes("E."), 4));
        QVERIFY_THROWS_EXCEPTION(Failure, typedBytes("1B4", true));
    }
};

PCLSCOPE_SUITE(FilterTest)
#include "filter_test.moc"
