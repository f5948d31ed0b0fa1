#pragma once

#include "engine/codec/jpeg.h"
#include "engine/codec/methods.h"
#include "engine/languages/pclxl/syntax/errors.h"

/// The blocks of rows that ReadImage and ReadRastPattern carry.
namespace pcl::xl {

struct Block {
    Bytes data;
    int method = method::unencoded;
    int rows = 0;
    std::size_t rowBytes = 0;
    std::size_t padding = 4;                ///< Plain and run-length rows are a multiple of this long.
    JpegColours colours = JpegColours::Rgb; ///< Of a JPEG block.
};

/// The method that a value of CompressMode stands for.
int methodOf(int compressMode);

struct DecodedRow {
    Bytes pixels;
    Bytes encoded;
    int method = method::unencoded;
    std::uint8_t header = 0;  ///< Encoded bytes before its opcodes.
    std::uint8_t carried = 0; ///< Bytes at its start that the last opcode of the row before it wrote.
};

using RowSink = std::function<void(const DecodedRow&)>;

/// Gives `take` as many rows as the data holds. `seed` is that of the delta rows, and lasts from block to block.
std::optional<Error> decodeBlock(const Block& block, Buffer& seed, const RowSink& take);

} // namespace pcl::xl
