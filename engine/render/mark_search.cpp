#include "engine/render/mark_search.h"

#include "engine/base/cancelling.h"
#include "engine/render/projection.h"

namespace pcl {

std::span<const Mark> marksAt(const Page& page, Moment moment) {
    return {page.marks.begin(), std::ranges::upper_bound(page.marks, moment.step, {}, &Mark::step)};
}

bool anyMarkIn(const Page& page, std::span<const Mark> marks, double scale, Area area,
               const std::function<bool(const Mark&, Area)>& test) {
    constexpr int wellClear = 8;
    const Rectangle<float> near = toBox(area.grown(wellClear)).scaled(1 / scale).as<float>();
    const auto boxes = std::span(page.markBoxes).subspan(marks.data() - page.marks.data(), marks.size());
    for (std::size_t index = 0; index < marks.size(); ++index) {
        if (boxes[index].intersected(near).empty())
            continue;
        CancelScope::check();
        if (const Area reach = pixelsAround(marks[index].bounds, scale).intersected(area);
            !reach.empty() && test(marks[index], reach))
            return true;
    }
    return false;
}

void forEachMarkIn(const Page& page, std::span<const Mark> marks, double scale, Area area,
                   const std::function<void(const Mark&, Area)>& visit) {
    anyMarkIn(page, marks, scale, area, [&visit](const Mark& mark, Area reach) {
        visit(mark, reach);
        return false;
    });
}

} // namespace pcl
