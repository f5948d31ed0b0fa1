#pragma once

#include "engine/export/picture.h"
#include "engine/platform/output_file.h"

namespace pcl {

void writePng(const Picture& picture, OutputFile& file);

/// PBM for a mono picture and PPM for any other, unless `asRgb` asks for PPM.
void writePnm(const Picture& picture, bool asRgb, OutputFile& file);

} // namespace pcl
