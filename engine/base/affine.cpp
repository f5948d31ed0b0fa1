#include "engine/base/affine.h"

#include <numbers>

namespace pcl {
namespace {

constexpr double radiansPerDegree = std::numbers::pi / 180;

} // namespace

Point unitOf(Point vector) {
    const double length = lengthOf(vector);
    return length > 0 ? Point{vector.x / length, vector.y / length} : Point{1, 0};
}

Point unitAt(double degrees) {
    const double radians = std::fmod(degrees, 360) * radiansPerDegree;
    return {std::cos(radians), std::sin(radians)};
}

double degreesOf(Point vector) {
    return std::atan2(vector.y, vector.x) / radiansPerDegree;
}

Path Affine::operator()(Path path) const {
    for (Point& point : path.points)
        point = (*this)(point);
    return path;
}

Box Affine::around(const Box& box) const {
    const Box first = boxBetween((*this)(Point{box.left, box.top}), (*this)(Point{box.right, box.bottom}));
    const Box second = boxBetween((*this)(Point{box.right, box.top}), (*this)(Point{box.left, box.bottom}));
    return {std::min(first.left, second.left), std::min(first.top, second.top), std::max(first.right, second.right),
            std::max(first.bottom, second.bottom)};
}

Point Affine::source(Point image) const {
    const double determinant = dot(normalOf(xAxis), yAxis);
    const Point offset = image - origin;
    if (determinant == 0)
        return {};
    return {dot(normalOf(offset), yAxis) / determinant, dot(normalOf(xAxis), offset) / determinant};
}

int Affine::nearestTurns() const {
    if (std::abs(xAxis.x) >= std::abs(xAxis.y))
        return xAxis.x >= 0 ? 0 : 2;
    return xAxis.y < 0 ? 1 : 3;
}

bool Affine::keepsBoxes() const {
    constexpr double slack = 1e-9;
    const Point across = turned(xAxis, -nearestTurns());
    const Point down = turned(yAxis, -nearestTurns());
    return std::abs(across.y) <= slack * across.x && std::abs(down.x) <= slack * down.y;
}

Affine Affine::rotation(double degrees) {
    const double quarters = std::fmod(degrees, 360) / 90;
    const Point across = quarters == std::floor(quarters) ? turned({1, 0}, -floorToInt(quarters)) : unitAt(degrees);
    return {{}, across, normalOf(across)};
}

} // namespace pcl
