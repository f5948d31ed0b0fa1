#include "engine/input/pictures/picture.h"

#include "engine/base/failure.h"
#include "engine/base/limits.h"
#include "engine/base/text.h"
#include "engine/input/pictures/formats.h"

#include <fmt/core.h>

namespace pcl {
namespace pictures {

void refusePicture(std::string_view reason) {
    throw Failure("cannot read the picture: " + displayable(reason));
}

Bitmap blankPicture(std::uint64_t width, std::uint64_t height, Depth depth) {
    if (width == 0 || height == 0)
        refusePicture("it has no pixels");
    if (std::max(width, height) > limits::pictureSide || width * height > limits::picturePixels)
        refusePicture(fmt::format("{} x {} pixels are past the limit of {}, or {} a side", width, height,
                                  limits::picturePixels, limits::pictureSide));
    return {static_cast<int>(width), static_cast<int>(height), depth};
}

void setMonoRow(Bitmap& picture, int y, Bytes bits, bool oneIsWhite) {
    std::uint8_t* row = picture.row(y);
    for (std::size_t at = 0; at < picture.stride(); ++at)
        row[at] = readU8(bits, at) ^ (oneIsWhite ? 0xFFU : 0U);
    row[picture.stride() - 1] &= static_cast<std::uint8_t>(0xFFU << (picture.stride() * 8 - picture.width()));
}

std::optional<Point> statedResolution(double across, double down) {
    const auto likely = [](double dpi) { return dpi >= 10 && dpi <= limits::resolution; };
    return likely(across) && likely(down) ? std::optional(Point{std::round(across), std::round(down)}) : std::nullopt;
}

namespace {

struct PictureFormat {
    bool (*holds)(Bytes file);
    PictureReader (*read)(Bytes file);
};

const PictureFormat* pictureFormatOf(Bytes file) {
    static constexpr auto formats = std::to_array<PictureFormat>(
        {{isPng, readPng}, {isPnm, readPnm}, {isTiff, readTiff}, {isCupsRaster, readCupsRaster}});
    const auto* found = std::ranges::find_if(formats, [&](const PictureFormat& format) { return format.holds(file); });
    return found == formats.end() ? nullptr : found;
}

} // namespace
} // namespace pictures

bool isPictureFile(Bytes file) {
    return pictures::pictureFormatOf(file) != nullptr;
}

PictureReader readPictures(Bytes file) {
    if (!isPictureFile(file))
        pictures::refusePicture("it is not PNG, PNM, TIFF, or CUPS or PWG raster");
    return pictures::pictureFormatOf(file)->read(file);
}

} // namespace pcl
