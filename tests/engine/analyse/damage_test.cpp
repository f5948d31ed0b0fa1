#include "engine/analyse/diagnosis/damage.h"
#include "tests/engine/analyse/small_job.h"
#include "tests/support/printing.h"
#include "tests/support/suite.h"

#include <QTest>

using namespace pcl;
using namespace pcl::test;

class DamageTest : public QObject {
    Q_OBJECT

    static std::string mended(const std::string& damaged) {
        const SourcePtr source = repaired(*Print(damaged).job->source());
        return source ? std::string(asText(source->bytes)) : "beyond repair";
    }

private Q_SLOTS:
    void convertedLineEndingsAreUndone() {
        const std::string damaged = QByteArray::fromStdString(smallJob()).replace("\n", "\r\n").toStdString();
        QCOMPARE(Print(damaged).problemIds(), "newline-conversion");
        QCOMPARE(mended(damaged), smallJob());
    }

    void latin1AsUtf8IsUndone() {
        const std::string damaged = QString::fromLatin1(QByteArray::fromStdString(smallJob())).toStdString();
        QCOMPARE(Print(damaged).problemIds(), "utf8-conversion");
        QCOMPARE(mended(damaged), smallJob());
    }

    void replacedBytesAreLost() {
        const std::string damaged = QString::fromStdString(smallJob()).toStdString();
        QCOMPARE(Print(damaged).problemIds(), "utf8-conversion");
        QCOMPARE(mended(damaged), "beyond repair");
    }

    void strippedEscapesAreNamed() {
        QCOMPARE(Print(QByteArray::fromStdString(smallJob()).replace("\033", "").toStdString()).problemIds(),
                 "escapes-stripped");
    }

    void plainTextIsNotDamaged() {
        for (const char* text : {"Gr\xC3\xB6\xC3\x9F"
                                 "e\r\nzwei\r\n",
                                 "To set the page, send &l2A, &l1O and *t300R.\r\n"})
            QVERIFY(!findDamage(*Print(text).job->source()));
    }
};

PCLSCOPE_SUITE(DamageTest)
#include "damage_test.moc"
