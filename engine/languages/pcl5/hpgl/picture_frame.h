#pragma once

#include "engine/languages/pcl5/printer/machine.h"

namespace pcl::pcl5::hpgl {

/// The PCL commands that enter and leave HP-GL/2, and that give it its place on the page.
Bindings pictureFrameBindings();

/// Resets what hangs on the picture frame.
void afterFrameChange(Plotter& plotter);

} // namespace pcl::pcl5::hpgl
