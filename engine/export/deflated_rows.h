#pragma once

#include "engine/export/page_image.h"

namespace pcl {

/// The picture's rows, each after its PNG filter byte, as a zlib stream. PNG and PDF both hold this as it is.
/// With `asGreys`, an RGB picture whose pixels are all grey takes one byte for each.
Buffer deflatedRows(const PageImage& picture, bool asGreys = false);
Buffer deflatedRows(const Bitmap& picture);

/// The same for a picture that `drawBands` makes, and gives to `take` from the top down.
using BandSink = std::function<void(const Bitmap&)>;
Buffer deflatedRows(const std::function<void(const BandSink& take)>& drawBands);

/// With the most significant byte first, as PNG and zlib have it.
inline void appendU32(Buffer& bytes, std::uint32_t value) {
    for (int shift = 24; shift >= 0; shift -= 8)
        bytes.push_back(static_cast<std::uint8_t>(value >> shift));
}

} // namespace pcl
