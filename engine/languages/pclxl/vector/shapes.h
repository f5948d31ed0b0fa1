#pragma once

#include "engine/base/affine.h"

#include <optional>

/// PCL XL's ready-made shapes, in user space. Where each starts and which way it runs shows in a dashed line.
/// A box is as the job sent it, so its corners may be in any order.
namespace pcl::xl {

/// `start` and `end` only give directions from the centre. An arc runs counter-clockwise on the page unless told.
struct Arc {
    Box box;
    Point start;
    Point end;
    bool clockwise = false;
};

Path arcShape(const Arc& arc);
Path chordShape(const Arc& arc);
Path pieShape(const Arc& arc);
Path ellipseShape(const Box& box);
Path rectangleShape(const Box& box);
Path roundRectangleShape(const Box& box, Point cornerEllipse);

/// With its least coordinates at the top left.
Box ordered(const Box& box);

/// The box that the path goes round, if it is just one upright rectangle.
std::optional<Box> asRectangle(const Path& path);

} // namespace pcl::xl
