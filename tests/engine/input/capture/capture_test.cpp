#include "engine/base/text.h"
#include "tests/support/suite.h"
#include "tests/support/wrappers.h"

#include <QTest>
#include <fmt/core.h>

#include <random>

using namespace pcl;
using namespace pcl::test;
using namespace std::string_literals;

namespace {

std::string ippRequest(std::string_view document, const std::string& compression = "none") {
    return "\x02\0\0\x02\0\0\0\x01\x01\x44\0\x0B"s + "compression" + highFirst(compression.size(), 2) + compression +
           "\x03" + std::string(document);
}

std::string httpPost(const std::string& body, bool chunked) {
    std::string request = "POST /ipp/print HTTP/1.1\r\ncontent-type: application/ipp\r\n";
    if (!chunked)
        return request + fmt::format("Content-Length: {}\r\n\r\n{}", body.size(), body);
    request += "Transfer-Encoding: chunked\r\n\r\n";
    for (std::size_t at = 0; at < body.size(); at += 171)
        request += fmt::format("{:X};note\r\n{}\r\n", body.substr(at, 171).size(), body.substr(at, 171));
    return request + "0\r\n\r\n";
}

std::string usbmonPacket(int headerSize, char event, char endpoint, const std::string& data, int status = 0,
                         std::size_t went = 0) {
    std::string header = lowFirst(0, 8) + event + '\x03' + endpoint + '\x05' + lowFirst(1, 16) + lowFirst(status, 4);
    header += lowFirst(data.size() + went, 4) + lowFirst(data.size(), 4);
    header.resize(headerSize);
    return header + data;
}

std::string usbPcapPacket(char direction, char endpoint, const std::string& data, std::uint32_t status = 0) {
    return lowFirst(27, 10) + lowFirst(status, 6) + direction + lowFirst(1, 2) + lowFirst(5, 2) + endpoint + '\x03' +
           lowFirst(data.size(), 4) + data;
}

} // namespace

class CaptureTest : public QObject {
    Q_OBJECT

    const std::string job_ = noisyJob(950);
    const std::string second_ = noisyJob(300, 2);
    const std::string rows_ = "\033E" + repeated(30, transfer("01 02 03 04 05 06 10 11")) + "\033E";

private Q_SLOTS:
    void readsEachLinkTypeAndIpVersion() {
        for (const bool version6 : {false, true}) {
            const std::string type = highFirst(version6 ? 0x86DD : 0x0800, 2);
            const std::vector<std::pair<int, std::string>> links{
                {1, lowFirst(0, 12) + type},   {1, lowFirst(0, 12) + highFirst(0x88A8000581000007, 8) + type},
                {0, lowFirst(2, 4)},           {rawIpLink, ""},
                {113, lowFirst(0, 14) + type}, {276, type + lowFirst(0, 18)}};
            for (const auto& [linkType, header] : links) {
                auto packets = Connection{.version6 = version6}.send(job_);
                for (std::string& packet : packets)
                    packet.insert(0, header).append("pad");
                QCOMPARE(contents(opened(pcapFile(linkType, packets))), job_);
                const SourcePtr source = opened(pcapngFile(linkType, packets));
                QCOMPARE(contents(source), job_);
                QCOMPARE(joined(source->containers), "pcapng, TCP");
                QCOMPARE(source->streams.at(0).description,
                         version6 ? "[::2]:50000 to [::9]:9100" : "192.0.2.2:50000 to 192.0.2.9:9100");
            }
        }
    }

    void ordersShuffledRepeatedAndOverlappingSegmentsAcrossTheWrap() {
        std::mt19937 random(1);
        const Connection connection{.firstSequence = 0xFFFFFF00};
        for (int round = 0; round < 50; ++round) {
            auto packets = connection.send(job_);
            for (int extra = 0; extra < 8; ++extra) {
                const auto at = static_cast<std::int64_t>(random() % job_.size());
                packets.push_back(connection.segment(at, job_.substr(at, random() % 300)));
            }
            std::shuffle(packets.begin() + round % 2, packets.end() - 9, random);
            std::shuffle(packets.begin() + 11, packets.end(), random);
            const SourcePtr source = opened(pcapFile(rawIpLink, packets));
            QCOMPARE(contents(source), job_);
            QCOMPARE(problemIds(source), "");
        }
    }

    void aLostSegmentIsAGapOfZeros() {
        auto packets = Connection().send(job_);
        packets.erase(packets.begin() + 10);
        packets.erase(packets.begin() + 3);
        const SourcePtr source = opened(pcapFile(rawIpLink, packets));
        QCOMPARE(problemIds(source), "capture-gap at 200, capture-gap at 900");
        QCOMPARE(contents(source).substr(0, 900), job_.substr(0, 900).replace(200, 100, 100, '\0'));
    }

    void packetsCutShortAreGaps() {
        const auto packets = Connection().send(job_.substr(0, 200));
        QCOMPARE(problemIds(opened(pcapFile(rawIpLink, packets, 44 + 60))), "capture-gap at 60, capture-gap at 160");
    }

    void aHugeGapIsNotFilled() {
        const Connection connection;
        const SourcePtr source =
            opened(pcapFile(rawIpLink, {connection.segment(0, "ab"), connection.segment(1 << 30, "c")}));
        QCOMPARE(contents(source), "abc");
        QCOMPARE(problemIds(source), "capture-gap at 2");
    }

    void aCutFileKeepsItsWholePackets() {
        const SourcePtr source = opened(pcapFile(rawIpLink, Connection().send(job_)).substr(0, 650));
        QCOMPARE(contents(source), job_.substr(0, 300));
        QCOMPARE(problemIds(source), "container-damaged at 300");
    }

    void choosesTheFirstPclStream() {
        std::vector<std::string> packets;
        const std::vector<std::pair<Connection, std::string>> sent{
            {{.port = 22}, "SSH-2.0-OpenSSH\r\n"},
            {{.port = 50000, .clientPort = 9100}, "@PJL INFO STATUS\r\nCODE=10001\r\n"},
            {{.firstSequence = 5}, "\033%-12345X@PJL INFO STATUS\r\n\033%-12345X"},
            {{.firstSequence = 70000}, "%!PS\n"},
            {{.port = 4000}, job_},
            {{}, second_}};
        for (const auto& [connection, data] : sent)
            std::ranges::move(connection.send(data), std::back_inserter(packets));
        const std::string file = pcapFile(rawIpLink, packets);
        QCOMPARE(opened(file)->streams.size(), 4U);
        QCOMPARE(contents(opened(file)), job_);
        QCOMPARE(opened(file, {.stream = 1})->language, Language::PostScript);
        QCOMPARE(contents(opened(file, {.stream = 3})), second_);
        QVERIFY_THROWS_EXCEPTION(Failure, opened(file, {.stream = 4}));
    }

    void refusesACaptureWithNoJob() {
        QVERIFY_THROWS_EXCEPTION(Failure, opened(pcapFile(rawIpLink, Connection{.port = 22}.send("SSH-2.0\r\n"))));
    }

    void lpdGivesEachDataFile() {
        const std::string sent = fmt::format("\002lp\n\003{} dfA\n{}{}\0024 cfA\nHme\n{}\0030 dfB\n{}", job_.size(),
                                             job_, '\0', '\0', second_);
        auto packets = Connection{.port = 515}.send(sent);
        QCOMPARE(contents(opened(pcapFile(rawIpLink, packets))), job_);
        QCOMPARE(contents(opened(pcapFile(rawIpLink, packets), {.stream = 1})), second_);
        packets.erase(packets.begin() + 2);
        QCOMPARE(problemIds(opened(pcapFile(rawIpLink, packets))), "capture-gap at 87");
        QCOMPARE(problemIds(opened(pcapFile(rawIpLink, packets), {.stream = 1})), "");
        QCOMPARE(problemIds(opened(pcapFile(rawIpLink, Connection{.port = 515}.send(sent.substr(0, 113))))),
                 "container-damaged at 100");
    }

    void ippGivesEachDocument() {
        const std::string sent = httpPost(ippRequest(""), false) + httpPost(ippRequest("%PDF-1.4"), true) +
                                 httpPost(ippRequest(gzipped(job_), "gzip"), true) +
                                 httpPost(ippRequest(gzipped(second_, false), "deflate"), false);
        const std::string file = pcapFile(rawIpLink, Connection{.port = 8631}.send(sent));
        const SourcePtr source = opened(file);
        QCOMPARE(source->streams.size(), 3U);
        QCOMPARE(joined(source->containers), "pcap, IPP, gzip");
        QCOMPARE(contents(source), job_);
        QCOMPARE(contents(opened(file, {.stream = 2})), second_);
    }

    void aGapInIppHasItsOffsetInTheDocument() {
        const std::string sent = httpPost(ippRequest(job_), false);
        auto packets = Connection{.port = 631}.send(sent);
        packets.erase(packets.begin() + 4);
        QCOMPARE(problemIds(opened(pcapFile(rawIpLink, packets))),
                 fmt::format("capture-gap at {}", 300 - sent.find(job_)));
    }

    void usbGivesBulkOutSubmissions() {
        const std::string head = job_.substr(0, 512);
        const std::string tail = job_.substr(512);
        for (const auto& [linkType, size] : {std::pair{189, 48}, {220, 64}}) {
            const std::vector packets{usbmonPacket(size, 'S', 1, "USBC...."), usbmonPacket(size, 'S', 2, head),
                                      usbmonPacket(size, 'C', 2, "done"), usbmonPacket(size, 'S', '\x82', "in"),
                                      usbmonPacket(size, 'S', 2, tail)};
            const SourcePtr source = opened(pcapFile(linkType, packets));
            QCOMPARE(contents(source), job_);
            QCOMPARE(source->streams.size(), 1U);
        }
        const std::vector packets{usbPcapPacket(0, 2, head), usbPcapPacket(1, 2, ""), usbPcapPacket(1, '\x82', "in"),
                                  usbPcapPacket(0, 2, tail)};
        QCOMPARE(contents(opened(pcapFile(249, packets))), job_);
    }

    void usbCountsOnlyWhatWent() {
        constexpr int timedOut = -2;
        constexpr std::uint32_t cancelled = 0xC0010000;
        for (const std::size_t went : {0, 128}) {
            const std::string head = job_.substr(0, 512);
            const std::vector usbmon{usbmonPacket(64, 'S', 2, head), usbmonPacket(64, 'C', 2, "", timedOut, went),
                                     usbmonPacket(64, 'S', 2, job_.substr(went))};
            QCOMPARE(contents(opened(pcapFile(220, usbmon))), job_);
            const std::vector usbPcap{usbPcapPacket(0, 2, head), usbPcapPacket(1, 2, "", cancelled),
                                      usbPcapPacket(0, 2, job_.substr(went))};
            QCOMPARE(contents(opened(pcapFile(249, usbPcap))), job_);
        }
    }

    void otherDevicesAreNoStreams() {
        const std::vector packets{usbmonPacket(64, 'S', 1, noisyJob(900, 3).substr(20) + "\033*"),
                                  usbmonPacket(64, 'S', 3, second_),
                                  usbmonPacket(64, 'S', 3, "USBC" + std::string(27, '\0')),
                                  usbmonPacket(64, 'S', 4, "AT+CSQ\r\n"), usbmonPacket(64, 'S', 2, job_)};
        const SourcePtr source = opened(pcapFile(220, packets));
        QCOMPARE(contents(source), job_);
        QCOMPARE(source->streams.size(), 1U);
    }

    void eachInterfaceHasItsOwnLinkType() {
        const auto block = [](int type, const std::string& body) {
            const std::string padded = body + std::string(-body.size() % 4, '\0');
            return lowFirst(type, 4) + lowFirst(padded.size() + 12, 4) + padded + lowFirst(padded.size() + 12, 4);
        };
        // A section in the other byte order comes first.
        std::string file = pcapngFile(220, {}) + block(0x0A0D0D0A, lowFirst(0x11A2B3C4D, 8) + lowFirst(~0ULL, 8)) +
                           block(1, lowFirst(rawIpLink, 8)) + block(1, lowFirst(0, 8));
        int interface = 0;
        for (const std::string& packet : Connection().send(job_)) {
            const std::string frame = (interface == 1 ? lowFirst(2, 4) : "") + packet;
            file += block(6, lowFirst(interface, 12) + repeated(2, lowFirst(frame.size(), 4)) + frame);
            interface = 1 - interface;
        }
        QCOMPARE(contents(opened(file)), job_);
    }

    void saysWhenItHoldsOnlyAPartOfTheJob() {
        const Connection connection;
        const auto problemsOf = [](const std::vector<std::string>& packets) {
            return problemIds(opened(pcapFile(rawIpLink, packets)));
        };
        const std::string opening = connection.send("")[0];
        const std::string head = connection.segment(0, rows_.substr(0, 100));
        QCOMPARE(problemsOf({connection.segment(0, rows_), connection.acknowledgement(std::ssize(rows_) + 1)}), "");
        QCOMPARE(problemsOf({connection.segment(0, rows_)}), "");
        QCOMPARE(problemsOf(connection.send(rows_.substr(0, 100))), "");
        QCOMPARE(problemsOf({connection.segment(15, rows_.substr(15))}), "capture-partial at 0");
        QCOMPARE(problemsOf({connection.segment(20, rows_.substr(20))}), "capture-partial at 0");
        QCOMPARE(problemsOf({opening, head}), "capture-partial at 100");
        QCOMPARE(problemsOf({opening, head, connection.acknowledgement(150)}), "capture-gap at 100");
        QCOMPARE(problemIds(opened(pcapFile(220, {usbmonPacket(64, 'S', 2, rows_.substr(20, 100))}))),
                 "capture-partial at 0, capture-partial at 100");
    }

    void ippThatBeganEarlierLosesItsChunkSizes() {
        const std::string sent = httpPost(ippRequest(rows_), true);
        const SourcePtr source =
            opened(pcapFile(rawIpLink, {Connection{.port = 631}.segment(0, sent.substr(sent.find("\033E") + 20))}));
        QCOMPARE(contents(source), rows_.substr(20));
        QCOMPARE(problemIds(source), "capture-partial at 0");
    }

    void saysWhenTheJobIsEncrypted() {
        const std::string records = repeated(3, "\x17\3\3\1\0"s + job_.substr(20, 256));
        const std::string upgrade = "OPTIONS * HTTP/1.1\r\nUpgrade: TLS/1.2\r\n\r\n";
        for (const int port : {631, 443}) {
            for (const std::string& sent : {records, records.substr(100), upgrade + records}) {
                const std::string refusal = refusalOf(pcapFile(rawIpLink, {Connection{port}.segment(0, sent)}));
                QVERIFY2(refusal.find("encrypted") != std::string::npos, refusal.c_str());
            }
        }
    }

    void damagedCapturesOpenOrAreRefused() {
        std::mt19937 random(4);
        const std::string sound = pcapFile(rawIpLink, Connection().send(httpPost(ippRequest(second_), true)));
        int openedCount = 0;
        for (int round = 0; round < 300; ++round) {
            std::string file = sound;
            file[random() % file.size()] = static_cast<char>(random());
            try {
                const SourcePtr source = opened(file);
                for (const Problem& problem : source->problems)
                    QVERIFY(problem.offset + problem.length <= source->bytes.size());
                ++openedCount;
            } catch (const Failure& failure) {
                QVERIFY(std::string_view(failure.what()).starts_with("cannot open job: "));
            }
        }
        QVERIFY(openedCount > 150);
    }
};

PCLSCOPE_SUITE(CaptureTest)
#include "capture_test.moc"
