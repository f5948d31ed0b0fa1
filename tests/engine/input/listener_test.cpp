#include "engine/input/listener.h"
#include "tests/support/suite.h"
#include "tests/support/wrappers.h"

#include <QTemporaryDir>
#include <QTest>
#include <arpa/inet.h>

#include <fstream>

using namespace pcl;

namespace {

/// The system queues the connection and a few bytes, so the sender needs no thread of its own.
Descriptor sendTo(const Listener& listener, std::string_view job) {
    Descriptor connection(socket(AF_INET, SOCK_STREAM, 0));
    const sockaddr_in address{AF_INET, htons(static_cast<std::uint16_t>(listener.port())), {htonl(INADDR_LOOPBACK)}};
    if (connect(connection.number(), reinterpret_cast<const sockaddr*>(&address), sizeof address) != 0 ||
        !connection.writeAll(asBytes(job)))
        throwSystemFailure("send", "the job");
    return connection;
}

} // namespace

class ListenerTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void savesEachJobUnderANewName() {
        const QTemporaryDir temporary;
        const std::filesystem::path folder = temporary.path().toStdString();
        std::ofstream(folder / "job-0001.prn") << "older";
        Listener listener("127.0.0.1", 0);
        for (const char* job : {"", "first", "second"})
            sendTo(listener, job);
        QCOMPARE(test::contents(openSource(listener.receive(folder, {}).value())), "first");
        QCOMPARE(test::contents(openSource(listener.receive(folder, {}).value())), "second");
        QCOMPARE(test::contents(openSource(folder / "job-0001.prn")), "older");
        QCOMPARE(std::distance(std::filesystem::directory_iterator(folder), {}), 3);
    }

    void aQuietSenderEndsItsJob() {
        const QTemporaryDir folder;
        Listener listener("127.0.0.1", 0, std::chrono::milliseconds(200));
        const Descriptor stillOpen = sendTo(listener, "job");
        QCOMPARE(test::contents(openSource(listener.receive(folder.path().toStdString(), {}).value())), "job");
    }

    void stoppingLeavesNoFile() {
        const QTemporaryDir folder;
        Listener listener("127.0.0.1", 0);
        const Descriptor stillOpen = sendTo(listener, "half a job");
        int asked = 0;
        QVERIFY(!listener.receive(folder.path().toStdString(), [&] { return ++asked == 3; }));
        QVERIFY(std::filesystem::is_empty(folder.path().toStdString()));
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
