#pragma once

#include "engine/base/bitmap.h"

#include <functional>
#include <optional>

namespace pcl {

/// A page as a driver is given it.
struct SourcePicture {
    Bitmap pixels;
    std::optional<Point> dpi; ///< Across and down, if the file says.
    bool halftoned = false;   ///< It is stored with too few bits for shades.
};

/// Gives the next page of a file, or nothing after the last. Throws Failure when the page cannot be read.
using PictureReader = std::function<std::optional<SourcePicture>()>;

/// Whether the bytes are PNG, PNM, TIFF, or CUPS or PWG raster.
bool isPictureFile(Bytes file);

/// Throws Failure for a file of any other kind. The bytes must outlive the reader.
PictureReader readPictures(Bytes file);

} // namespace pcl
