#pragma once

#include "engine/interpret/hpgl/figure.h"

namespace pcl::hpgl {

/// The pen strokes of a character, where a capital is 1 wide and 1 high, with Y running up. Null if there is none.
const Figure* stickGlyph(char32_t character);

} // namespace pcl::hpgl
