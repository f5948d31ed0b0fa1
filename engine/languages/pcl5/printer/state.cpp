#include "engine/languages/pcl5/printer/state.h"

#include <charconv>

namespace pcl::pcl5 {
namespace {

double sideOffsetOf(const State& state) {
    const Paper& paper = state.format.paper;
    const bool landscape = state.format.orientation % 2 == 1;
    if (state.dialect->side)
        return *state.dialect->side;
    if (state.dialect->inkjet && !landscape)
        return paper.metric || paper.size.x < 7 * inch ? inch / 8 : inch / 4;
    // Wide A4 has room for 80 columns at 10 an inch.
    const bool wide = paper.pjlName == "A4" && state.pjl->value("WIDEA4") == "YES";
    return paper.sideOffset(landscape) - (wide ? inch / 10 : 0);
}

Box defaultLogicalBox(const State& state) {
    const double side = sideOffsetOf(state);
    const Point size = state.format.paper.size;
    return state.format.orientation % 2 == 1 ? Box{0, side, size.x, size.y - side}
                                             : Box{side, state.dialect->top, size.x - side, size.y};
}

} // namespace

Box State::printableBox() const {
    if (format.borderless)
        return sheetBox();
    if (dialect->plotter)
        return logicalBox();
    const Box edges = dialect->unprintable;
    const Box box{edges.left, edges.top, format.paper.size.x - edges.right, format.paper.size.y - edges.bottom};
    return dialect->inkjet && format.orientation == 0 ? Box{logicalBox().left, box.top, logicalBox().right, box.bottom}
                                                      : box;
}

Box State::logicalBox() const {
    const Box box = format.logicalArea ? *format.logicalArea : defaultLogicalBox(*this);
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
