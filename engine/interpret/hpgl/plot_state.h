#pragma once

namespace pcl {

struct PlotState {
    bool active = false; ///< In HP-GL/2 mode, where most PCL commands are ignored.
};

} // namespace pcl
