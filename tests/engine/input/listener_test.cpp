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

    static std::string nextJob(Listener& listener) { return readFile(listener.receive().value().path); }

private Q_SLOTS:
    void savesEachJobUnderANewName() {
        const Folder folder;
        folder.write("job-0001.prn", "older");
        Listener listener("127.0.0.1", 0, folder.path());
        for (const char* job : {"", "first", "second"})
            sendTo(listener.port(), job);
        QCOMPARE(nextJob(listener), "first");
        QCOMPARE(nextJob(listener), "second");
        QCOMPARE(folder.read("job-0001.prn"), "older");
        QCOMPARE(folder.names(), "job-0001.prn job-0002.prn job-0003.prn");
    }

    void aQuietSenderEndsItsJob() {
        const Folder folder;
        Listener listener("127.0.0.1", 0, folder.path(), std::chrono::milliseconds(200));
        const Descriptor stillOpen = sendTo(listener.port(), "job");
        QCOMPARE(nextJob(listener), "job");
    }

    void idleConnectionsHoldUpNoJob() {
        const Folder folder;
        Listener listener("127.0.0.1", 0, folder.path(), std::chrono::hours(1));
        std::vector<Descriptor> idle;
        while (idle.size() < Listener::mostSenders)
            idle.push_back(sendTo(listener.port(), idle.empty() ? "slow" : ""));
        sendTo(listener.port(), "job");
        QCOMPARE(nextJob(listener), "job");
        idle.front().close();
        QCOMPARE(nextJob(listener), "slow");
    }

    void stoppingKeepsWhatHasArrived() {
        const Folder folder;
        Listener listener("127.0.0.1", 0, folder.path());
        const Descriptor stillOpen = sendTo(listener.port(), "half a job");
        int asked = 0;
        QVERIFY(!listener.receive([&] { return ++asked == 3; }));
        sendTo(listener.port(), "still in the queue");
        QCOMPARE(listener.finish().size(), 2U);
        QCOMPARE(folder.read("job-0001-unfinished.prn"), "half a job");
        QCOMPARE(folder.read("job-0002.prn"), "still in the queue");
    }

    void goesOnAfterAJobThatCannotBeSaved() {
        const Folder folder;
        Listener listener("127.0.0.1", 0, folder.path("jobs"));
        std::filesystem::remove(folder.path("jobs"));
        folder.write("jobs", "a file in the way");
        sendTo(listener.port(), "first");
        QVERIFY(listener.receive().value().failure.starts_with("cannot save in "));
        std::filesystem::remove(folder.path("jobs"));
        sendTo(listener.port(), "second");
        QCOMPARE(nextJob(listener), "second");
    }

    void refusesABusyPortAndBadArguments() {
        const Folder folder;
        const Listener first("127.0.0.1", 0, folder.path());
        QVERIFY_THROWS_EXCEPTION(Failure, Listener("127.0.0.1", first.port(), folder.path()));
        QVERIFY_THROWS_EXCEPTION(Failure, Listener("127.0.0.1", 70000, folder.path()));
        QVERIFY_THROWS_EXCEPTION(Failure, Listener("not an address", 0, folder.path()));
        QVERIFY_THROWS_EXCEPTION(Failure, Listener("127.0.0.1", 0, folder.write("file", "")));
    }
};

PCLSCOPE_SUITE(ListenerTest)
#include "listener_test.moc"
