#include "tests/engine/robustness/seeds.h"

#include "engine/base/text.h"
#include "engine/samples/samples.h"
#include "tests/engine/codec/reference_encoders.h"
#include "tests/engine/font/downloads.h"
#include "tests/support/job_bytes.h"
#include "tests/support/wrappers.h"

#include <fmt/core.h>

namespace pcl::test {
namespace {

using namespace std::string_literals;

std::string hexDumpOf(const std::string& data) {
    return dumped(data) + fmt::format("*\n{:08x}\n", data.size() + 64);
}

std::string softCharacter(bool compressed) {
    return bitmapCharacter({.picture = {"#####...##", "#####...##", "#........#"}, .top = 3, .compressed = compressed});
}

std::string rowsIn(int method, int planes) {
    std::string rows = fmt::format("\033*b{}M", method);
    for (const std::string& row : rowSeeds(method))
        for (int plane = 1; plane <= planes; ++plane)
            rows += fmt::format("\033*b{}{}{}", row.size(), plane == planes ? 'W' : 'V', row);
    return rows;
}

Seeds rasterJobs() {
    const std::string component = highFirst(300, 2) + highFirst(300, 2);
    const std::string inks = component + "\0\2"s + highFirst(150, 2) + highFirst(150, 2) + "\0\4"s;
    return {
        "\033E\033*t150R\033*r64s8t1A" + rowsIn(1, 1) + "\033*b2Y\033*b8X" + rowsIn(2, 1) + "\033*rB\f",
        "\033&l1O\033*r0f-4u1A\033*b1S" + rowsIn(3, 4) + "\033*rC\033&l0H",
        withData("\033*g", "\2\4" + inks + inks) + "\033*r1A" + rowsIn(9, 5) + "\033*rC",
        withData("\033*g", "\6\x1F\0\2"s + component + "\x09\0\1\1"s + component + "\x0A\1\x20\1") + "\033*r40s1A" +
            rowsIn(10, 2),
        withData("\033*v", "\0\3\0\10\10\10"s) + "\033*t720h360v1K\033*r20s4t3A" + rowsIn(0, 1),
        withData("\033*v", "\0\1\4\10\10\10"s) + "\033*v9a200b30c1i1S\033*p0P\033*t2.2i2J\033*r1A\033*b5M" +
            withData("\033*b", adaptiveSeeds().front()) + "\033*b8M" +
            withData("\033*b", "\0\0"s + ccittSeeds().back().substr(1)) + "\033*rC\033*p1P",
    };
}

Seeds pageJobs() {
    const std::string text =
        "\033%-12345X@PJL JOB NAME=\"a\"\r\n@PJL SET PAPER=A4\n@PJL SET DUPLEX=ON\n@PJL ENTER LANGUAGE=PCL\n\033E"
        "\033&l2a8d3e40f1s-30u20Z\033&a5l60m90P\033(19U\033(s1p14v1s3b4101TOne\ttwo\b\r\n\033&d3D\016x\017\033&d@\f"
        "\033&s0C\033&k2g9H\033&p2X\1\2\033Y\033E\033Z\033%-12345X@PJL EOJ\n";
    return {
        text,
        withData("\033*c", "\0\0\1\0\0\2\0\10\xF0\x0F"s) +
            "\033*p300x300y0R\033*v4t1n1O\033*l90o1R\033*c90a90b5P\033*c35g2P\033*l1PMask\033*l2P\033*c3g3P\033*l0P",
        "\033&f1y0X\033*c30a30b0PForm\033&f1y3X\033&f1x10x2x4X\033&f0S\033*p+50Y\033&f1S\fText\033&f5x8X",
        "\033*c1D" + withData("\033)s", fontDescriptor({.format = 20})) + "\033*c65E" +
            withData("\033(s", softCharacter(true)) + "\033(1XAAB\033*c5f2d6F\033)2X\016A",
        "\033*z0v10h1q5x2r6s2t6u<ABC-12>Z\033*z8v<12345678901>Z\033*c8n<Big>Z\0331\tx\033=\0334\033&l2V\033&l0V",
        "\033*p600x600Y\033*c2000x2000y0t4k4L\033%1B" + plotSeeds().front() + "\033%1Atext",
        plotSeeds().back(),
        "\033u300D\033*eeee",
    };
}

} // namespace

Seeds containerSeeds() {
    constexpr int rawIp = 101;
    const std::string job = noisyJob(200);
    const std::string lpd = fmt::format("\2queue\n\3{} dfA001host\n{}", job.size(), job) + '\0';
    const std::string ipp = "\2\0\0\2\0\0\0\1\1\x44\0\13compression\0\4gzip\3"s + gzipped(job);
    const std::string post = "POST /ipp HTTP/1.1\r\nContent-Type: application/ipp\r\n";
    const std::string usb =
        lowFirst(27, 16) + '\0' + lowFirst(1, 2) + lowFirst(5, 2) + "\1\3" + lowFirst(job.size(), 4);
    const auto usbmon = [](char event, int status, std::size_t length) {
        return lowFirst(1, 8) + event + "\3\1\5" + lowFirst(1, 16) + lowFirst(status, 4) + lowFirst(length, 16);
    };
    return {
        gzipped(job) + gzipped(job),
        pcapFile(rawIp, Connection{}.send(job)),
        pcapngFile(rawIp, Connection{.port = 515, .version6 = true}.send(lpd)),
        pcapFile(rawIp, Connection{631}.send(post + fmt::format("Content-Length: {}\r\n\r\n", ipp.size()) + ipp)),
        pcapFile(rawIp,
                 Connection{631}.send(
                     post + fmt::format("Transfer-Encoding: chunked\r\n\r\n{:x}\r\n{}\r\n0\r\n\r\n", ipp.size(), ipp))),
        pcapFile(249, {usb + job}),
        pcapFile(189, {usbmon('S', -115, job.size()) + job, usbmon('C', -2, 64)}),
        pcapFile(rawIp, {Connection{631}.segment(0, job + "\r\n2\r\nab\r\n"), Connection{631}.acknowledgement(300)}),
        lpd,
        "\033%-12345X@PJL ENTER LANGUAGE=PCLXL\n) HP-PCL XL;2;0\n",
        plotSeeds().back(),
    };
}

Seeds archiveSeeds() {
    const std::string job = noisyJob(100);
    const Files files{{"readme", "text"}, {"a/job", job}, {"job.gz", gzipped(job)}};
    return {
        archived("zip", files),
        archived("pax", files),
        archived("7zip", files),
        archived("zip", {{"inner", archived("zip", files)}, {"capture", pcapFile(rawIpLink, Connection{}.send(job))}}),
        compressed("xz", archived("pax", files)),
        compressed("bzip2", job),
        compressed("zstd", job),
        compressed("lz4", job)};
}

Seeds textFormSeeds() {
    const std::string job = noisyJob(60);
    return {
        hexDumpOf(job),
        hexDumpOf(gzipped(job)),
        dumped(job) + dumped("@PJL ECHO\r\n\f", 0, "\t") + dumped(job, job.size()),
        dumped(Connection{}.segment(0, job), 0, "\t0x") + dumped(Connection{}.segment(80, job), 0, "\t0x"),
        "0000000 042433 025033 030142 000127\n*\n0000031\n",
        "0000000 033   E  \\r  \\n\n*\n0000040   a\n0000041\n",
        "Follow: tcp,raw\n1b451b2a623057\n\t00\n1b-45:1b,45\\x1b\\x451b451b451b45\n",
        "--b\n\n> GyUtMTIzNDVYQFBKTCBKT0IgTkFN\n> RT0iY2hh\\/nQiDQpAUEpMIFNFVCBD\n> G0U=\n--b--\n",
        "- peer: 0\n  data: !!binary |\n    GyUtMTIzNDVYQFBKTCBKT0IgTkFN\npeer1_0: !!binary |\n  AA==\n",
        "begin 644 job\n1&T5(96QL;RP@=V]R;&0A&T4`\n`\nend\n",
        "char peer0_0[] = { /* 4 */ 0x1b, 'E', (byte) -61, 033, '\\n' // a\n};\n",
        R"(b'\x1b%-12345X@PJL\r\n' "\033E\u001bE")",
    };
}

Seeds jobSeeds() {
    constexpr std::size_t sampleBytes = 3000;
    Seeds seeds = rasterJobs();
    std::ranges::move(pageJobs(), std::back_inserter(seeds));
    for (const Sample& sample : samples())
        seeds.emplace_back(asText(slice(sample.make(), 0, sampleBytes)));
    return seeds;
}

Seeds rowSeeds(int method) {
    std::mt19937 random(method);
    Seeds seeds;
    Buffer seed(60, method == 10 ? 0xFE : 0);
    while (seeds.size() < 4) {
        const Buffer row = rowAfter(seed, method == 10 ? 3 : 1, random);
        seeds.emplace_back(asText(encodeAnyhow(method, row, seed, random)));
        seed = row;
    }
    return seeds;
}

Seeds adaptiveSeeds() {
    std::string block;
    for (int method = 0; method < 4; ++method)
        block += highFirst(method, 1) + highFirst(rowSeeds(method).front().size(), 2) + rowSeeds(method).front();
    return {block + "\5\0\3\4\0\2"s};
}

Seeds ccittSeeds() {
    // Rows of 16 pixels, of which the first 4 are white and the next 4 black.
    return {"\0\0\x10\x00\x1B\x73\x00\x1B\x73"s, "\1\0\x10\x00\x1D\xB9\x80\x0B\x80"s, "\2\0\x10\x36\xFC\x00\x40\x04"s};
}

Seeds fontSeeds() {
    const TrueTypeDonor donor;
    const auto seed = [](const std::string& header, const std::string& character) {
        return highFirst(header.size(), 2) + header + character;
    };
    return {seed(fontDescriptor({}), softCharacter(false)), seed(fontDescriptor({.format = 20}), softCharacter(true)),
            seed(fontDescriptor({.format = 10}), "\12\0\2\3\0\0\0\0"s),
            seed(donor.header(15, false), donor.character(donor.glyphId('g'))),
            seed(donor.header(16, true), donor.character(donor.glyphId(U'é')))};
}

Seeds plotSeeds() {
    const std::string vectors =
        "IN;SP1;PW1;LA1,2,2,3,3,8;PU100,100;PD900,100,900,900;PR-300,0;AR0,200,90,10;RT99,99,0,300;BR9,400,300,9,0,99;"
        "PA;AA500,500,-45;AT0,0,70,900;BZ1,2,300,4,5,600;PU;CI300,30;PE<=O\xC0O\xC0:\xC3>\xC1\xD3\xD4"
        "7G_g`;";
    const std::string polygons =
        "IR10,10,60,60;SC0,10,0,10,1,20,80;RO90;IW1,1,9,9;AC2,2;PU2,2;PM0;PD8,2,5,8;PM1;CI1;PM2;FT4,0.5,30;LT-4,2;FP1;"
        "EP;"
        "UL2,5,3,0,3;LT2,4,1;FT10,30;RA6,6;ER2,2;LT;LT99;FT21,3;WG3,10,80;EW3,0,360;DF;SC0,2,0,2,2;IP;WU1;PW.4,1;";
    const std::string colours =
        "IN;NP16;CR0,99,0,99,0,99;PC9,50,20,70;SP9;RF1,2,2,0,9,2,1;FT11,1;RR500,500;SV2,1,1;TR0;MC1,90;PP1;SM*;PD99,"
        "900;";
    const std::string labels =
        "PU2000,2000;SI.4,.5;DI1,1;SL.3;LO15;ES.2,.1;LBAb\xC5\r\nc\td\b\3CP2,-1;AD1,14,2,1,4,30,7,4148;SA;CF3,2;FT3,40;"
        "DV1,1;DT#,0;LBg\017x#SR;DR0,1;SB1;FI1;TD1;LM1;LB\0A\0#CO\"note\";"s;
    const std::string instrument =
        "\033.Y\033.I81;;17:IN;PS4;IP250,279,10250,7479;SC0,490,0,436;VS10;SP2;PU9,9;PD99,99;TL2,1;XT;YT;CT1;CI20,1;"
        "CS33;"
        "UC1,1,99,3,0,0,6,-99;DL65,0,0,16,32,32,0,-128,8,9,24,9;CS-1;LBAB\3DL65;DL;CS0;"
        "BLref\3PB;OP;PG;BP1,\"x\";PS9000,6000;PD9,9;";
    return {vectors, polygons, colours, labels, instrument};
}

} // namespace pcl::test
