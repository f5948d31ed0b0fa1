#include "engine/base/failure.h"
#include "engine/input/listener.h"
#include "tests/support/folder.h"
#include "tests/support/sending.h"
#include "tests/support/suite.h"

#include <QTest>

using namespace pcl;
using namespace pcl::test;

class ListenerTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void savesEachJobUnderANewName() {
        const Folder folder;
        folder.write("job-0001.prn", "older");
        Listener listener("127.0.0.1", 0);
        for (const char* job : {"", "first", "second"})
            sendTo(listener.port(), job);
        QCOMPARE(readFile(listener.receive(folder.path(), {}).value()), "first");
        QCOMPARE(readFile(listener.receive(folder.path(), {}).value()), "second");
        QCOMPARE(folder.read("job-0001.prn"), "older");
        QCOMPARE(folder.names(), "job-0001.prn job-0002.prn job-0003.prn");
    }

    void aQuietSenderEndsItsJob() {
        const Folder folder;
        Listener listener("127.0.0.1", 0, std::chrono::milliseconds(200));
        const Descriptor stillOpen = sendTo(listener.port(), "job");
        QCOMPARE(readFile(listener.receive(folder.path(), {}).value()), "job");
    }

    void stoppingLeavesNoFile() {
        const Folder folder;
        Listener listener("127.0.0.1", 0);
        const Descriptor stillOpen = sendTo(listener.port(), "half a job");
        int asked = 0;
        QVERIFY(!listener.receive(folder.path(), [&] { return ++asked == 3; }));
        QCOMPARE(folder.names(), "");
    }

    void refusesABusyPortAndBadArguments() {
        const Listener first("127.0.0.1", 0);
        QVERIFY_THROWS_EXCEPTION(Failure, Listener("127.0.0.1", first.port()));
        QVERIFY_THROWS_EXCEPTION(Failure, Listener("127.0.0.1", 70000));
        QVERIFY_THROWS_EXCEPTION(Failure, Listener("not an address", 0));
    }
};

PCLSCOPE_SUITE(ListenerTest)
#include "listener_test.moc"
