#include "engine/analyse/statistics/rows.h"

#include "engine/base/text.h"

#include <fmt/core.h>

namespace pcl {

RowFacts factsOf(const Page& page, const RowRecord& row) {
    constexpr std::array statuses{"", "not sent", "discarded", "dropped"};
    const RasterBlock& block = page.blocks[row.block];
    const Component& component = page.componentOf(row);
    const double height = block.pixel.y / block.format->rowsPerStrip(component);
    const int rowsAbove = roundToInt(-block.frame.fromSheet(page.sheet.box()).top / height);
    return {.offset = page.steps[row.step].offset,
            .page = page.number,
            .y = rowsAbove + rowNumber(page, row),
            .row = rowNumber(page, row),
            .component = colorantName(component.colorant),
            .plane = page.planeOf(row),
            .method = row.method,
            .encoded = row.encoded,
            .decoded = row.decoded,
            .status = statuses[static_cast<std::size_t>(row.origin)]};
}

std::optional<double> compressionRatio(std::uint64_t encoded, std::uint64_t decoded) {
    return encoded == 0 ? std::nullopt : std::optional(static_cast<double>(decoded) / static_cast<double>(encoded));
}

RowTotal& RowTotal::operator+=(const RowTotal& other) {
    rows += other.rows;
    encoded += other.encoded;
    decoded += other.decoded;
    return *this;
}

RowTotals& RowTotals::operator+=(const RowTotals& other) {
    const auto merge = [](auto& into, const auto& from) {
        for (const auto& [key, total] : from)
            into[key] += total;
    };
    all += other.all;
    merge(byPage, other.byPage);
    merge(byMethod, other.byMethod);
    merge(byComponent, other.byComponent);
    return *this;
}

RowTotal totalOf(std::span<const RowRecord> rows) {
    RowTotal total;
    for (const RowRecord& row : rows)
        if (isListed(row))
            total += {1, row.encoded, row.decoded};
    return total;
}

RowTotals totalsOf(const Page& page) {
    RowTotals totals{.all = totalOf(page.rows)};
    for (const RowRecord& row : page.rows) {
        if (!isListed(row))
            continue;
        totals.byMethod[row.method] += {1, row.encoded, row.decoded};
        totals.byComponent[page.componentOf(row).colorant] += {1, row.encoded, row.decoded};
    }
    if (totals.all.rows > 0)
        totals.byPage[page.number] = totals.all;
    return totals;
}

} // namespace pcl
