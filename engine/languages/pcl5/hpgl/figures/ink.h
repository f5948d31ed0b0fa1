#pragma once

#include "engine/languages/pcl5/hpgl/plot.h"

namespace pcl::pcl5::hpgl {

/// The palette's entry for a pen. Pens past its end wrap round, but never to the white pen 0.
std::size_t penIndex(const Palette& palette, int pen);

/// The width of a pen on the sheet.
double widthOfPen(const Plot& plot, int pen);

/// The print model for a pen and a screen, or nothing when all that it draws is transparent.
std::optional<Paint> inkOf(const Plot& plot, int pen, const Screen& screen = {});

} // namespace pcl::pcl5::hpgl
