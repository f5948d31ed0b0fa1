#pragma once

#include "engine/font/typeface.h"

namespace pcl::xl {

/// The resident font of a name of 16 letters, such as "Arial       BdIt", or null.
TypefacePtr residentFontNamed(std::string_view name);

} // namespace pcl::xl
