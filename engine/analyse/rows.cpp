#include "engine/analyse/rows.h"

#include "engine/base/text.h"
#include "engine/render/raster_pixels.h"

#include <fmt/core.h>

#include <bit>

namespace pcl {
namespace {

int rowNumber(const Page& page, const RowRecord& row) {
    const std::int64_t rows = page.blocks[row.block].format->rowsPerStrip(page.componentOf(row));
    return static_cast<int>(std::min<std::int64_t>(row.strip * rows + page.slotOf(row).row, INT32_MAX / 2));
}

std::string planeName(const Component& component, int plane) {
    const std::string name(colorantName(component.colorant));
    return component.planes == 1 ? name : fmt::format("{}, plane {}", name, plane);
}

std::uint64_t setBits(Bytes bytes) {
    std::uint64_t count = 0;
    for (const std::uint8_t byte : bytes)
        count += byte == 0 ? 0 : std::popcount(byte);
    return count;
}

std::uint64_t inkedPixels(const RowRecord& row, const Component& component, const Palette& palette) {
    const int depth = component.bitsPerPixel;
    if (depth == 1)
        return setBits(row.bytes());
    std::uint64_t count = 0;
    for (std::int64_t bit = 0; bit + depth <= std::int64_t{row.stored} * 8; bit += depth)
        count += isWhitePixel(row.bytes(), bit, component, palette) ? 0 : 1;
    return count;
}

} // namespace

bool isWhitePixel(Bytes row, std::int64_t firstBit, const Component& component, const Palette& palette) {
    const int count = std::min(component.bitsPerPixel, 24);
    const unsigned value = bitsOf(row, firstBit + component.bitsPerPixel - count, count);
    if (component.colorant == Colorant::Index)
        return component.planes == 1 ? palette.at(value) == white : (value == 0) == (palette.at(0) == white);
    if (component.colorant < Colorant::Red)
        return value == 0;
    return (value | (component.startsWhite() ? 1U : 0U)) == (1U << count) - 1;
}

RowFacts factsOf(const Page& page, const RowRecord& row) {
    constexpr std::array statuses{"", "not sent", "discarded", "dropped"};
    const RasterBlock& block = page.blocks[row.block];
    const Component& component = page.componentOf(row);
    const double height = block.pixel.y / block.format->rowsPerStrip(component);
    const int rowsAbove = roundToInt(-block.frame.fromSheet(page.state.sheetBox()).top / height);
    return {.offset = page.steps[row.step].command.offset,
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

std::string rowTitle(const Page& page, const RowRecord& row) {
    return fmt::format("{}, row {}", planeName(page.componentOf(row), page.planeOf(row)), rowNumber(page, row));
}

std::optional<double> compressionRatio(std::uint64_t encoded, std::uint64_t decoded) {
    return encoded == 0 ? std::nullopt : std::optional(static_cast<double>(decoded) / static_cast<double>(encoded));
}

std::string methodName(int method) {
    return valueMeaning(Op::CompressionMethod, method);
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

std::vector<PlaneCoverage> coverageOf(const Page& page) {
    std::vector<PlaneCoverage> planes;
    for (const RowRecord& row : page.rows) {
        const RasterBlock& block = page.blocks[row.block];
        const Component& component = page.componentOf(row);
        auto plane = std::ranges::find_if(planes, [&](const PlaneCoverage& known) {
            return known.colorant == component.colorant && known.plane == page.planeOf(row);
        });
        if (plane == planes.end())
            plane =
                planes.insert(plane, {component.colorant, page.planeOf(row), planeName(component, page.planeOf(row))});
        const double pixelArea = block.pixelWidth(component) * block.pixel.y / block.format->rowsPerStrip(component);
        const auto pixels = static_cast<double>(inkedPixels(row, component, *page.marks[block.mark].paint.palette));
        plane->share = std::min(plane->share + pixels * pixelArea / (page.size().x * page.size().y), 1.0);
    }
    return planes;
}

} // namespace pcl
