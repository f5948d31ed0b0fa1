#pragma once

#include "engine/base/geometry.h"

#include <optional>
#include <string_view>

namespace pcl {

/// The side of paper that is in the printer. Boxes lie on the sheet as it is fed.
struct Sheet {
    Point size{8.5 * inch, 11 * inch};
    std::string_view paper = "Letter";
    int orientation = 0;          ///< Quarter turns, counter-clockwise.
    Box logicalPage;              ///< What the job's coordinates span.
    std::optional<Box> printable; ///< Where the printer can put ink, if its family is known.
    int number = 1;               ///< Both sides of a sheet have the same.
    bool duplex = false;
    bool backSide = false;

    Box box() const { return {0, 0, size.x, size.y}; }
};

} // namespace pcl
