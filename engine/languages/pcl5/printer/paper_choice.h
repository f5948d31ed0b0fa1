#pragma once

#include "engine/languages/pcl5/printer/machine.h"

namespace pcl::pcl5 {

/// The paper's size and source, and the place of the logical page on it.
Bindings paperBindings();

/// Sets `state.format` as a reset does, from the ticket.
void restoreDefaultPaper(Machine& machine);

/// The size that PJL's PAPERWIDTH and PAPERLENGTH give, if they do.
std::optional<Point> sizeInTicket(const JobTicket& ticket);

/// Called as raster starts. HP's drivers give paper in pixels, which only then have a size.
void fitPaperToRaster(Machine& machine, const RasterFormat& raster);

/// Called as a page is ejected, since a later command may yet name a size that is known.
void reportUnknownPaper(Machine& machine);

Fields logicalPageFields(Bytes data, Offset offset);

/// Empty for a setting of Driver Configuration that has no bearing on the page.
std::string driverConfigurationMeaning(Bytes data);

} // namespace pcl::pcl5
