#pragma once

#include "engine/base/shared.h"

namespace pcl::pcl5 {

namespace hpgl {
struct Plotter;
class Workings;
} // namespace hpgl

struct PlotState {
    bool active = false; ///< In HP-GL/2 mode, where most PCL commands are ignored.
    Shared<hpgl::Plotter> plotter;
};

} // namespace pcl::pcl5
