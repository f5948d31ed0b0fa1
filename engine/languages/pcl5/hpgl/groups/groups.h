#pragma once

#include "engine/languages/pcl5/hpgl/plot.h"
#include "engine/languages/pcl5/hpgl/sheets/plot_sheet.h"

/// The instructions, in the groups of HP's reference. Each group is a file.
namespace pcl::pcl5::hpgl {

Actions configurationActions();
Actions vectorActions();
Actions polygonActions();
Actions lineAndFillActions();
Actions characterActions();
Actions paletteActions();
Actions plotterActions();

/// What `IN` does.
void initialize(Plot& plot);

/// Gives the palette that `IN` starts with.
void installDefaultPens(Machine& machine);

/// A driver may send its dither cell again for each polygon. If the command is an `RF` that has run before, this acts
/// on it unread, and the marks share the pattern, so that the renderer can tell.
bool repeatRasterFill(Machine& machine, Bytes instruction);

} // namespace pcl::pcl5::hpgl
