#include "engine/base/text.h"
#include "tests/support/suite.h"
#include "tests/support/wrappers.h"

#include <QTest>
#include <fmt/core.h>

using namespace pcl;
using namespace pcl::test;

namespace {

std::string base64Of(const std::string& data, std::size_t width = 76, const std::string& lineEnd = "\n",
                     QByteArray::Base64Options options = QByteArray::Base64Encoding) {
    const std::string digits = QByteArray::fromStdString(data).toBase64(options).toStdString();
    std::string text;
    for (std::size_t at = 0; at < digits.size(); at += width)
        text += (at > 0 ? lineEnd : "") + digits.substr(at, width);
    return text;
}

/// Each byte in a format such as "0x{:02x}, ", and twelve to a line.
std::string spelt(const std::string& data, const char* format, const char* lineEnd = "\n") {
    std::string text;
    for (std::size_t at = 0; at < data.size(); ++at)
        text +=
            fmt::format(fmt::runtime(format), std::uint8_t(data[at]), int{data[at]}) + (at % 12 == 11 ? lineEnd : "");
    return text;
}

} // namespace

class TextFormTest : public QObject {
    Q_OBJECT

    const std::string job_ = "\033%-12345X@PJL\n" + noisyJob(300);
    const std::string reply_ = "@PJL USTATUS JOB\r\nSTART\r\n\f";

    void expectJob(const std::string& text, const std::string& job) const {
        const SourcePtr source = opened(text);
        QVERIFY2(contents(source) == job && problemIds(source).empty() && source->streams.empty(), text.c_str());
    }

private Q_SLOTS:
    void readsBase64WhereverItEnds() {
        // Each length of the last line, with each amount of padding.
        for (std::size_t size = 228; size < 228 + 58; ++size) {
            const std::string job = job_.substr(0, size);
            const std::string escaped =
                QByteArray::fromStdString(base64Of(job, 76, "\\n")).replace("/", "\\/").toStdString();
            for (const std::string& text :
                 {base64Of(job), base64Of(job, 76, "\r\r\n"), base64Of(job, 76, "\n\n"), base64Of(job, 64, " "),
                  base64Of(job, 999, "", QByteArray::Base64UrlEncoding | QByteArray::OmitTrailingEquals) + "\n",
                  "Here it is:\n\n> " + base64Of(job, 76, "\n> ") + "\n\nJohn\n",
                  "--b\nContent-Transfer-Encoding: base64\n\n" + base64Of(job) + "\n--000000000000a1b2c3d4e5f6a7b8--\n",
                  "-----BEGIN CERTIFICATE-----\n" + base64Of(job, 64) + "\n-----END CERTIFICATE-----\n",
                  "{\"format\": \"pcl\", \"label\": \"" + escaped + "\"}",
                  "<Image>" + base64Of(job, 76, "&#13;\n") + "</Image>", "data=" + base64Of(job, 999),
                  "data:application/vnd.hp-pcl;base64," + base64Of(job, 999)})
                expectJob(text, job);
        }
        expectJob(base64Of(job_) + '\0', job_);
        expectJob("G0VIaQ==\n", "\033EHi");
        expectJob(base64Of(job_.substr(0, 50)) + "\n" + base64Of(job_.substr(50, 40)), job_.substr(0, 90));
        QCOMPARE(joined(opened(base64Of(gzipped(job_)))->containers), "Base64, gzip");
    }

    void twoAttachmentsAreTwoStreams() {
        const std::string mail = "--b\n\n" + base64Of(noisyJob(90)) + "\n--b\n\n" + base64Of(job_) + "\n--b--\n";
        QCOMPARE(contents(opened(mail, {.stream = 1})), job_);
    }

    void brokenFormsSaySo() {
        QCOMPARE(problemIds(opened(base64Of(job_).insert(2 * 77, "[...]\n"))), "container-damaged at 114");
        QCOMPARE(problemIds(opened("{" + spelt(job_.substr(0, 40), "0x{:02x},") + " ... };")),
                 "container-damaged at 40");
        QCOMPARE(problemIds(opened(spelt(job_.substr(0, 24), " {:02x}") + "*\n 1b 45\n")), "container-damaged at 24");
    }

    void readsUuencode() { expectJob("begin 644 job\n1&T5(96QL;RP@=V]R;&0A&T4`\n`\nend\n", "\033EHello, world!\033E"); }

    void readsArraysAndStrings() {
        for (const std::string& text :
             {"unsigned char job[326] = {\n" + spelt(job_, "0x{:02x}, ", " // 0x55\n") + "};\nint job_len = 26;\n",
              spelt(job_, "  0X{:02X},"), "[" + spelt(job_, "{}, ") + "]",
              "{" + spelt(job_, "{:#o},", "/* 1, */") + "}", "byte[] job = {" + spelt(job_, "(byte) {1}, ") + "};",
              "job = b'" + spelt(job_, "\\x{:02x}", "") + "'",
              "char job[] =\n\"" + spelt(job_, "\\{:03o}", "\"\n\"") + "\";", spelt(job_, "\\x{:02x}", ""),
              spelt(job_, "{:02X}-", ""), spelt(job_, "{:02x}:", "")})
            expectJob(text, job_);
        expectJob("{0x1b, 'E', 'a', '\\n'}", "\033Ea\n");
    }

    void takesTheClientsSideOfAFollowedStream() {
        const std::string head = job_.substr(0, 101);
        const std::string tail = job_.substr(101);
        std::string arrays;
        std::string yaml = "peers:\n  - peer: 0\n    port: 9100\n  - peer: 1\n    port: 50000\npackets:\n";
        for (const auto& [peer, data] : {std::pair(1, head), {0, reply_}, {1, tail}}) {
            arrays += fmt::format("char peer{}_0[] = {{ /* Packet 4 */\n{} }};\n", peer, spelt(data, "0x{:02x}, "));
            yaml += fmt::format("  - packet: 4\n    peer: {}\n    data: !!binary |\n      {}\n", peer,
                                base64Of(data, 76, "\n      "));
        }
        const auto raw = [](const std::string& data) { return spelt(data, "{:02x}", "") + "\n"; };
        for (const std::string& text :
             {arrays, yaml, raw(head) + raw(reply_) + raw(tail),
              "Follow: tcp,raw\nNode 1: 192.0.2.9:9100\n" + raw(head) + "\t00\n" + raw(tail) + "=====\n",
              dumped(head) + dumped(reply_, 0, "    ") + dumped(tail, 101) + dumped(reply_, reply_.size(), "    "),
              dumped(reply_) + dumped(head, 0, "\t") + dumped(reply_, reply_.size()) + dumped(tail, 101, "\t"),
              dumped(head) + dumped(reply_) + dumped(tail, 101)})
            expectJob(text, job_);
        QVERIFY(refusalOf("\n=====\nFollow: tcp,ascii\n.%-12345X@PJL\n").find("ASCII") != std::string::npos);
    }

    void aFollowedStreamMayBeLpd() {
        const std::string sent = fmt::format("\3{} dfA001host\n{}{}", job_.size(), job_, '\0');
        const SourcePtr source = opened(dumped("\2lp\n") + dumped({"\0", 1}, 0, "    ") + dumped(sent, 4));
        QCOMPARE(joined(source->containers), "hex dump, LPD");
        QCOMPARE(contents(source), job_);
    }

    void dumpsOfPacketsAreACapture() {
        std::string text;
        for (const std::string& packet : Connection().send(job_))
            text += "12:00:01.000000 IP 192.0.2.2.50000 > 192.0.2.9.9100\n" + dumped(packet, 0, "\t0x");
        QCOMPARE(contents(opened(text)), job_);
    }

    void textThatOnlyResemblesAFormStaysText() {
        const std::string program = repeated(12, "    if (write(printer, reset, sizeof reset) < 0) return 1;\n");
        for (const std::string& text :
             {"char reset[] = {0x1b, 0x45, 0x1b, 0x26, 0x6c, 0x31, 0x4f, 0x1b, 0x26, 0x6c, 0x32, 0x41, 0, 0, 0, 0};\n" +
                  program,
              "puts(\"\\033E\\033&l1O\\033&l2A\\033&l6D\");" + program, std::string("27,69,12,40\n31,70,11,38\n"),
              std::string(R"(\033E\033&l1O\033&l2A\033&l6DThe shell did not expand these.)"),
              "-----BEGIN PUBLIC KEY-----\n" + base64Of(job_.substr(40)) + "\n-----END PUBLIC KEY-----\n",
              program + base64Of("\x89PNG\r\n" + job_.substr(200)), std::string("Test\n"),
              std::string("POST /form HTTP/1.1\r\nHost: example.org\r\n\r\n"), "\033E" + base64Of(job_)})
            expectJob(text, text);
        const std::string printedDump = dumped(job_);
        QCOMPARE(contents(opened(pcapFile(rawIpLink, Connection().send(printedDump)))), printedDump);
    }
};

PCLSCOPE_SUITE(TextFormTest)
#include "text_form_test.moc"
