#pragma once

#include "engine/base/bytes.h"

// Brother's compression methods 1030 and 1027. They are not published; this follows what the brlaser driver and
// Ghostscript's hl1250 device send.
namespace pcl {

/// One row of a block, which starts where the row before it ended.
struct BrotherRow {
    std::size_t header = 0; ///< Bytes before its opcodes.
    std::size_t length = 0; ///< With the header.
    int method = 0;         ///< Of its opcodes. A blank row is an unencoded one of no bytes.
};

/// A block of method 1030 starts with the number of its rows, in two bytes.
constexpr std::size_t brotherBlockHeader = 2;

/// The row of method 1030 that `rest` starts with: a count and so many opcodes of method 9, or 255 for a blank row.
BrotherRow brotherDeltaRow(Bytes rest);

/// A transfer of method 1027 is a rectangle of pixels that are 1/1200 inch wide and 1/600 inch high.
struct BrotherBand {
    static constexpr std::size_t headerBytes = 9;

    int left = 0;
    int top = 0; ///< From the start of the raster.
    int rows = 0;
    std::size_t rowBytes = 0;
};

BrotherBand brotherBand(Bytes data);

/// The row of a band that `rest` starts with.
BrotherRow brotherBandRow(Bytes rest, std::size_t rowBytes);

} // namespace pcl
