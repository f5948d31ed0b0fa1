#pragma once

#include "engine/languages/pcl5/printer/machine.h"

namespace pcl::pcl5::hpgl {

struct PlotExtent {
    std::optional<Box> box; ///< In plotter units, with `top` the least Y. None when nothing asks for room.
    bool turned = false;    ///< It is drawn with the axes turned by a quarter.
};

/// Reads ahead to the end of the page for the places that the pen draws on. What is drawn in user units does not
/// count, since it follows P1 and P2. `current` is an instruction that the lexer has already passed, or null.
PlotExtent extentOfPage(const Machine& machine, const Command* current);

} // namespace pcl::pcl5::hpgl
