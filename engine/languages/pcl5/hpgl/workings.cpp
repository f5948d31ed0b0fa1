#include "engine/languages/pcl5/hpgl/workings.h"

namespace pcl::pcl5::hpgl {

const PlotSpace& Workings::space(const State& state, const PageRecorder& recorder) {
    if (!space_ || keptFor_ != Place{recorder.count().page, recorder.depth(), recorder.count().steps})
        space_.emplace(state);
    return *space_;
}

void Workings::keepSpace(const PageRecorder& recorder) {
    keptFor_ = {recorder.count().page, recorder.depth(), recorder.count().steps + 1};
}

} // namespace pcl::pcl5::hpgl
