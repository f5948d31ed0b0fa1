#pragma once

#include "engine/export/page_image.h"
#include "engine/platform/output_file.h"

namespace pcl {

void writePng(const PageImage& picture, OutputFile& file);

/// PBM for a mono picture and PPM for any other, unless `asRgb` asks for PPM.
void writePnm(const PageImage& picture, bool asRgb, OutputFile& file);

} // namespace pcl
