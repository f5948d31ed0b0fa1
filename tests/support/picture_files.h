#pragma once

#include <string>
#include <vector>

/// Pictures as other programs write them.
namespace pcl::test {

/// `rows` are the samples as the file has them, with no filter bytes.
std::string pngFile(int width, int bits, int colourType, const std::vector<std::string>& rows);

/// With the low byte first, at 300 dpi, in one strip that is not compressed.
std::string tiffFile(int width, int height, int bits, int photometric, const std::string& samples);

struct CupsPage {
    int width = 0;
    int height = 0;
    int bitsPerColour = 8;
    int bitsPerPixel = 8;
    int bytesPerLine = 0;
    int order = 0;
    int colourSpace = 0;
};

/// A page's header at 300 dpi, for versions 2 and 3.
std::string cupsHeader(const CupsPage& page, bool lowByteFirst = false);

std::vector<std::string> pictureSeeds();

} // namespace pcl::test
