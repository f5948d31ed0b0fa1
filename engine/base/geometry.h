#pragma once

#include <algorithm>
#include <cmath>

namespace pcl {

/// Lengths on paper are in 1/7200 inch, which every PCL unit divides.
constexpr double inch = 7200;
constexpr double decipoint = inch / 720;
constexpr double millimetre = inch / 25.4;
constexpr double dot300 = inch / 300;

/// X runs right and Y runs down.
struct Point {
    double x = 0;
    double y = 0;

    friend Point operator+(Point a, Point b) { return {a.x + b.x, a.y + b.y}; }
    friend Point operator-(Point a, Point b) { return {a.x - b.x, a.y - b.y}; }
    friend Point operator*(Point a, double factor) { return {a.x * factor, a.y * factor}; }
    bool operator==(const Point&) const = default;
};

inline double lengthOf(Point vector) {
    return std::sqrt(vector.x * vector.x + vector.y * vector.y);
}

/// Turns a vector counter-clockwise, as seen on paper, by quarter turns.
inline Point turned(Point vector, int turns) {
    switch (turns & 3) {
    case 1: return {vector.y, -vector.x};
    case 2: return {-vector.x, -vector.y};
    case 3: return {-vector.y, vector.x};
    default: return vector;
    }
}

/// An upright rectangle that includes its left and top edges and excludes the other two.
template <typename Number>
struct Rectangle {
    Number left = 0;
    Number top = 0;
    Number right = 0;
    Number bottom = 0;

    Number width() const { return right - left; }
    Number height() const { return bottom - top; }
    bool empty() const { return !(left < right && top < bottom); }
    bool contains(Number x, Number y) const { return x >= left && x < right && y >= top && y < bottom; }
    Rectangle grown(Number by) const { return {left - by, top - by, right + by, bottom + by}; }
    Rectangle moved(Number x, Number y) const { return {left + x, top + y, right + x, bottom + y}; }
    template <typename Other>
    Rectangle<Other> as() const {
        return {static_cast<Other>(left), static_cast<Other>(top), static_cast<Other>(right),
                static_cast<Other>(bottom)};
    }
    Rectangle scaled(Number by) const { return {left * by, top * by, right * by, bottom * by}; }
    Rectangle intersected(const Rectangle& other) const {
        return {std::max(left, other.left), std::max(top, other.top), std::min(right, other.right),
                std::min(bottom, other.bottom)};
    }
    Rectangle united(const Rectangle& other) const {
        if (empty() || other.empty())
            return empty() ? other : *this;
        return {std::min(left, other.left), std::min(top, other.top), std::max(right, other.right),
                std::max(bottom, other.bottom)};
    }
    bool operator==(const Rectangle&) const = default;
};

using Box = Rectangle<double>; ///< On paper.
using Area = Rectangle<int>;   ///< In pixels.

inline Box boxBetween(Point a, Point b) {
    return {std::min(a.x, b.x), std::min(a.y, b.y), std::max(a.x, b.x), std::max(a.y, b.y)};
}

/// A coordinate system that lies on the sheet at `origin`, turned counter-clockwise by quarter turns.
struct Frame {
    Point origin;
    int turns = 0;

    Point toSheet(Point local) const { return origin + turned(local, turns); }
    Point fromSheet(Point sheet) const { return turned(sheet - origin, -turns); }
    Box toSheet(const Box& box) const {
        return boxBetween(toSheet(Point{box.left, box.top}), toSheet(Point{box.right, box.bottom}));
    }
    Box fromSheet(const Box& box) const {
        return boxBetween(fromSheet(Point{box.left, box.top}), fromSheet(Point{box.right, box.bottom}));
    }
};

/// The frame, turned by `turns`, whose origin is the corner of `box` that is its top left when so read.
inline Frame frameOn(const Box& box, int turns) {
    turns &= 3;
    return {{turns >= 2 ? box.right : box.left, turns == 1 || turns == 2 ? box.bottom : box.top}, turns};
}

/// Rounds down to an int, whatever a job made of `value`.
inline int floorToInt(double value) {
    constexpr double farthest = 1 << 29;
    if (!(std::abs(value) < farthest))
        return std::isnan(value) ? 0 : static_cast<int>(std::copysign(farthest, value));
    // Without the newer vector instructions, std::floor takes several times as long as this.
    const int towardsZero = static_cast<int>(value);
    return towardsZero - (value < towardsZero ? 1 : 0);
}

inline int roundToInt(double value) {
    return floorToInt(value + 0.5);
}

} // namespace pcl
