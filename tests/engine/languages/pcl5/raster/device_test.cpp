#include "tests/support/printing.h"
#include "tests/support/suite.h"

#include <QTest>

using namespace pcl;
using namespace pcl::pcl5;
using namespace pcl::test;

class DeviceTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void onlyTheLenientProfileDrawsPastTheLogicalPage() {
        const std::string job = "\033E\033*t300R\033*p2392x150Y\033*r100S\033*r1A" + transfer("FF FF") + "\033*rC";
        QCOMPARE(Print(job).ink(), "2467,300 to 2483,301");
        QCOMPARE(Print(job, "guide").ink(), "2467,300 to 2475,301");
        QCOMPARE(Print(job, "laserjet").problemIds(), "raster-off-page");
    }

    void earlyDeskJetsRoundTheWidthToBytes() {
        const std::string job = atOrigin() + "\033*r3S\033*r1A" + transfer("FF");
        QCOMPARE(Print(job, "dj660c").art(9, 1), "########.");
        QCOMPARE(Print(job, "dj850c").art(9, 1), "###......");
    }

    void aMissingResolutionBecomesTheNextHigher() {
        QCOMPARE(Print(atOrigin() + "\033*t200R\033*r1A" + transfer("FF"), "dj540").ink(), "300,300 to 308,301");
    }

    void aMissingMethodIsTakenAsUnencoded() {
        const Print print(atOrigin() + "\033*r1A\033*b9M" + transfer("00 80") + "\033*rC", "laserjet");
        QCOMPARE(print.art(9, 1), "........#");
        QCOMPARE(print.problemIds(), "device-unsupported");
    }

    void someDeskJetsLockOutLess() {
        const std::string job = atOrigin() + "\033*r1A\033*r8S" + transfer("FF") + "\033*rC";
        QCOMPARE(Print(job, "dj540").problemIds(), "");
        QCOMPARE(Print(job, "dj660c").problemIds(), "locked-out");
    }

    void scalingNeedsConfigureImageDataOnAPrinter() {
        const std::string job = atOrigin() + "\033*r1s1T\033*t720H\033*r3A" + transfer("80") + "\033*rC";
        QCOMPARE(Print(job).ink(), "300,300 to 600,600");
        QCOMPARE(Print(job, "color-laserjet").ink(), "300,300 to 301,301");
    }

    void anUnknownProfileIsRefused() { QVERIFY_THROWS_EXCEPTION(Failure, deviceNamed("dj9000")); }
};

PCLSCOPE_SUITE(DeviceTest)
#include "device_test.moc"
