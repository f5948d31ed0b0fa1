#pragma once

#include "engine/page/page.h"
#include "engine/page/raster/row_words.h"

namespace pcl {

/// One plane of one row, for tables.
struct RowFacts {
    Offset offset = 0; ///< Of its command.
    int page = 1;
    int y = 0;   ///< From the sheet's edge, in rows of its component.
    int row = 0; ///< From the start of its raster, likewise.
    std::string_view component;
    int plane = 0; ///< From 0, the least significant.
    int method = 0;
    std::uint32_t encoded = 0;
    std::uint32_t decoded = 0;
    std::string_view status; ///< Empty, "not sent", "discarded" or "dropped".
};

RowFacts factsOf(const Page& page, const RowRecord& row);

/// Whether the row belongs in a table. One that only repeats its seed by being left out does not.
inline bool isListed(const RowRecord& row) {
    return row.origin != RowRecord::Origin::Implied;
}

/// Decoded to encoded bytes, unless nothing was sent.
std::optional<double> compressionRatio(std::uint64_t encoded, std::uint64_t decoded);

struct RowTotal {
    std::uint64_t rows = 0;
    std::uint64_t encoded = 0;
    std::uint64_t decoded = 0;

    RowTotal& operator+=(const RowTotal& other);
};

struct RowTotals {
    RowTotal all;
    std::map<int, RowTotal> byPage;
    std::map<int, RowTotal> byMethod;
    std::map<Colorant, RowTotal> byComponent;

    RowTotals& operator+=(const RowTotals& other);
};

RowTotal totalOf(std::span<const RowRecord> rows);
RowTotals totalsOf(const Page& page);

} // namespace pcl
