#include "engine/analyse/statistics/coverage.h"

#include "engine/analyse/statistics/rows.h"
#include "engine/base/cancelling.h"

#include <bit>

namespace pcl {
namespace {

std::uint64_t setBits(Bytes bytes) {
    std::uint64_t count = 0;
    for (const std::uint8_t byte : bytes)
        count += byte == 0 ? 0 : std::popcount(byte);
    return count;
}

std::uint64_t inkedPixels(const RowRecord& row, const Component& component, const Palette& palette) {
    CancelScope::check();
    const int depth = component.bitsPerPixel;
    if (depth == 1)
        return setBits(row.bytes());
    std::uint64_t count = 0;
    for (std::int64_t bit = 0; bit + depth <= std::int64_t{row.stored} * 8; bit += depth)
        count += isWhitePixel(row.bytes(), bit, component, palette) ? 0 : 1;
    return count;
}

} // namespace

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
