#pragma once

#include "engine/analyse/comparison/compare.h"

namespace pcl {

/// Which lines of two pictures of a sheet have a pixel that differs.
struct ChangedLines {
    double dpi = 300;
    std::vector<bool> across;
    std::vector<bool> down;
};

/// The rows that print differently, from the top down. Rows are paired by their place on the sheet and their plane,
/// so it does not matter how they are packed, nor whether blank ones are sent or skipped.
std::vector<RowDifference> differingRows(const Page& a, const Page& b, const ChangedLines& changed);

/// The rows with ink of a page that the other side lacks. `side` is the one that has it.
std::vector<RowDifference> rowsOnlyIn(const Page& page, std::optional<ComparedRow> RowDifference::* side);

} // namespace pcl
