#pragma once

#include "engine/languages/pcl5/hpgl/figures/figure.h"

namespace pcl::pcl5::hpgl {

/// The pen strokes of a character, where a capital is 1 wide and 1 high, with Y running up. Null if there is none.
const Figure* stickGlyph(char32_t character);

} // namespace pcl::pcl5::hpgl
