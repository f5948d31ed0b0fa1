#include "engine/render/mark_search.h"

#include "engine/base/cancelling.h"
#include "engine/render/projection.h"

namespace pcl {
namespace {

bool meet(const Rectangle<float>& a, const Rectangle<float>& b) {
    const Rectangle<float> common = a.intersected(b);
    return std::min(common.width(), common.height()) > 0;
}

// GCC drops a call that only prefetches, unless it is inlined first.

[[gnu::always_inline]] inline void prefetchMark(const Mark& mark) {
    constexpr std::size_t cacheLine = 64;
    for (std::size_t at = 0; at < sizeof mark; at += cacheLine)
        __builtin_prefetch(reinterpret_cast<const std::byte*>(&mark) + at);
}

[[gnu::always_inline]] inline void prefetchPoints(const Mark& mark) {
    if (const auto* shape = std::get_if<PathShape>(&mark.shape); shape != nullptr && !shape->path.empty()) {
        __builtin_prefetch(shape->path.verbs.data());
        __builtin_prefetch(&shape->path.points.front());
        __builtin_prefetch(&shape->path.points.back());
    }
}

} // namespace

std::span<const Mark> marksAt(const Page& page, Moment moment) {
    return {page.marks.begin(), std::ranges::upper_bound(page.marks, moment.step, {}, &Mark::step)};
}

bool anyMarkIn(const Page& page, std::span<const Mark> marks, double scale, Area area,
               const std::function<bool(const Mark&, Area)>& test) {
    constexpr int wellClear = 8;
    const Rectangle<float> near = toBox(area.grown(wellClear)).scaled(1 / scale).as<float>();
    const auto boxes = std::span(page.markBoxes).subspan(marks.data() - page.marks.data(), marks.size());
    // Marks are found a batch at a time: without a branch for each, and so that memory has them ready when they are
    // due.
    std::array<const Mark*, 64> found;
    for (std::size_t index = 0; index < marks.size();) {
        std::size_t count = 0;
        for (; index < marks.size() && count < found.size(); ++index) {
            found[count] = &marks[index];
            count += meet(boxes[index], near) ? 1 : 0;
        }
        for (std::size_t at = 0; at < count; ++at) {
            if (at + 4 < count)
                prefetchMark(*found[at + 4]);
            if (at + 1 < count)
                prefetchPoints(*found[at + 1]);
            CancelScope::check();
            if (const Area reach = pixelsAround(found[at]->bounds, scale).intersected(area);
                !reach.empty() && test(*found[at], reach))
                return true;
        }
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
