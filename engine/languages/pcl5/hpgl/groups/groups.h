#pragma once

#include "engine/languages/pcl5/hpgl/plot.h"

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

/// Sets up the sheet of a pen plotter, for HP-GL that comes without PCL.
void startAsPlotter(Machine& machine);

/// Takes a larger sheet, if this is a plotter whose sheet is still blank and does not reach so far.
void makeRoomFor(Plot& plot, Point farthest);

} // namespace pcl::pcl5::hpgl
