#pragma once

#include "engine/page/print_language.h"

// PCL 3 and PCL 5 with HP-GL/2, by HP's "PCL Implementor's Guide" and its "PCL 5 Printer Language" and "PCL 5 Color"
// technical reference manuals.
namespace pcl::pcl5 {

const PrintLanguage& language();

} // namespace pcl::pcl5
