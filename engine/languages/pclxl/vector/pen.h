#pragma once

#include "engine/base/affine.h"
#include "engine/base/shared.h"
#include "engine/page/marks.h"

namespace pcl::xl {

/// How far a line may stray from the curve that it stands for: a twelfth of a dot at 600 dpi.
constexpr double curveTolerance = 1;

/// The shape of a line. Lengths are in user units, so they follow the transform that holds when the line is painted.
struct PenStyle {
    enum class Join : std::uint8_t { Mitre, Round, Bevel, None };

    double width = 1;
    Stroke::End cap = Stroke::End::Butt;
    Join join = Join::Mitre;
    double mitreLimit = 10;
    Shared<std::vector<double>> dashes; ///< In turn with ink and without. Empty for a solid line.
    double dashOffset = 0;
};

Stroke strokeOf(const PenStyle& style, const Affine& transform);

/// The lines to stroke for a path on the sheet: without curves, cut into dashes, and parted where there is to be no
/// join. Nothing when they would have more than `mostPoints`.
std::optional<Path> penLines(const Path& path, const PenStyle& style, const Affine& transform, std::size_t mostPoints);

} // namespace pcl::xl
