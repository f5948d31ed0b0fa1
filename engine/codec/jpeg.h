#pragma once

#include "engine/base/field.h"

#include <array>
#include <functional>
#include <optional>

/// JPEG, as ITU-T T.81 has it, decoded by libjpeg-turbo.
namespace pcl {

/// What the markers before the first scan say.
struct JpegHeader {
    int width = 0;
    int height = 0;
    int components = 0;
    bool progressive = false;
};

/// Nothing when the bytes have no frame header.
std::optional<JpegHeader> jpegHeader(Bytes jpeg);

/// A field for each marker up to the first scan. `offset` is where `jpeg` starts in the job.
Fields jpegFields(Bytes jpeg, Offset offset);

enum class JpegColours : std::uint8_t {
    Grey,     ///< A byte a pixel.
    Rgb,      ///< Three bytes a pixel.
    AsStored, ///< A byte for each component, with no conversion.
};

struct JpegRow {
    MutableBytes pixels;
    std::size_t offset = 0; ///< Rows are coded 8 or 16 at a time, and each has an equal share of those bytes.
    std::size_t length = 0;
};

struct JpegResult {
    int rows = 0;
    bool cutOff = false;
    std::string fault; ///< Empty when the picture is sound.
};

/// Gives `take` the rows in order, at most `mostRows` of them, as far as the data goes.
JpegResult decodeJpeg(Bytes jpeg, JpegColours colours, int mostRows, const std::function<void(const JpegRow&)>& take);

using JpegQuantiser = std::array<std::uint16_t, 64>; ///< Row by row, not in zigzag order.

/// The markers that go before a bare scan with the standard's typical Huffman tables and no subsampling.
/// It has a component for each quantiser.
Buffer jpegPreamble(int width, int height, std::span<const JpegQuantiser> quantisers);

} // namespace pcl
