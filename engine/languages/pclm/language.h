#pragma once

#include "engine/page/print_language.h"

/// PCLm, of the Wi-Fi Direct Services Print specification: a PDF whose pages are only strips of raster, with its
/// objects in the order in which a printer needs them.
namespace pcl::pclm {

const PrintLanguage& language();

} // namespace pcl::pclm
