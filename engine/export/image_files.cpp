#include "engine/export/image_files.h"

#include "engine/export/deflated_rows.h"

#include <fmt/core.h>
#include <libdeflate.h>

#include <cstring>

namespace pcl {
namespace {

void appendChunk(Buffer& png, std::string_view type, Bytes data) {
    appendU32(png, static_cast<std::uint32_t>(data.size()));
    const std::size_t start = png.size();
    append(png, asBytes(type));
    append(png, data);
    appendU32(png, libdeflate_crc32(0, &png[start], png.size() - start));
}

Buffer twoNumbersAnd(int first, int second, std::initializer_list<std::uint8_t> rest) {
    Buffer bytes;
    appendU32(bytes, first);
    appendU32(bytes, second);
    bytes.insert(bytes.end(), rest);
    return bytes;
}

void writeMonoAsRgb(const Bitmap& band, OutputFile& file) {
    constexpr int rowsPerWrite = 16;
    const std::size_t stride = band.width() * std::size_t{3};
    Buffer rows(stride * rowsPerWrite + 24);
    for (int top = 0; top < band.height(); top += rowsPerWrite) {
        const int count = std::min(rowsPerWrite, band.height() - top);
        for (int y = 0; y < count; ++y)
            for (std::size_t at = 0; at < band.stride(); ++at)
                std::memcpy(&rows[stride * y + at * 24], pixelsOfBits[band.row(top + y)[at]].data(), 24);
        file.write(Bytes(rows).first(stride * count));
    }
}

} // namespace

// libpng can only compress through zlib, which is several times slower than the rest of an export.
void writePng(const PageImage& picture, OutputFile& file) {
    constexpr std::size_t longestChunk = std::size_t{1} << 30;
    constexpr std::uint8_t withPalette = 3;
    constexpr std::uint8_t trueColour = 2;
    constexpr std::uint8_t perMetre = 1;
    const bool mono = picture.depth == Depth::Mono;
    const int density = roundToInt(picture.options.dpi * 1000 * millimetre / inch);
    Buffer png{0x89, 'P', 'N', 'G', '\r', '\n', 0x1A, '\n'};
    appendChunk(png, "IHDR",
                twoNumbersAnd(picture.width(), picture.height(),
                              {static_cast<std::uint8_t>(mono ? 1 : 8), mono ? withPalette : trueColour, 0, 0, 0}));
    if (mono)
        appendChunk(png, "PLTE", Buffer{255, 255, 255, 0, 0, 0});
    appendChunk(png, "pHYs", twoNumbersAnd(density, density, {perMetre}));
    const Buffer rows = deflatedRows(picture);
    for (std::size_t at = 0; at < rows.size(); at += longestChunk)
        appendChunk(png, "IDAT", slice(rows, at, longestChunk));
    appendChunk(png, "IEND", {});
    file.write(png);
}

void writePnm(const PageImage& picture, bool asRgb, OutputFile& file) {
    const bool bits = picture.depth == Depth::Mono && !asRgb;
    file.write(asBytes(fmt::format("{}\n# {} dpi\n{} {}\n{}", bits ? "P4" : "P6", picture.options.dpi, picture.width(),
                                   picture.height(), bits ? "" : "255\n")));
    picture.forEachBand([&](const Bitmap& band) {
        if (band.depth() == Depth::Mono && !bits)
            writeMonoAsRgb(band, file);
        else
            file.write(band.bytes());
    });
}

} // namespace pcl
