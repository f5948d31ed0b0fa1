#pragma once

#include "engine/input/pictures/picture.h"

// What the readers of each format offer and share.
namespace pcl::pictures {

bool isPng(Bytes file);
PictureReader readPng(Bytes file);

bool isPnm(Bytes file);
PictureReader readPnm(Bytes file);

bool isTiff(Bytes file);
PictureReader readTiff(Bytes file);

bool isCupsRaster(Bytes file);
PictureReader readCupsRaster(Bytes file);

/// A white bitmap. Throws Failure when it would be empty, or past the limit.
Bitmap blankPicture(std::uint64_t width, std::uint64_t height, Depth depth);

/// Copies a row of bits into a mono bitmap, and leaves those past its width clear.
void setMonoRow(Bitmap& picture, int y, Bytes bits, bool oneIsWhite);

/// A sample that runs up to `highest`, as one that runs up to 255.
constexpr std::uint8_t asByte(unsigned sample, unsigned highest) {
    return static_cast<std::uint8_t>((std::min(sample, highest) * 255 + highest / 2) / highest);
}

/// Nothing for figures that no scanner or printer has.
std::optional<Point> statedResolution(double across, double down);

[[noreturn]] void refusePicture(std::string_view reason);

} // namespace pcl::pictures
