#pragma once

#include "engine/base/geometry.h"

#include <span>
#include <string_view>

namespace pcl::pcl5 {

struct Paper {
    int code = 2; ///< The value of `Esc&l#A`.
    std::string_view name = "Letter";
    std::string_view pjlName = "LETTER";
    Point size{8.5 * inch, 11 * inch}; ///< As the sheet is fed.
    bool metric = false;

    /// How far the logical page's sides lie inside the paper's.
    double sideOffset(bool landscape) const { return (landscape ? (metric ? 59 : 60) : (metric ? 71 : 75)) * dot300; }
};

constexpr int customPaperCode = 101;

const Paper* paperByCode(int code);
const Paper* paperByPjlName(std::string_view name);

/// The standard paper of this size, or else the largest that is larger by no more than `spare`.
const Paper* paperAround(Point size, Point spare);

/// A custom paper.
Paper paperOfSize(Point size);

/// The smallest of the usual papers whose logical page is at least so long.
const Paper* paperByLength(double length, bool landscape);

} // namespace pcl::pcl5
