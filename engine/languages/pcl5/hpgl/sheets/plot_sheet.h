#pragma once

#include "engine/languages/pcl5/hpgl/plot.h"

// The sheets of plotters, by HP's "HP-GL/2 and HP RTL Reference Guide". Sizes are in plotter units.
namespace pcl::pcl5::hpgl {

/// Sets up the sheet of a pen plotter, for HP-GL that comes without PCL.
void startAsPlotter(Machine& machine);

/// Takes a larger sheet, if this is a plotter whose sheet is still blank and does not reach so far.
void makeRoomFor(Plot& plot, Point farthest);

/// The areas hold those of an HP 7475A for both US and ISO paper; P1 and P2 are its own.
void loadDesktopSheet(Machine& machine, bool large);

/// The sheet for a plot of this length and width.
void loadSheetOfSize(Machine& machine, Point size);

/// Where the job names no size, loads a larger sheet if the page that follows needs one.
void makeRoomForPage(Machine& machine);

} // namespace pcl::pcl5::hpgl
