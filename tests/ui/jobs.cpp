#include "tests/ui/jobs.h"

#include "tests/support/job_bytes.h"

#include <fmt/core.h>

namespace pcl::test {
namespace {

constexpr int barBytes = barWidth / 8;

std::string rasterStart(int page) {
    return fmt::format("\033*t300R\033*p300X\033*p{}Y\033*r{}S\033*r1A", 200 + 100 * page, barWidth);
}

std::string sent(const std::string& data, char letter = 'W') {
    return withData("\033*b", data, letter);
}

std::string solidRow() {
    return repeated(barBytes, "\xFF");
}

} // namespace

std::string barJob(int pages) {
    const std::string run{static_cast<char>(1 - barBytes), '\xFF'};
    std::string job = "\033E";
    for (int page = 1; page <= pages; ++page) {
        job += rasterStart((page - 1) % 20 + 1) + "\033*b0M" + repeated(barRows / 3, sent(solidRow())) + "\033*b2M" +
               repeated(barRows / 3, sent(run)) + "\033*b3M" + repeated(barRows / 3, sent("")) + "\033*rC\f";
    }
    return job + "\033E";
}

std::string blockJob() {
    const std::string header{0, 0, barBytes};
    return "\033E" + rasterStart(1) + "\033*b5M" + sent(repeated(barRows, header + solidRow())) + "\033*rC\f\033E";
}

std::string greenJob() {
    return "\033E\033*r-3U" + rasterStart(1) +
           repeated(barRows, sent(solidRow(), 'V') + sent("", 'V') + sent(solidRow())) + "\033*rC\f\033E";
}

std::string macroJob() {
    const std::string patternHeader{0, 0, 1, 0, 0, 8, 0, 8};
    return "\033E\033*c7G\033*c16W" + patternHeader + repeated(4, "\xAA\x55") +
           "\033&f5Y\033&f0X\033*c50a50b0P\033*p+100X\033*c0P\033&f1X"
           "\033*p300x300Y\033&f3X\033*p300x500Y\033&f3X\f\033E";
}

std::string cutJob() {
    return barJob() + rasterStart(1) + sent(solidRow()) + "\033*b40Wshort";
}

} // namespace pcl::test
