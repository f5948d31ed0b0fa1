#include "engine/languages/pclxl/images/block.h"

#include "engine/base/text.h"
#include "engine/codec/row_decoder.h"

#include <fmt/core.h>
#include <utility>

namespace pcl::xl {
namespace {

std::size_t paddedBytes(const Block& block) {
    return (block.rowBytes + block.padding - 1) / block.padding * block.padding;
}

/// `decoded` is what the data comes to, where rows of one length should add up to it.
Error wrongLength(const Block& block, std::uint64_t decoded) {
    const std::uint64_t expected = paddedBytes(block) * block.rows;
    std::string message = fmt::format("The block {} {} bytes, but {} of {} bytes, padded to a multiple of {}, make {}.",
                                      block.method == method::unencoded ? "has" : "decodes to", decoded,
                                      counted(block.rows, "row"), block.rowBytes, block.padding, expected);
    if (decoded % paddedBytes(block) == 0)
        message +=
            fmt::format(" It holds {}, so BlockHeight may be wrong.", counted(decoded / paddedBytes(block), "row"));
    else if (block.rows > 0 && decoded % block.rows == 0)
        message +=
            fmt::format(" Its rows seem to be {} bytes long: check their padding and width.", decoded / block.rows);
    return {decoded < expected ? "MissingData" : "ExtraData", std::move(message)};
}

std::optional<Error> decodePlain(const Block& block, const RowSink& take) {
    const std::size_t stride = paddedBytes(block);
    for (std::size_t row = 0; std::cmp_less(row, block.rows) && row * stride + block.rowBytes <= block.data.size();
         ++row)
        take({block.data.subspan(row * stride, block.rowBytes), slice(block.data, row * stride, stride)});
    return block.data.size() == stride * block.rows ? std::nullopt
                                                    : std::optional(wrongLength(block, block.data.size()));
}

/// PackBits over the whole block: the padding is packed too, and an opcode may reach into the next row.
std::optional<Error> decodeRunLength(const Block& block, const RowSink& take) {
    constexpr std::size_t longestOpcode = 128;
    const Bytes data = block.data;
    const std::size_t stride = paddedBytes(block);
    Buffer row(stride + longestOpcode);
    std::size_t at = 0;
    std::size_t filled = 0;
    const auto readOpcode = [&](std::uint8_t* to) -> std::size_t {
        const std::size_t control = data[at++];
        const Bytes operand = slice(data, at, control < 128 ? control + 1 : control > 128 ? 1 : 0);
        at += operand.size();
        if (control < 128 || operand.empty())
            return std::ranges::copy(operand, to).out - to;
        std::memset(to, operand[0], 257 - control);
        return 257 - control;
    };
    int rows = 0;
    for (; rows < block.rows; ++rows) {
        const std::size_t first = at;
        const std::size_t carried = std::min(filled, block.rowBytes);
        while (filled < stride && at < data.size())
            filled += readOpcode(&row[filled]);
        if (filled < stride)
            break;
        take({Bytes(row).first(block.rowBytes), data.subspan(first, at - first), method::packBits, 0,
              static_cast<std::uint8_t>(carried)});
        filled -= stride;
        std::memmove(row.data(), &row[stride], filled);
    }
    std::uint64_t decoded = stride * rows + filled;
    while (at < data.size())
        decoded += readOpcode(row.data());
    return decoded == stride * block.rows ? std::nullopt : std::optional(wrongLength(block, decoded));
}

/// Each row is a count, with its low byte first in either binding, and that many bytes of PCL 5's method 3.
std::optional<Error> decodeDeltaRows(const Block& block, Buffer& seed, const RowSink& take) {
    constexpr std::size_t countBytes = 2;
    seed.resize(block.rowBytes);
    Bytes rest = block.data;
    for (int row = 0; row < block.rows; ++row) {
        const std::size_t length = countBytes + readU8(rest, 0) + std::size_t{256} * readU8(rest, 1);
        if (rest.size() < length)
            return Error{"MissingData", fmt::format("The block's data ends after {} of its {}.", row,
                                                    counted(block.rows, "delta row"))};
        decodeRow(method::deltaRow, rest.subspan(countBytes, length - countBytes), seed);
        take({seed, rest.first(length), method::deltaRow, countBytes});
        rest = rest.subspan(length);
    }
    if (rest.empty())
        return std::nullopt;
    return Error{"ExtraData", fmt::format("The block has {} left after its {}.", counted(rest.size(), "byte"),
                                          counted(block.rows, "delta row"))};
}

std::optional<Error> decodeJpegBlock(const Block& block, const RowSink& take) {
    const JpegResult result = decodeJpeg(block.data, block.colours, block.rows, [&](const JpegRow& row) {
        take({slice(row.pixels, 0, block.rowBytes), block.data.subspan(row.offset, row.length), method::jpeg});
    });
    if (!result.cutOff && !result.fault.empty())
        return Error{"IllegalDataValue", fmt::format("The JPEG data is damaged: {}.", result.fault)};
    if (result.cutOff || result.rows < block.rows)
        return Error{"MissingData", fmt::format("The JPEG data ends after {} of the block's {}.", result.rows,
                                                counted(block.rows, "row"))};
    return std::nullopt;
}

} // namespace

int methodOf(int compressMode) {
    return std::array{method::unencoded, method::packBits, method::jpeg, method::deltaRow}[compressMode & 3];
}

std::optional<Error> decodeBlock(const Block& block, Buffer& seed, const RowSink& take) {
    switch (block.method) {
    case method::packBits: return decodeRunLength(block, take);
    case method::deltaRow: return decodeDeltaRows(block, seed, take);
    case method::jpeg: return decodeJpegBlock(block, take);
    default: return decodePlain(block, take);
    }
}

} // namespace pcl::xl
