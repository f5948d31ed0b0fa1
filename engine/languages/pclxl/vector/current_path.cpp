#include "engine/languages/pclxl/vector/current_path.h"

namespace pcl::xl {

Path& CurrentPath::drawFromCursor() {
    Path& path = path_.edit();
    if (!drawing_)
        path.moveTo(subpathStart_ = *cursor_);
    drawing_ = true;
    return path;
}

void CurrentPath::lineTo(Point to) {
    drawFromCursor().lineTo(to);
    cursor_ = to;
}

void CurrentPath::curveTo(Point first, Point second, Point to) {
    drawFromCursor().curveTo(first, second, to);
    cursor_ = to;
}

void CurrentPath::close() {
    if (!drawing_)
        return;
    path_.edit().close();
    moveTo(subpathStart_);
}

void CurrentPath::add(const Path& subpaths) {
    auto point = subpaths.points.begin();
    for (const Path::Verb verb : subpaths.verbs) {
        switch (verb) {
        case Path::Verb::Move: moveTo(*point++); break;
        case Path::Verb::Line: lineTo(*point++); break;
        case Path::Verb::Close: close(); break;
        case Path::Verb::Curve:
            curveTo(point[0], point[1], point[2]);
            point += 3;
            break;
        }
    }
}

} // namespace pcl::xl
