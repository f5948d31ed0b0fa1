#include "engine/base/path.h"

namespace pcl {

Box Path::bounds() const {
    Box box = points.empty() ? Box{} : boxBetween(points.front(), points.front());
    for (const Point point : points)
        box = {std::min(box.left, point.x), std::min(box.top, point.y), std::max(box.right, point.x),
               std::max(box.bottom, point.y)};
    return box;
}

Path Path::flattened(double tolerance) const {
    Path lines;
    auto point = points.begin();
    for (const Verb verb : verbs) {
        if (verb == Verb::Curve) {
            const std::size_t before = lines.points.size();
            addCurve(lines.points, point[0], point[1], point[2], tolerance);
            lines.verbs.insert(lines.verbs.end(), lines.points.size() - before, Verb::Line);
            point += 3;
        } else {
            lines.verbs.push_back(verb);
            if (verb != Verb::Close)
                lines.points.push_back(*point++);
        }
    }
    return lines;
}

void addCurve(std::vector<Point>& points, Point first, Point second, Point to, double tolerance) {
    constexpr int mostLines = 256;
    const Point from = points.back();
    const double bend = std::max(lengthOf(from - first * 2 + second), lengthOf(first - second * 2 + to));
    const int lines = std::min(floorToInt(std::sqrt(0.75 * bend / tolerance)) + 1, mostLines);
    for (int line = 1; line < lines; ++line) {
        const double t = static_cast<double>(line) / lines;
        const double u = 1 - t;
        points.push_back(from * (u * u * u) + first * (3 * u * u * t) + second * (3 * u * t * t) + to * (t * t * t));
    }
    points.push_back(to);
}

} // namespace pcl
