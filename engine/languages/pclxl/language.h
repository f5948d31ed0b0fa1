#pragma once

#include "engine/page/print_language.h"

/// PCL XL, which drivers call PCL 6, as HP's PCL XL Feature Reference has it for protocol classes 1.1 to 3.0.
namespace pcl::xl {

const PrintLanguage& language();

} // namespace pcl::xl
