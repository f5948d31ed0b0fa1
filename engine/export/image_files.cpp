#include "engine/export/image_files.h"

#include "engine/export/deflated_rows.h"

#include <fmt/core.h>
#include <libdeflate.h>

#include <cstring>
#include <utility>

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

bool isGrey(Rgb colour) {
    return colour.red == colour.green && colour.red == colour.blue;
}

/// Whether the page has no colours but greys, as those from the drivers of monochrome lasers have. It may miss some.
bool hasOnlyGreys(const Page& page) {
    const Palette* checked = nullptr;
    const auto hasGreyPalette = [&checked](const Paint& paint) {
        const Palette& palette = *paint.palette;
        return std::exchange(checked, &palette) == &palette ||
               (!palette.correction.tables && std::ranges::all_of(palette.entries, isGrey));
    };
    return std::ranges::all_of(page.marks, [&](const Mark& mark) {
        const Paint& paint = mark.paint;
        const bool colouredPattern = paint.pattern && paint.pattern->coloured;
        if (!isGrey(paint.foreground) ||
            (colouredPattern && (paint.pattern->bitsPerPixel > 8 || !hasGreyPalette(paint))))
            return false;
        const auto* raster = std::get_if<RasterShape>(&mark.shape);
        if (raster == nullptr)
            return true;
        const RasterFormat& format = *page.blocks[raster->block].format;
        const bool indexed = format.components.size() == 1 && format.components.front().colorant == Colorant::Index &&
                             paint.palette->configuration.encoding != ImageConfiguration::Encoding::DirectByPlane;
        return isMonochrome(format, *paint.palette) || (indexed && hasGreyPalette(paint));
    });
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
    constexpr std::uint8_t greyscale = 0;
    constexpr std::uint8_t perMetre = 1;
    const bool mono = picture.depth == Depth::Mono;
    const bool grey = picture.page.coloured && hasOnlyGreys(picture.page);
    const std::uint8_t colourType = mono ? withPalette : grey ? greyscale : trueColour;
    const int density = roundToInt(picture.options.dpi * 1000 * millimetre / inch);
    Buffer png{0x89, 'P', 'N', 'G', '\r', '\n', 0x1A, '\n'};
    appendChunk(png, "IHDR",
                twoNumbersAnd(picture.width(), picture.height(),
                              {static_cast<std::uint8_t>(mono ? 1 : 8), colourType, 0, 0, 0}));
    if (mono)
        appendChunk(png, "PLTE", Buffer{255, 255, 255, 0, 0, 0});
    appendChunk(png, "pHYs", twoNumbersAnd(density, density, {perMetre}));
    const Buffer rows = deflatedRows(picture, grey);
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
