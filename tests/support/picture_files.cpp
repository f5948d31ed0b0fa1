#include "tests/support/picture_files.h"

#include "tests/support/job_bytes.h"
#include "tests/support/pclm_jobs.h"

#define ZLIB_CONST
#include <zlib.h>

namespace pcl::test {

std::string pngFile(int width, int bits, int colourType, const std::vector<std::string>& rows) {
    const auto chunk = [](const std::string& body) {
        return highFirst(body.size() - 4, 4) + body +
               highFirst(crc32_z(0, reinterpret_cast<const Bytef*>(body.data()), body.size()), 4);
    };
    std::string filtered;
    for (const std::string& row : rows)
        filtered.append(1, '\0').append(row);
    return "\x89PNG\r\n\x1A\n" +
           chunk("IHDR" + highFirst(width, 4) + highFirst(rows.size(), 4) + highFirst(bits, 1) +
                 highFirst(colourType, 1) + hex("000000")) +
           chunk("IDAT" + zlibbed(filtered)) + chunk("IEND");
}

std::string tiffFile(int width, int height, int bits, int photometric, const std::string& samples) {
    const auto entry = [](int tag, std::size_t value, int type = 4) {
        return lowFirst(tag) + lowFirst(type) + lowFirst(1, 4) + lowFirst(value, 4);
    };
    const std::string body = lowFirst(300, 4) + lowFirst(1, 4) + samples + std::string(samples.size() % 2, '\0');
    return hex("49 49 2A 00") + lowFirst(8 + body.size(), 4) + body + lowFirst(9) + entry(256, width) +
           entry(257, height) + entry(258, bits, 3) + entry(262, photometric, 3) + entry(273, 16) +
           entry(277, photometric == 2 ? 3 : 1, 3) + entry(279, samples.size()) + entry(282, 8, 5) + entry(283, 8, 5) +
           lowFirst(0, 4);
}

std::string cupsHeader(const CupsPage& page, bool lowByteFirst) {
    std::string header(1796, '\0');
    for (const auto& [at, value] : {std::pair(276, 300),
                                    {280, 300},
                                    {372, page.width},
                                    {376, page.height},
                                    {384, page.bitsPerColour},
                                    {388, page.bitsPerPixel},
                                    {392, page.bytesPerLine},
                                    {396, page.order},
                                    {400, page.colourSpace}})
        header.replace(at, 4, lowByteFirst ? lowFirst(value, 4) : highFirst(value, 4));
    return header;
}

std::vector<std::string> pictureSeeds() {
    return {"P1 2 2 1001 P2 # grey\n2 1 9 0 9",
            "P4 9 1 " + hex("AA80") + "P6 1 1 65535 " + hex("FFFF 0000 8000"),
            pngFile(2, 8, 6, {hex("FF0000FF 00000080")}),
            pngFile(9, 1, 0, {hex("5500"), hex("FF80")}),
            tiffFile(9, 1, 1, 0, hex("AA80")),
            tiffFile(1, 2, 8, 2, hex("FF0000 0000FF")),
            "RaS2" + cupsHeader({3, 3, 8, 24, 9, 0, 19}) + hex("01 02 FF0000  00 FF 0000FF 00FF00 80"),
            "3SaR" + cupsHeader({4, 1, 1, 1, 4, 1, 6}, true) + hex("80 40 20 10")};
}

} // namespace pcl::test
