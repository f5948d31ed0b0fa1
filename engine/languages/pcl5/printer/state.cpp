#include "engine/languages/pcl5/printer/state.h"

#include <charconv>

namespace pcl::pcl5 {

Box State::logicalBox() const {
    const bool landscape = format.orientation % 2 == 1;
    const double side = format.paper.sideOffset(landscape);
    const Point size = format.paper.size;
    const Box box = landscape ? Box{0, side, size.x, size.y - side} : Box{side, 0, size.x - side, size.y};
    // On a back side, the offset across the binding is mirrored.
    const int mirrored = feed.backSide ? job.duplex : 0;
    return box.moved(mirrored == 1 ? -job.registration.x : job.registration.x,
                     mirrored == 2 ? -job.registration.y : job.registration.y);
}

Point State::logicalSize() const {
    const Box box = logicalBox();
    return (format.orientation + layout.direction) % 2 == 0 ? Point{box.width(), box.height()}
                                                            : Point{box.height(), box.width()};
}

} // namespace pcl::pcl5
