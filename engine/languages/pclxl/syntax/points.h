#pragma once

#include "engine/languages/pclxl/syntax/command.h"

namespace pcl::xl {

/// Pairs of numbers in a block of data.
struct PointList {
    Bytes data;
    int type = 0; ///< A value of PointType: eUByte, eSByte, eUInt16 or eSInt16.
    ByteOrder order = ByteOrder::LowFirst;

    std::size_t bytesPerPoint() const { return type < 2 ? 2 : 4; }
    std::size_t size() const { return data.size() / bytesPerPoint(); }
    Point operator[](std::size_t index) const { return {number(2 * index), number(2 * index + 1)}; }

private:
    double number(std::size_t index) const {
        const std::size_t width = bytesPerPoint() / 2;
        const std::uint32_t bits = readUnsigned(&data[index * width], width, order);
        const bool negative = type % 2 == 1 && bits >> (8 * width - 1) != 0;
        return negative ? static_cast<double>(bits) - (1U << 8 * width) : bits;
    }
};

} // namespace pcl::xl
