#pragma once

#include "engine/page/page.h"

namespace pcl {

/// The marks that have been made, or begun, by a moment.
std::span<const Mark> marksAt(const Page& page, Moment moment);

/// Whether `test(mark, reach)` holds for any of the marks that may touch `area`, where `reach` is that part of it. They
/// are tried in order.
bool anyMarkIn(const Page& page, std::span<const Mark> marks, double scale, Area area,
               const std::function<bool(const Mark&, Area)>& test);

/// Calls `visit(mark, reach)` for each of them.
void forEachMarkIn(const Page& page, std::span<const Mark> marks, double scale, Area area,
                   const std::function<void(const Mark&, Area)>& visit);

} // namespace pcl
