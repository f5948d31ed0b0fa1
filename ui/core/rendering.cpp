#include "ui/core/rendering.h"

namespace pcl::ui {

double viewResolution(const Page& page) {
    double dpi = defaultResolution(page);
    while (pixelLimitRefusal(page, dpi))
        dpi /= 2;
    return dpi;
}

RenderOptions renderOptionsOf(const Session& session, const ViewOptions& view) {
    return {.dpi = viewResolution(*session.page()),
            .upright = view.upright(),
            .until = session.moment(),
            .hidden = session.hiddenPlanes()};
}

} // namespace pcl::ui
